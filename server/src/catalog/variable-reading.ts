import { intendedBoolean, intendedInteger } from '../runtime/intent';
import { readableSize } from '../runtime/sizes';
import { VARIABLE_READERS } from '../runtime/variable-readers';
import { withoutInvisibles } from '../text/characters';
import type { Switch } from './entry';
import { isInRange, type Reading } from './reading';
import { readerOn, type Variable } from './variables';

export const isHex = (variable: Variable, version?: string): boolean =>
  VARIABLE_READERS[readerOn(variable, version)].isHex === true;

/** What a variable's parser makes of a text, before any range applies. Undefined if it ignores the text. */
export function parseVariable(variable: Variable, text: string, version: string | undefined): Reading | undefined {
  const reader = readerOn(variable, version);
  if (text === '' && reader !== 'true-or-1') return undefined;
  const { type, range } = variable.entry;
  const parsed = VARIABLE_READERS[reader].parse(text, type);
  if (typeof parsed !== 'bigint') return parsed;
  if (type === 'boolean') return parsed !== 0n;
  if (!range?.storedAs) return parsed;
  return range.storedAs === 'int32' ? BigInt.asIntN(32, parsed) : BigInt.asUintN(32, parsed);
}

/** The value that a variable gives. Undefined if .NET ignores it. */
export function readVariable(variable: Variable, text: string, version: string | undefined): Reading | undefined {
  const value = parseVariable(variable, text, version);
  const { range } = variable.entry;
  if (typeof value !== 'bigint' || !range || isInRange(range, value)) return value;
  const { min = -Infinity, max = Infinity, otherwise = 'ignored' } = range;
  if (otherwise === 'clamped') return BigInt(Math.min(Math.max(Number(value), min), max));
  return otherwise === 'ignored' ? undefined : value;
}

/** The value that a person would read in the text. Bare digits are decimal to them. */
export function intendedReading(variable: Variable, text: string): Reading | undefined {
  const { type, unit, range } = variable.entry;
  if (type === 'string') return text.replace(/^(["'])(.*)\1$/, '$2');
  const bare = withoutInvisibles(text.replace(/\s#.*/s, '')).replace(/^(["'])(.*)\1$/, '$2');
  const isBareHex = isHex(variable) && /^[\da-f]+$/i.test(bare) && /[a-f]/i.test(bare);
  const number = intendedInteger(isBareHex ? `0x${bare}` : bare.replace(/(?<=^0x[\da-f_]{1,32})_/gi, ''), unit);
  if (type === 'boolean') return intendedBoolean(bare) ?? (number === undefined ? undefined : number !== 0n);
  // A mode that is 0 or 1 is a boolean to most people.
  const asBoolean = range?.min === 0 && range.max === 1 ? intendedBoolean(bare) : undefined;
  return asBoolean === undefined ? number : BigInt(asBoolean);
}

/** The spelling that every version reads as this value. */
export function writeVariable(variable: Variable, value: Reading): string {
  if (typeof value === 'boolean') return value ? '1' : '0';
  const needsHex = typeof value === 'bigint' && value > 9n && isHex(variable);
  return needsHex ? `0x${value.toString(16).toUpperCase()}` : String(value);
}

/** "on", "80%", "200 MiB", "256". */
export function describeReading({ unit }: Switch, value: Reading): string {
  if (typeof value === 'boolean') return value ? 'on' : 'off';
  if (typeof value === 'bigint' && unit === 'bytes') return readableSize(value);
  return `${value}${unit === 'percent' ? '%' : ''}`;
}
