export type ValueType = 'boolean' | 'integer' | 'string';

/** The code that parses a value. The catalog's schema describes each. */
export type Reader = 'appcontext' | 'host' | 'native' | 'gc' | 'managed-int' | 'decimal' | 'strict-decimal' | 'hex';

/** These have read their settings before the first line of the app runs. */
export const readsAtStartUp = (reader: Reader): boolean => ['host', 'native', 'gc', 'hex'].includes(reader);

/** What a reader makes of a boolean. Undefined means that it acts as if nothing were set. */
export function readBoolean(reader: Reader, text: string): boolean | undefined {
  if (reader === 'native' || reader === 'gc') return text === 'true';
  if (reader === 'host') return text.toLowerCase() === 'true';
  // Boolean.TryParse trims NUL and Unicode white space, which differs from JavaScript's.
  const word = /^[\p{White_Space}\0]*(true|false)[\p{White_Space}\0]*$/iu.exec(text)?.[1];
  return word === undefined ? undefined : word.toLowerCase() === 'true';
}

/** What a reader makes of a number. Undefined means that it rejects the text. */
export function readInteger(reader: Reader, text: string): bigint | undefined {
  switch (reader) {
    case 'gc':
    case 'native':
    case 'host':
      return readLikeC(text);
    case 'hex':
      return readLikeC(text.replace(/^\s*(0x)?/i, '0x'));
    case 'managed-int':
      return readLikeConfigHelper(text);
    default:
      return readInt32(text);
  }
}

/** Int32.TryParse. */
export function readInt32(text: string): bigint | undefined {
  const digits = /^[\t-\r ]*([-+]?\d+)[\t-\r ]*$/.exec(text)?.[1];
  if (digits === undefined) return undefined;
  const value = BigInt(digits);
  return BigInt.asIntN(32, value) === value ? value : undefined;
}

const UINT64_MAX = 2n ** 64n - 1n;

/** `strtoull` with base 0: it takes the longest prefix that is a number, and gives 0 if there is none. */
function readLikeC(text: string): bigint {
  const [, sign, hex, octal, decimal] = /^[\t-\r ]*([-+]?)(?:(0x[\da-f]+)|(0[0-7]*)|(\d+))/i.exec(text) ?? [];
  const magnitude = BigInt(hex ?? decimal ?? `0o${octal ?? '0'}`);
  if (magnitude > UINT64_MAX) return UINT64_MAX;
  return sign === '-' ? -magnitude : magnitude;
}

/** The base libraries' AppContextConfigHelper, which wants the whole text to be a number. */
function readLikeConfigHelper(text: string): bigint | undefined {
  if (!text.startsWith('0')) return /^[-+]?\d+$/.test(text) ? readInt32(text) : undefined;
  if (!/^(0x[\da-fA-F]+|[0-7]+)$/.test(text)) return undefined;
  const bits = BigInt(text.startsWith('0x') ? text : `0o${text}`);
  return bits === BigInt.asUintN(32, bits) ? BigInt.asIntN(32, bits) : undefined;
}
