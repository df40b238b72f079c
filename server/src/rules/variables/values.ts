import type { Switch } from '../../catalog/entry';
import { describeValues, isInRange, type Reading } from '../../catalog/reading';
import { describeReading, intendedReading, isHex, parseVariable, readVariable } from '../../catalog/variable-reading';
import { readerOn, type Variable } from '../../catalog/variables';
import { unanimous } from '../../collections/grouping';
import { judgingVersions, type VariableSubject } from '../../effective/variable-subjects';
import { setVariableTo, writeVariableValue } from '../../fixes/variables';
import type { VariableSetting } from '../../model/environment';
import { VARIABLE_READERS } from '../../runtime/variable-readers';
import { replace } from '../../text/edit';
import { slice } from '../../text/span';
import { quote } from '../../wording/phrases';
import type { VariableDiagnostic } from './diagnostic';

/** A value on one version of .NET: what its author wrote and meant, and what the parser gets and makes of it. */
interface Value {
  readonly setting: VariableSetting;
  readonly variable: Variable;
  readonly version: string;
  readonly written: string;
  readonly text: string;
  readonly meant: Reading | undefined;
  readonly parsed: Reading | undefined;
}

/** `source` is the text of the setting's file. */
export function diagnoseValue(subject: VariableSubject, source: string): VariableDiagnostic | undefined {
  const { setting, variable } = subject;
  const { text, span, convertedBy, refusal } = setting.value;
  if (text === undefined) return undefined;
  const written = convertedBy ? slice(source, span) : text;
  const meant = intendedReading(variable, written) ?? intendedReading(variable, text);
  const isJudged = text.trim() !== '' && variable.reader !== 'unknown';
  const misread = unanimous(isJudged ? judgingVersions(subject).toReversed() : [], version => {
    const value = { setting, variable, version, written, text, meant, parsed: parseVariable(variable, text, version) };
    return DIAGNOSES[variable.entry.type](value);
  });
  return refusal ? refused(setting, text, misread) : misread;
}

/** Quotes alone would leave a wrong value wrong, so the fixes are that value's. They write quotes too. */
function refused(
  { value }: VariableSetting,
  text: string,
  misread: VariableDiagnostic | undefined,
): VariableDiagnostic {
  const addQuotes = { title: 'Add quotes', edits: [replace(value.span, `"${text}"`)], safe: true };
  return {
    rule: 'invalid-value',
    span: value.span,
    message: `${String(value.refusal)}. Put it in quotes.${misread ? ` Also: ${misread.message}` : ''}`,
    fixes: misread?.fixes ?? (() => [addQuotes]),
  };
}

const DIAGNOSES = { boolean: diagnoseBoolean, integer: diagnoseInteger, string: diagnoseText };

