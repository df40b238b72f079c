import { builtInCatalog } from '../../catalog/built-in';
import type { Switch } from '../../catalog/entry';
import { describeValues } from '../../catalog/reading';
import { describeReading, isHex, writeVariable } from '../../catalog/variable-reading';
import { namesOf, variablesOf, type Variable } from '../../catalog/variables';
import type { VariableReader } from '../../runtime/variable-readers';
import { describeRange } from '../../runtime/version';
import { code, labelled, separated, type Paragraph, type Part } from '../../wording/prose';

const WINNERS: Readonly<Record<NonNullable<Switch['envPrecedence']>, string>> = {
  env: 'the variable wins',
  config: 'the file wins',
  'env-since-9': 'the variable wins from .NET 9, the file before',
  either: 'true in either is enough',
  both: 'false in either turns it off',
  joined: "the lists are joined, the variable's first",
};

const WORDS = '1, 0, true or false';
const ONE_OR_ZERO = '1 or 0, not a word';

const BOOLEAN_FORMS: Partial<Record<VariableReader, string>> = {
  'native-hex': '1 or 0. It is read as hexadecimal, so false turns it on and true is ignored',
  'gc-hex': '1 or 0. It is read as hexadecimal, so false turns it on and true turns it off',
  one: 'exactly 1; anything else is off',
  boolean: WORDS,
  'http-boolean': WORDS,
  'true-or-1': WORDS,
};

/** What to write as a value. Undefined for text, and where the parser is not known. */
export function formOf(variable: Variable): string | undefined {
  const { type, unit } = variable.entry;
  if (type === 'string' || variable.reader === 'unknown') return undefined;
  if (type === 'boolean') return BOOLEAN_FORMS[variable.reader] ?? ONE_OR_ZERO;
  if (!isHex(variable)) return 'a decimal number';
  const example = unit === 'bytes' ? 200n * 1024n ** 2n : unit === 'percent' ? 75n : 32n;
  const spelled = `${writeVariable(variable, example)} is ${describeReading(variable.entry, example)}`;
  return `always hexadecimal, even without 0x, and with no unit (${spelled})`;
}

export const variableTitle = (variable: Variable): Paragraph => [
  code(variable.name),
  ` · environment variable · ${variable.entry.type}${variable.entry.unit ? ` (${variable.entry.unit})` : ''}`,
];

/** What it does, in the terms of a variable: 1 and 0. */
export function meaningOf({ entry: { description, whenTrue, whenFalse } }: Variable): Paragraph[] {
  return [
    ...(description ? [[description]] : []),
    ...(whenTrue ? [[code('1'), `: ${whenTrue}`]] : []),
    ...(whenFalse ? [[code('0'), `: ${whenFalse}`]] : []),
  ];
}

/** All that the catalog knows of a variable besides its meaning. */
export function factsOf(variable: Variable): Paragraph[] {
  const { entry, hasKey, replacedBy } = variable;
  const { range, risk, note, envPrecedence, docs, status } = entry;
  const form = formOf(variable);
  const limits: Part[] = range ? [' ', ...labelled('Range', `${describeValues(range)}.`)] : [];
  const paragraphs = [
    form && labelled('Value', `${form}.`, ...limits),
    risk &&
      labelled(
        'Insecure',
        code(writeVariable(variable, typeof risk.value === 'boolean' ? risk.value : String(risk.value))),
        `. ${risk.why}`,
      ),
    // A switch's note is about its key.
    !hasKey && note && [note],
    hasKey && [
      'Sets ',
      code(entry.name),
      envPrecedence ? `; against runtimeconfig.json, ${WINNERS[envPrecedence]}.` : '.',
    ],
    separated(
      [
        (variable.since ?? variable.until) ? [`Read by .NET ${describeRange(variable)}`] : undefined,
        ...namesOf(variable)
          .slice(1)
          .map(name => ['Also ', code(name)]),
        replacedBy === undefined ? undefined : [status ? 'Perhaps meant: ' : 'Replaced by ', code(replacedBy)],
        docs === undefined ? undefined : [{ link: docs }],
      ],
      ' · ',
    ),
  ];
  return paragraphs.filter(paragraph => typeof paragraph === 'object').filter(paragraph => paragraph.length > 0);
}

export const describeVariable = (variable: Variable): Paragraph[] => [...meaningOf(variable), ...factsOf(variable)];

/** For a switch's own description: "DOTNET_gcServer, COMPlus_gcServer (hexadecimal; the variable wins)". */
export function describeVariablesOf(entry: Switch): Paragraph | undefined {
  const { env, envPrecedence } = entry;
  const variables = variablesOf(builtInCatalog(), entry);
  const remarks = [
    variables.some(each => isHex(each)) && 'hexadecimal',
    envPrecedence && WINNERS[envPrecedence],
  ].filter(Boolean);
  const names = separated(env?.map(name => [code(name)]) ?? [], ', ');
  return env && labelled('Environment variable', ...names, remarks.length > 0 ? ` (${remarks.join('; ')})` : '');
}
