import type { Switch } from '../catalog/entry';
import { describeValues, isInRange, readValue, type Reading } from '../catalog/reading';
import { intendedInteger } from '../runtime/intent';
import { readInteger } from '../runtime/readers';
import { quote } from '../text/wording';
import { runtimeconfig } from './examples';
import { setTo } from './fixes';
import { findEach, type Rule } from './rule';
import { readerOf } from './values';

interface Fault {
  readonly message: string;
  readonly meant?: Reading | undefined;
}

export const invalidValue: Rule = {
  id: 'invalid-value',
  severity: 'error',
  summary: "The switch's reader misreads or drops a number.",
  why: 'The garbage collector stops at the first character that is no digit, so a heap limit of "200MB" is 200 bytes and the app does not start. A leading zero makes a number octal. A number out of range is ignored, clamped or fatal, depending on the switch.',
  example: runtimeconfig('"System.GC.HeapHardLimit": "200MB"'),
  fix: 'A quick fix writes the number that was probably meant, with a size in bytes.',
  check: ({ context, written }) =>
    findEach(written, subject => {
      const { setting, value } = subject;
      const entry = setting.place.booleansOnly ? undefined : readerOf(context, subject);
      if (entry === 'skip' || entry?.type !== 'integer' || value.text === undefined) return undefined;
      const fault = misreading(entry, value.text) ?? outOfRange(entry, value.text);
      if (!fault) return undefined;
      const { message, meant } = fault;
      const fixes = () => (meant === undefined ? [] : [setTo(subject, meant, { preferred: true })]);
      return { span: value.span, message, about: [setting], dead: true, fixes };
    }),
};

function misreading(entry: Switch, text: string): Fault | undefined {
  const read = readInteger(entry.reader, text);
  if (entry.reader === 'hex') {
    return /^\s*(0x)?[\da-f]+\s*$/i.test(text)
      ? undefined
      : { message: `.NET reads this as hexadecimal, and makes ${amount(entry, read)} of ${quote(text)}.` };
  }
  const intended = intendedInteger(text, entry.unit);
  if (read !== undefined && read === intended) return undefined;

  const candidate = intended ?? (/^[\da-f]{4,}$/i.test(text) ? `0x${text}` : undefined);
  const works = candidate !== undefined && readValue(entry, String(candidate)) === BigInt(candidate);
  const meant = works ? candidate : undefined;
  if (read === undefined) {
    const outcome = entry.reader === 'strict-decimal' ? 'throws an exception' : 'keeps the default';
    return { message: `.NET cannot read ${quote(text)} as a 32-bit whole number, so it ${outcome}.`, meant };
  }
  const cause = /^\s*0\d/.test(text)
    ? 'a leading zero means octal'
    : 'it stops at the first character that is no digit';
  const isFatal = entry.range?.otherwise === 'fatal' && !isInRange(entry.range, read);
  return {
    message: `.NET reads ${quote(text)} as ${amount(entry, read)}, because ${cause}.${isFatal ? ' The app will not start.' : ''}`,
    meant,
  };
}

function outOfRange(entry: Switch, text: string): Fault | undefined {
  const { range } = entry;
  const read = readInteger(entry.reader, text) ?? 0n;
  if (range && !isInRange(range, read)) {
    const outcomes = {
      ignored: '.NET ignores it',
      clamped: `.NET uses ${String(readValue(entry, text))}`,
      fatal: 'the app will not start',
    };
    const outcome =
      entry.reader === 'strict-decimal' ? '.NET throws an exception' : outcomes[range.otherwise ?? 'ignored'];
    return {
      message: `${amount(entry, read)} is out of range, so ${outcome}. The value must be ${describeValues(range)}.`,
    };
  }
  const wrapsAround =
    read < 0n && !range?.min && (entry.reader === 'gc' || entry.reader === 'native') && entry.unit !== 'bit mask';
  return wrapsAround
    ? { message: `.NET reads this number as unsigned, so ${read} becomes a huge positive one.` }
    : undefined;
}

const amount = ({ unit }: Switch, value: bigint | undefined): string =>
  `${value ?? 0n}${unit === 'bytes' ? ' bytes' : ''}`;
