import type { Switch } from '../catalog/entry';
import type { Reading } from '../catalog/reading';
import { readableSize } from '../runtime/sizes';

/** A value as people say it: a number of bytes becomes "1 GiB". */
export function readableValue(
  entry: Switch,
  { value, text }: { readonly value: Reading | undefined; readonly text: string | undefined },
): string | undefined {
  return entry.unit === 'bytes' && typeof value === 'bigint' && value > 0n ? readableSize(value) : text;
}
