import type { Value } from '../../model/setting';
import { hasPlaceholder } from '../../runtime/intent';
import { unescapeRegistry, type RegistryValue } from './parser';

/** What .NET Framework gets from a value's data. Undefined if regedit would not import the line. */
export function readData({ data }: RegistryValue, isAnsi: boolean): Value | undefined {
  if (!data) return undefined;
  const { raw, span } = data;
  if (hasPlaceholder(raw)) return { span, text: undefined };
  const text = stringOf(raw, isAnsi);
  if (text !== undefined) {
    const isTooLong = text.length > 'false'.length && /^(true|false)$/i.test(text.trim());
    return {
      span,
      text,
      rejected: isTooLong ? '.NET reads at most five characters here' : undefined,
    };
  }
  const [, type, digits = ''] = /^(dword|hex(?:\(\w+\))?):([\da-f,\s\\]*)$/i.exec(raw) ?? [];
  if (!type) return undefined;
  const number = /^dword$/i.test(type) ? digits.replace(/^0+(?=.)/, '') : digits;
  return { span, text: number, rejected: `.NET reads only a string value, not a ${type.toLowerCase()}` };
}

/** A string in quotes, or as the bytes that regedit exports for some. */
function stringOf(raw: string, isAnsi: boolean): string | undefined {
  if (/^".*"$/.test(raw)) return unescapeRegistry(raw.slice(1, -1));
  const bytes = /^hex\([12]\):([^]*)/i.exec(raw)?.[1]?.match(/[\da-f]{2}/gi);
  const units = isAnsi
    ? bytes
    : bytes?.flatMap((low, index) => (index % 2 === 0 ? [`${bytes[index + 1] ?? ''}${low}`] : []));
  return units
    ?.map(unit => String.fromCharCode(parseInt(unit, 16)))
    .join('')
    .split('\0', 1)[0];
}
