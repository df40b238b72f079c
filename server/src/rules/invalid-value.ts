import type { Switch, ValueRange } from '../catalog/entry';
import { describeValues, isInRange, readNumber, readValue, type Reading } from '../catalog/reading';
import { isMadeBy } from '../effective/assignment';
import type { FileContext } from '../effective/context';
import { setTo } from '../fixes/settings';
import { intendedInteger } from '../runtime/intent';
import { quote } from '../wording/phrases';
import { runtimeconfig } from './engine/examples';
import { diagnoseEach, type Rule, type Subject } from './engine/rule';
import { entryForValue } from './engine/values';

interface Cause {
  readonly message: string;
  readonly meant?: Reading | undefined;
}

/** How to say that the app fails: it will, or it would if the setting were not misplaced, overridden or cancelled. */
type Failures = Readonly<Record<'fatal' | 'throws', string>>;
const WILL: Failures = { fatal: 'the app will not start', throws: '.NET throws an exception' };
const WOULD: Failures = { fatal: 'the app would not start', throws: '.NET would throw an exception' };

export const invalidValue: Rule = {
  id: 'invalid-value',
  severity: 'error',
  summary: '.NET misreads or ignores a number.',
  why: 'The garbage collector stops at the first character that is not a digit, so a heap limit of "200MB" is 200 bytes and the app does not start. A leading zero makes a number octal. A number out of range is ignored, clamped or fatal, depending on the switch. Most environment variables are hexadecimal, so a percentage of 75 is 117 and is ignored, and YAML turns a bare 0x4B back into 75.',
  example: runtimeconfig('"System.GC.HeapHardLimit": "200MB"'),
  fix: 'A quick fix writes the number that was probably meant, with a size in bytes. For an environment variable `--fix` does so too, in the form that its parser takes.',
  hasSafeFixes: true,
  check: ({ context, written }) =>
    diagnoseEach(written, subject => {
      const { setting, value } = subject;
      if (setting.syntax.booleansOnly || subject.entry?.type === 'boolean') return undefined;
      const entry = entryForValue(context, subject);
      if (entry === 'skip' || entry?.type !== 'integer' || value.text === undefined) return undefined;
      if (value.text === 'null' && leavesUnset(entry)) return undefined;
      const cause = causeOf(entry, value.text, () => (reachesReader(context, subject) ? WILL : WOULD));
      if (!cause) return undefined;
      const { message, meant } = cause;
      const advice = meant === undefined ? '' : ` Write ${String(meant)}.`;
      const fixes = () => (meant === undefined ? [] : [setTo(subject, meant, { preferred: true })]);
      return { span: value.span, message: message + advice, about: [setting], ineffective: true, fixes };
    }),
};

/** Whether `null` does what it says: the reader keeps the default, or reads a 0 that comes to the same. */
function leavesUnset(entry: Switch): boolean {
  const read = readNumber(entry, 'null');
  if (read === undefined) return entry.reader !== 'hex' && entry.reader !== 'strict-decimal';
  const isFatal = entry.range?.otherwise === 'fatal' && !isInRange(entry.range, read);
  const value = readValue(entry, 'null');
  return !isFatal && (value === undefined || Number(value) === (entry.default ?? 0));
}

function reachesReader(context: FileContext, { setting, entry }: Subject): boolean {
  if (!entry) return false;
  const cancelledBy = entry.conflicts?.flatMap(({ is, outcome, anyOf }) =>
    is === 'on' && outcome === 'ignored' ? anyOf : [],
  );
  return context.appsReading(setting).some(app => {
    const { winner } = app.outcomeOf(entry.name);
    const isCancelled = cancelledBy?.some(name => app.outcomeOf(name).value);
    return winner && isMadeBy(winner, context.document.path, setting) && !isCancelled;
  });
}

function causeOf(entry: Switch, text: string, failures: () => Failures): Cause | undefined {
  const { reader, range } = entry;
  const read = readNumber(entry, text);
  const intended = intendedInteger(text, entry.unit);
  if (read === undefined)
    return { message: describeRejection(entry, text, failures()), meant: intendedValue(entry, text) };

  const isOutOfRange = range !== undefined && !isInRange(range, read);
  // In a mask, -1 is a usual way to write all ones.
  const isAllOnes = entry.unit === 'bit mask' && intended !== undefined && BigInt.asUintN(64, intended) === read;
  if (read === intended || isAllOnes || reader === 'hex') {
    return isOutOfRange ? { message: describeOutOfRange(entry, range, text, failures()) } : undefined;
  }
  const isFatal = isOutOfRange && range.otherwise === 'fatal';
  return {
    message: `.NET reads ${quote(text)} as ${amount(entry, read)}${describeMisreading(entry, text)}.${isFatal ? ` ${sentence(failures().fatal)}` : ''}`,
    meant: intendedValue(entry, text),
  };
}

/** The number that was probably meant, if the reader would take that. */
function intendedValue(entry: Switch, text: string): Reading | undefined {
  const intended = intendedInteger(text, entry.unit);
  const isHex = entry.reader === 'hex';
  // The hex reader needs no 0x, so a missing prefix is not the mistake there.
  const digits = isHex || intended === undefined ? /^\s*([\da-f]{4,})\s*$/i.exec(text)?.[1] : undefined;
  const hex = digits ?? (isHex ? intended?.toString(16) : undefined);
  const candidate = hex === undefined ? intended : `0x${hex}`;
  const read = candidate === undefined ? undefined : readNumber(entry, String(candidate));
  if (read === undefined || read !== intendedInteger(String(candidate))) return undefined;
  return !entry.range || isInRange(entry.range, read) ? candidate : undefined;
}

function describeRejection({ reader }: Switch, text: string, { fatal, throws }: Failures): string {
  if (reader === 'hex') return `.NET cannot read ${quote(text)} as a 32-bit hexadecimal number, so ${fatal}.`;
  const outcome = reader === 'strict-decimal' ? throws.replace('.NET', 'it') : 'it keeps the default';
  return `.NET cannot read ${quote(text)} as a 32-bit whole number, so ${outcome}.`;
}

function describeOutOfRange(entry: Switch, range: ValueRange, text: string, failures: Failures): string {
  const outcomes = {
    ...failures,
    ignored: '.NET ignores it',
    clamped: `.NET uses ${String(readValue(entry, text))}`,
    unchecked: 'its effect is not defined',
  };
  const outcome = outcomes[range.otherwise ?? 'ignored'];
  return `${amount(entry, readNumber(entry, text))} is out of range, so ${outcome}. The value must be ${describeValues(range)}.`;
}

function describeMisreading({ reader }: Switch, text: string): string {
  if (reader === 'strict-decimal') return '';
  if (/^\s*[-+]?0\d/.test(text)) return ', because a leading zero means octal';
  if (!/^[\t-\r ]*[-+]?(\d+|0x[\da-f]+)$/i.test(text))
    return ', because it stops at the first character that is not a digit';
  return text.includes('-') ? ', because a negative number wraps around' : ', because the number is too large for it';
}

const sentence = (clause: string): string => `${clause.charAt(0).toUpperCase()}${clause.slice(1)}.`;

const amount = ({ unit }: Switch, value: bigint | undefined): string =>
  `${value ?? 0n}${unit === 'bytes' ? ' bytes' : ''}`;
