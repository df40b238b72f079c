import type { Scalar, Switch } from '../catalog/entry';
import { defaultOn, type Platform } from '../catalog/facts';
import { isInRange, isRisky, readValue, type Reading } from '../catalog/reading';
import type { Assignment } from '../model/assignment';
import { readableSize } from '../runtime/sizes';

export interface ValueChoice {
  /** What to write, in a form that the switch's reader takes. */
  readonly value: Reading;
  /** `true`, `75`, `512 MiB`. */
  readonly label: string;
  /** What it does. Empty where the catalog does not say. */
  readonly effect: string;
  /** Every platform has this value while the project leaves the switch alone. */
  readonly isDefault: boolean;
  readonly isInsecure: boolean;
}

/** A build also knows the values that its SDK gives. */
export type DefaultSource = Platform & { readonly assignments?: readonly Assignment[] };

const MEBIBYTE = 1024 ** 2;

/** For a number whose entry lists no choices. */
const USUAL_NUMBERS: Readonly<Partial<Record<string, readonly number[]>>> = {
  bytes: [256, 512, 1024, 2048, 4096].map(count => count * MEBIBYTE),
  percent: [50, 60, 70, 75, 80, 90],
};

/** The values worth offering, best first. Whoever accepts the first without reading gets no insecure one. */
export function valueChoices(entry: Switch, platforms: readonly DefaultSource[] = []): ValueChoice[] {
  const fallback = defaultFor(entry, platforms);
  const choices = candidatesFor(entry, fallback).map(value => ({
    value: writable(entry, value),
    label: entry.unit === 'bytes' && typeof value === 'bigint' && value > 0 ? sizeLabel(value) : String(value),
    effect: effectOf(entry, value),
    isDefault: value === fallback,
    isInsecure: isRisky(entry, value),
  }));
  // A boolean is set in order to change it. Numbers keep their order.
  const order = ({ isInsecure, isDefault }: ValueChoice) =>
    isInsecure ? 2 : isDefault && entry.type === 'boolean' ? 1 : 0;
  return choices.every(({ isInsecure }) => isInsecure) ? [] : choices.sort((a, b) => order(a) - order(b));
}

function defaultFor(entry: Switch, platforms: readonly DefaultSource[]): Reading | undefined {
  const sources: readonly DefaultSource[] = platforms.length > 0 ? platforms : [{ packages: new Map() }];
  const [first, ...others] = sources.map(platform => {
    const fromSdk = platform.assignments?.findLast(({ name, origin }) => name === entry.name && origin === 'sdk');
    if (fromSdk) return fromSdk.text === undefined ? undefined : readValue(entry, fromSdk.text);
    const value = defaultOn(entry, platform);
    return value === undefined ? undefined : toReading(value);
  });
  return others.every(value => value === first) ? first : undefined;
}

const toReading = (value: Scalar): Reading =>
  typeof value !== 'number' ? value : Number.isInteger(value) ? BigInt(value) : String(value);

function candidatesFor(entry: Switch, fallback: Reading | undefined): Reading[] {
  if (entry.type === 'boolean') return [true, false];
  const listed = entry.choices?.map(({ value }) => value) ?? (entry.type === 'integer' ? usualNumbers(entry) : []);
  const values = listed.map(toReading).filter(value => typeof value !== 'bigint' || isReadable(entry, value));
  return fallback === undefined || values.includes(fallback) ? values : [fallback, ...values];
}

const isReadable = (entry: Switch, value: bigint): boolean =>
  readValue(entry, String(writable(entry, value))) === value && (!entry.range || isInRange(entry.range, value));

function usualNumbers({ range, unit = '', default: fallback }: Switch): readonly number[] {
  const { min = NaN, max = NaN } = range ?? {};
  if (max - min < 10) return Array.from({ length: max - min + 1 }, (_, index) => min + index);
  // Where there is a default, it tells the scale better than the unit does.
  if (typeof fallback !== 'number' || fallback <= 0) return USUAL_NUMBERS[unit] ?? [];
  return unit === 'bytes' ? [fallback, 2 * fallback, 4 * fallback] : [];
}

/** A size that would have to be rounded keeps its digits. */
function sizeLabel(bytes: bigint): string {
  const size = readableSize(bytes);
  return /^\d+ /.test(size) ? size : `${bytes} bytes`;
}

/** One reader takes all digits as hexadecimal. */
const writable = (entry: Switch, value: Reading): Reading =>
  entry.reader === 'hex' && typeof value === 'bigint' ? `0x${value.toString(16)}` : value;

function effectOf(entry: Switch, value: Reading): string {
  if (typeof value !== 'boolean') return entry.choices?.find(choice => toReading(choice.value) === value)?.effect ?? '';
  return value ? (entry.whenTrue ?? 'Turns the switch on.') : (entry.whenFalse ?? 'Turns the switch off.');
}
