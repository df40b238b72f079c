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
      return readHex(text);
    case 'managed-int':
      return readLikeConfigHelper(text);
    case 'strict-decimal':
      return readAnyStyle(text);
    default:
      return readInt32(text);
  }
}

const ifInt32 = (value: bigint): bigint | undefined => (BigInt.asIntN(32, value) === value ? value : undefined);

/** Int32.TryParse. */
export function readInt32(text: string): bigint | undefined {
  const digits = /^[\t-\r ]*([-+]?\d+)[\t-\r ]*$/.exec(text)?.[1];
  return digits === undefined ? undefined : ifInt32(BigInt(digits));
}

/** Int32.Parse with NumberStyles.Any, which takes 1,000, 12.0, 1e3 and an accountant's 5- or (5). */
function readAnyStyle(text: string): bigint | undefined {
  const [, before = '', digits = 'NaN', after = ''] =
    /^[\t-\r ]*([-+(]?)((?:\d[\d,]*)?(?:\.\d*)?(?:e[-+]?\d+)?)([-+)]?)[\t-\r ]*$/i.exec(text) ?? [];
  const sign = before + after;
  const magnitude = digits === '' ? NaN : Number(digits.replaceAll(',', ''));
  if (!Number.isInteger(magnitude) || !/^([-+]?|\(\))$/.test(sign)) return undefined;
  return ifInt32(BigInt(sign === '-' || sign === '()' ? -magnitude : magnitude));
}

const UINT64_MAX = 2n ** 64n - 1n;

/** `strtoull` with base 0: it takes the longest prefix that is a number, and gives 0 if there is none. */
function readLikeC(text: string): bigint {
  const [, sign, hex, octal, decimal] = /^[\t-\r ]*([-+]?)(?:(0x[\da-f]+)|(0[0-7]*)|(\d+))/i.exec(text) ?? [];
  const magnitude = BigInt(hex ?? decimal ?? `0o${octal ?? '0'}`);
  if (magnitude > UINT64_MAX) return UINT64_MAX;
  return BigInt.asUintN(64, sign === '-' ? -magnitude : magnitude);
}

/** `strtoul` with base 16 and 32 bits, whose caller wants it to use up the text. */
function readHex(text: string): bigint | undefined {
  const [, sign = '', digits] = /^[\t-\r ]*([-+]?)(?:0x)?0*([\da-f]{1,8})$/i.exec(text) ?? [];
  return digits === undefined ? undefined : BigInt.asUintN(32, BigInt(parseInt(sign + digits, 16)));
}

/** The base libraries' AppContextConfigHelper, which wants the whole text to be a number. */
function readLikeConfigHelper(text: string): bigint | undefined {
  if (!text.startsWith('0')) return /^[-+]?\d+$/.test(text) ? readInt32(text) : undefined;
  if (!/^(0x[\da-fA-F]+|[0-7]+)$/.test(text)) return undefined;
  const bits = BigInt(text.startsWith('0x') ? text : `0o${text}`);
  return bits === BigInt.asUintN(32, bits) ? BigInt.asIntN(32, bits) : undefined;
}
