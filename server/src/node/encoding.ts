import { isAscii, isUtf8 } from 'node:buffer';
import { lazy } from '../collections/caching';

const iconv = lazy(() => require('iconv-lite') as typeof import('iconv-lite'));

export interface DecodedFile {
  readonly text: string;
  readonly encoding: string;
  readonly bom: Buffer;
}

const NO_BOM = Buffer.alloc(0);
const BOMS = [
  { encoding: 'utf-8', bom: Buffer.of(0xef, 0xbb, 0xbf) },
  { encoding: 'utf-32le', bom: Buffer.of(0xff, 0xfe, 0, 0) },
  { encoding: 'utf-16le', bom: Buffer.of(0xff, 0xfe) },
  { encoding: 'utf-16be', bom: Buffer.of(0xfe, 0xff) },
];

/** Goes by the byte order mark, then by the bytes, then by the XML declaration. */
export function decodeFile(bytes: Buffer): DecodedFile {
  const marked = BOMS.find(({ bom }) => bytes[0] === bom[0] && bom.every((byte, index) => bytes[index] === byte));
  const { encoding, bom } = marked ?? { encoding: encodingOf(bytes), bom: NO_BOM };
  return { text: decode(marked ? bytes.subarray(bom.length) : bytes, encoding), encoding, bom };
}

function decode(body: Buffer, encoding: string): string {
  if (encoding === 'latin1' || encoding === 'utf-16le') return body.toString(encoding);
  if (encoding !== 'utf-8') return iconv().decode(body, encoding, { stripBOM: false });
  // ASCII is the same in Latin-1, which needs only copying.
  return body.toString(isAscii(body) ? 'latin1' : 'utf8');
}

function encodingOf(bytes: Buffer): string {
  // Every format here begins with ASCII, which in UTF-16 has a zero byte.
  if (bytes[0] !== 0 && bytes[1] === 0) return 'utf-16le';
  if (bytes[0] === 0 && bytes[1] !== 0) return 'utf-16be';
  const declared =
    bytes[1] === 0x3f
      ? /^<\?xml[^>]*encoding\s*=\s*["']([\w-]+)/.exec(bytes.toString('latin1', 0, 200))?.[1]
      : undefined;
  if (declared && !/^(utf|ucs|unicode|us-ascii|ascii)/i.test(declared) && iconv().encodingExists(declared))
    return declared;
  // Latin-1 maps every byte to a character and back, so nothing is lost whatever the code page really is.
  return isUtf8(bytes) ? 'utf-8' : 'latin1';
}

/** The bytes of a new text in a file's encoding. Undefined if that would change more than the text says. */
export function encodeLike(original: Buffer, text: string): Buffer | undefined {
  const { encoding, bom, text: before } = decodeFile(original);
  const encode = (content: string) => Buffer.concat([bom, iconv().encode(content, encoding)]);
  const bytes = encode(text);
  const isLossless = encode(before).equals(original) && decode(bytes.subarray(bom.length), encoding) === text;
  return isLossless ? bytes : undefined;
}
