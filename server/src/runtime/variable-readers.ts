import { readInt32, readInteger, type ValueType } from './readers';

/** The code that parses an environment variable. It is never the code that parses the same setting in a file. */
export type VariableReader =
  | 'native-hex'
  | 'gc-hex'
  | 'pool-hex'
  | 'native-decimal'
  | 'native-text'
  | 'managed-int'
  | 'decimal'
  | 'any-decimal'
  | 'boolean'
  | 'http-boolean'
  | 'true-or-1'
  | 'one'
  | 'text'
  | 'unknown';

interface ReaderTraits {
  /** Undefined means that the text is ignored. A boolean is on unless its number is 0. */
  readonly parse: (text: string, type: ValueType) => boolean | bigint | string | undefined;
  readonly isHex?: boolean;
  /** It also takes the prefix `COMPlus_`, and before .NET 6 only that. */
  readonly takesComPlus?: boolean;
  /** `true` and `false` mean what they say. */
  readonly takesWords?: boolean;
  /** Text that it ignores still keeps it from looking at runtimeconfig.json. */
  readonly hidesFile?: boolean;
}

export const VARIABLE_READERS: Readonly<Record<VariableReader, ReaderTraits>> = {
  'native-hex': { parse: text => readUnsigned(text, HEX, 32), isHex: true, takesComPlus: true },
  'gc-hex': {
    parse: (text, type) => (type === 'boolean' ? (readUnsigned(text, HEX, 32) ?? 0n) : readUnsigned(text, HEX, 64)),
    isHex: true,
    takesComPlus: true,
    hidesFile: true,
  },
  'pool-hex': { parse: readWholeHex, isHex: true, takesComPlus: true },
  'native-decimal': { parse: text => readUnsigned(text, DECIMAL, 32), takesComPlus: true },
  'native-text': { parse: text => text, takesComPlus: true },
  'managed-int': { parse: text => readInteger('managed-int', text) },
  decimal: { parse: readInt32 },
  'any-decimal': { parse: text => readInteger('strict-decimal', text) },
  boolean: { parse: readWord, takesWords: true },
  'http-boolean': { parse: text => readWord(text.trim()) ?? readDigits(text.trim()), takesWords: true },
  'true-or-1': { parse: text => readWord(text) === true, takesWords: true },
  one: { parse: text => text === '1' },
  text: { parse: text => text },
  // A library's own variable, of which only the plainest spellings can be trusted.
  unknown: {
    parse: (text, type) => (type === 'string' ? text : type === 'boolean' ? readWord(text) : readDigits(text)),
    takesWords: true,
  },
};

const HEX = { pattern: /^[\t-\r ]*([-+]?)(?:0x(?=[\da-f]))?([\da-f]+)/i, prefix: '0x' };
const DECIMAL = { pattern: /^[\t-\r ]*([-+]?)(\d+)/, prefix: '' };

/** `strtoul`: it takes the longest beginning that is a number, and fails if there is none or if that is too large. */
function readUnsigned(text: string, base: typeof HEX, bits: number): bigint | undefined {
  const [, sign, digits] = base.pattern.exec(text) ?? [];
  if (digits === undefined) return undefined;
  const magnitude = BigInt(base.prefix + digits);
  if (magnitude !== BigInt.asUintN(bits, magnitude)) return undefined;
  return BigInt.asUintN(bits, sign === '-' ? -magnitude : magnitude);
}

/** UInt32.TryParse with NumberStyles.HexNumber, after a lower-case `0x` is taken off. */
function readWholeHex(text: string): bigint | undefined {
  const digits = /^(?:0x)?[\t-\r ]*0*([\da-fA-F]{1,8})[\t-\r ]*$/.exec(text)?.[1];
  return digits === undefined ? undefined : BigInt(`0x${digits}`);
}

const readDigits = (text: string): bigint | undefined => (/^\d+$/.test(text) ? BigInt(text) : undefined);

function readWord(text: string): boolean | undefined {
  if (/^(1|true)$/i.test(text)) return true;
  return /^(0|false)$/i.test(text) ? false : undefined;
}
