import { withoutInvisibles } from '../text/characters';

const TRUE_WORDS = /^(true|yes|y|on|1|enabled?)$/i;
const FALSE_WORDS = /^(false|no|n|off|0|disabled?)$/i;

/** The boolean that a person would read in the text. */
export function intendedBoolean(text: string): boolean | undefined {
  const word = withoutInvisibles(text).replace(/^(["'])(.*)\1$/, '$2');
  return TRUE_WORDS.test(word) ? true : FALSE_WORDS.test(word) ? false : undefined;
}

/** The number that a person would read in the text: 020, 0x14, 20.0, 1,000, 2e3, or with the unit, 200MB and 75%. */
export function intendedInteger(text: string, unit?: string): bigint | undefined {
  const trimmed = withoutInvisibles(text);
  if (/^\+?0x[\da-f]+$/i.test(trimmed)) return BigInt(trimmed.replace('+', ''));
  const plain = /^\d{1,3}([,_]\d{3})+$/.test(trimmed) ? trimmed.replace(/[,_]/g, '') : trimmed;
  if (/^[-+]?\d+$/.test(plain)) return BigInt(plain);
  const [, digits, suffix = ''] = /^(\d+(?:\.\d*)?(?:e[-+]?\d+)?) ?([a-z%]*)$/i.exec(plain) ?? [];
  const value = Number(digits) * factorOf(suffix.toLowerCase(), unit);
  return Number.isSafeInteger(value) ? BigInt(value) : undefined;
}

function factorOf(suffix: string, unit: string | undefined): number {
  if (suffix === '' || (suffix === '%' && unit === 'percent') || (suffix === 'b' && unit === 'bytes')) return 1;
  if (unit === 'bytes' && /^[kmgt]i?b?$/.test(suffix)) return 1024 ** ('kmgt'.indexOf(suffix.charAt(0)) + 1);
  if (unit === 'milliseconds') return suffix === 'ms' ? 1 : suffix === 's' ? 1000 : NaN;
  return NaN;
}

const PLACEHOLDER = /[#$]\{[^{}]+\}|\{\{[^{}]+\}\}|\$\([^()]+\)|__[a-z][\w.:-]{0,200}__|%[a-z_][\w.]*%|\$\w+\$/i;

/** Whether a deployment tool replaces part of the text before .NET sees it. */
export const hasPlaceholder = (text: string): boolean => PLACEHOLDER.test(text);
