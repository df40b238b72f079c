import { readBoolean, readInteger } from '../runtime/readers';
import type { Switch, ValueRange } from './entry';
import { readableSize } from '../runtime/sizes';

export type Reading = boolean | bigint | string;

/** The value that a switch takes from a text. Undefined means that the default stays. */
export function readValue(entry: Switch, text: string): Reading | undefined {
  if (entry.type === 'string') return text;
  if (entry.type === 'boolean') return readBoolean(entry.reader, text);
  const value = readNumber(entry, text);
  if (value === undefined || !entry.range || isInRange(entry.range, value)) return value;
  const { min = -Infinity, max = Infinity, otherwise = 'ignored' } = entry.range;
  if (otherwise === 'clamped') return BigInt(Math.min(Math.max(Number(value), min), max));
  return otherwise === 'ignored' ? undefined : value;
}

/** The number that a switch's range is checked against. Undefined if its reader rejects the text. */
export function readNumber({ reader, range }: Switch, text: string): bigint | undefined {
  const value = readInteger(reader, text);
  if (value === undefined || !range?.storedAs) return value;
  return range.storedAs === 'int32' ? BigInt.asIntN(32, value) : BigInt.asUintN(32, value);
}

export function isInRange({ min = -Infinity, max = Infinity, ...range }: ValueRange, value: bigint): boolean {
  if (value === 0n && range.zeroIsUnset) return true;
  return value >= min && value <= max && (!range.powerOfTwo || (value & (value - 1n)) === 0n);
}

/** With the unit `bytes`, a round limit is given as a size. */
export function describeValues({ min, max, powerOfTwo }: ValueRange, unit?: string): string {
  const shown = (limit = 0) => {
    const size = unit === 'bytes' && limit >= 1024 ? readableSize(BigInt(limit)) : '';
    return /^\d+ /.test(size) ? size : String(limit);
  };
  const bounds =
    min === undefined
      ? `at most ${shown(max)}`
      : max === undefined
        ? `at least ${shown(min)}`
        : `from ${shown(min)} to ${shown(max)}`;
  return powerOfTwo ? `a power of two, ${bounds}` : bounds;
}

/** Whether the reading is the value that weakens security. */
export function isRisky({ risk }: Switch, value: Reading | undefined): boolean {
  return risk !== undefined && value !== undefined && String(value) === String(risk.value);
}
