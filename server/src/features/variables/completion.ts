import type { Reading } from '../../catalog/reading';
import { describeReading, writeVariable } from '../../catalog/variable-reading';
import { builtInVariables, COMPLUS, isReadOn, namesOf, variablesOf, type Variable } from '../../catalog/variables';
import type { FileContext } from '../../effective/context';
import { environmentsOf } from '../../effective/environments';
import { versionsOf } from '../../effective/variable-subjects';
import { writeVariableValue } from '../../fixes/variables';
import type { VariableNameContext, VariableSetting } from '../../model/environment';
import { slice, span, touches } from '../../text/span';
import { RANKS, type Completions, type Suggestion } from '../completion';

const MIB = 1024n ** 2n;
const USUAL_VALUES: Readonly<Partial<Record<string, readonly bigint[]>>> = {
  bytes: [256n * MIB, 512n * MIB, 1024n * MIB, 2048n * MIB],
  percent: [50n, 60n, 70n, 75n, 80n, 90n],
};

export function completeVariable(context: FileContext, offset: number): Completions | undefined {
  const { variables, text } = context.document;
  const name = variables?.nameContextAt(offset);
  if (name) return { kind: 'name', span: name.span, suggestions: names(context, name), continues: name.after !== '' };

  const setting = variables?.settings.find(({ value }) => touches(value.span, offset));
  if (!setting || setting.nameSpan.end === offset || /\s/.test(slice(text, setting.value.span))) return undefined;
  return { kind: 'value', span: setting.value.span, suggestions: values(setting), continues: false };
}

function names(context: FileContext, { span: typed, after }: VariableNameContext): Suggestion[] {
  const { workspace, document, catalog } = context;
  const wantsComPlus =
    slice(document.text, span(typed.start, typed.start + COMPLUS.length)).toLowerCase() === COMPLUS.toLowerCase();
  const known = environmentsOf(workspace, document)
    .filter(({ declared }) => declared.program)
    .flatMap(versionsOf);
  const versions = known.every(version => version !== undefined) ? known : [];
  const own = catalog.entries
    .filter(({ source }) => source === 'configuration')
    .flatMap(entry => variablesOf(catalog, entry));
  return [...new Set([...own, ...builtInVariables()])].flatMap(variable => {
    const label = namesOf(variable)[wantsComPlus ? 1 : 0];
    if (!label || variable.entry.status || !/^(DOTNET|COMPlus)_/.test(label)) return [];
    const isRead = versions.length > 0 ? versions.some(each => isReadOn(variable, label, each)) : !variable.until;
    const rank = !isRead ? RANKS.ineffective : variable.entry.common ? RANKS.common : RANKS.plain;
    return [{ label, text: label + after, rank, entry: variable.entry }];
  });
}

function values(setting: VariableSetting): Suggestion[] {
  const { variable } = setting.match;
  return choicesFor(variable).map((value, rank) => {
    const [written, described] = [writeVariable(variable, value), describeReading(variable.entry, value)];
    const label = written === described ? written : `${written} (${described})`;
    return { label, text: writeVariableValue(setting, value), rank };
  });
}

function choicesFor({ reader, entry }: Variable): readonly Reading[] {
  if (reader === 'unknown' || entry.type === 'string') return [];
  if (entry.type === 'boolean')
    return [true, false].toSorted((a, b) => Number(a === entry.risk?.value) - Number(b === entry.risk?.value));
  const { min = NaN, max = NaN } = entry.range ?? {};
  if (max - min < 10) return Array.from({ length: max - min + 1 }, (_, index) => BigInt(min + index));
  const isShareOfMemory = entry.unit === 'percent' ? entry.range !== undefined : entry.name.includes('HardLimit');
  const usual = isShareOfMemory ? USUAL_VALUES[entry.unit ?? ''] : undefined;
  return usual ?? (typeof entry.default === 'number' && Number.isInteger(entry.default) ? [BigInt(entry.default)] : []);
}