const hasQuotes = (text: string): boolean => /^\s*["']/.test(text);

/** "'yes'", or "YAML turns 0x4B into 75, and .NET reads '75'". */
function opening({ setting, written, text }: Value, verb: 'reads' | 'ignores'): string {
  const { convertedBy } = setting.value;
  return `${convertedBy ? `${convertedBy} turns ${written} into ${text}, and ` : ''}.NET ${verb} ${quote(text)}`;
}

function advice({ setting, meant, variable }: Value): string {
  if (meant === undefined || !works(variable.entry, meant)) return '';
  const [written, described] = [writeVariableValue(setting, meant), describeReading(variable.entry, meant)];
  return ` Write ${written}${written.replaceAll('"', '') === described ? '' : ` for ${described}`}.`;
}

function diagnoseBoolean(value: Value): VariableDiagnostic | undefined {
  const { setting, variable, version, text, meant, parsed } = value;
  if (meant !== undefined && parsed === meant) return undefined;
  const reader = readerOn(variable, version);
  const cause = hasQuotes(text)
    ? 'the quotes are part of the value'
    : VARIABLE_READERS[reader].takesWords
      ? 'it takes only 1, 0, true or false, with no space around'
      : `it takes ${reader === 'one' ? 'only 1' : isHex(variable, version) ? 'a hexadecimal number' : 'a number'} here`;
  const effect =
    parsed === undefined ? opening(value, 'ignores') : `${opening(value, 'reads')} as ${parsed ? 'on' : 'off'}`;
  const isDefaultAnyway = parsed === undefined && meant !== undefined && meant === variable.entry.default;
  return {
    rule: 'invalid-boolean',
    span: setting.value.span,
    message: `${effect}, because ${cause}.${advice(value) || ' Write 1 or 0.'}`,
    ...(isDefaultAnyway && { severity: 'warning' }),
    fixes: () =>
      meant === undefined
        ? [setVariableTo(setting, true), setVariableTo(setting, false)]
        : [setVariableTo(setting, meant, { safe: true })],
  };
}

function diagnoseText({ setting, text, meant }: Value): VariableDiagnostic | undefined {
  if (meant === text || meant === undefined) return undefined;
  const { span } = setting.value;
  // Where the quotes are written as escapes, taking them off would need the format's own syntax.
  const canFix = span.end - span.start === text.length && !/[\s#]/.test(text);
  return {
    rule: 'invalid-value',
    span,
    message: 'The quotes reach .NET as part of the value. Remove them.',
    fixes: () => (canFix ? [setVariableTo(setting, meant, { title: 'Remove the quotes', preferred: true })] : []),
  };
}

const works = ({ range }: Switch, value: Reading): boolean =>
  typeof value !== 'bigint' || !range || isInRange(range, value);

function diagnoseInteger(value: Value): VariableDiagnostic | undefined {
  const { setting, variable, version, written, meant, parsed } = value;
  const { entry } = variable;
  const isAllOnes = entry.unit === 'bit mask' && typeof meant === 'bigint' && BigInt.asUintN(64, meant) === parsed;
  if (parsed !== undefined && works(entry, parsed)) {
    if (parsed === meant || isAllOnes) return undefined;
    const isBareDigits = isHex(variable, version) && /^\s*\d+\s*(\s#.*)?$/.test(written) && !setting.value.convertedBy;
    // If only the hexadecimal reading works, that is the one that was meant.
    if (isBareDigits && meant !== undefined) return works(entry, meant) ? ambiguous(value, parsed, meant) : undefined;
  }
  const canFix = meant !== undefined && works(entry, meant) && isWritable(value, meant);
  const limits = entry.range && !canFix ? ` The value must be ${describeValues(entry.range)}.` : '';
  return {
    rule: 'invalid-value',
    span: setting.value.span,
    message: describeMisreading(value) + (canFix ? advice(value) : limits),
    fixes: () => (canFix ? [setVariableTo(setting, meant, { safe: true })] : []),
  };
}

function isWritable({ setting, variable, version }: Value, meant: Reading): boolean {
  const text = writeVariableValue(setting, meant).replaceAll('"', '');
  return parseVariable(variable, text, version) === meant;
}

function ambiguous({ setting, variable, text }: Value, asHex: Reading, asDecimal: Reading): VariableDiagnostic {
  const describe = (reading: Reading) => describeReading(variable.entry, reading);
  const spelled = (reading: Reading) => `${writeVariableValue(setting, reading)} for ${describe(reading)}`;
  return {
    rule: 'ambiguous-number',
    span: setting.value.span,
    message: `.NET reads ${quote(text.trim())} as hexadecimal: ${describe(asHex)}, not ${describe(asDecimal)}. Write ${spelled(asDecimal)}, or ${spelled(asHex)}.`,
    fixes: () => [asDecimal, asHex].map(each => setVariableTo(setting, each, { title: `Change to ${spelled(each)}` })),
  };
}

function describeMisreading(value: Value): string {
  const { variable, version, text, meant, parsed } = value;
  const { entry } = variable;
  if (parsed === undefined) {
    const form = isHex(variable, version) ? 'a hexadecimal number' : 'a whole decimal number';
    const cause = hasQuotes(text) ? 'the quotes are part of the value' : `it cannot read that as ${form}`;
    const hidesFile = variable.hasKey && VARIABLE_READERS[readerOn(variable, version)].hidesFile;
    return `${opening(value, 'ignores')}, because ${cause}.${hidesFile ? " It then ignores the project's value too." : ''}`;
  }
  const read = describeReading(entry, parsed);
  const effect = parsed === meant ? '' : `${opening(value, 'reads')} as ${read}, because ${causeOf(value)}. `;
  if (works(entry, parsed)) return effect.trimEnd();
  const outcomes = {
    fatal: 'the app will not start',
    throws: '.NET throws an exception',
    ignored: '.NET ignores it',
    clamped: `.NET uses ${describeReading(entry, readVariable(variable, text, version) ?? parsed)}`,
    unchecked: 'its effect is not defined',
  };
  return `${effect}${effect ? 'That' : read} is out of range, so ${outcomes[entry.range?.otherwise ?? 'ignored']}.`;
}

function causeOf({ variable, version, text }: Value): string {
  const digits = text.trim();
  if (digits.startsWith('-')) return 'a negative number wraps around';
  if (/^0x[\da-f]+$/i.test(digits) && isHex(variable, version)) return 'the number is too large for it';
  if (!/^\d+$/.test(digits))
    return `it stops at the first character that is no ${isHex(variable, version) ? 'hexadecimal ' : ''}digit`;
  return isHex(variable, version) ? 'the number is hexadecimal' : 'a leading zero means octal';
}
