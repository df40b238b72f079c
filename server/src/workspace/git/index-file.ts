// Git's index, as gitformat-index(5) describes it. Running git would run the programs that a repository configures.

const HEADER_BYTES = 12;
/** Times, device, inode, mode, owner and size. */
const STAT_BYTES = 40;
const HAS_EXTENDED_FLAGS = 0x4000;

export interface IndexFile {
  readonly paths: readonly string[];
  /** The name of the file that holds the other entries of a split index. */
  readonly shared?: string;
}

/** The paths in an index of version 2, 3 or 4. A damaged file gives those that come before the damage. */
export function parseIndexFile(bytes: Uint8Array, hashBytes: number): IndexFile {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const decoder = new TextDecoder();
  const textAt = (start: number, length: number) => decoder.decode(bytes.subarray(start, start + length));
  if (bytes.length < HEADER_BYTES || textAt(0, 4) !== 'DIRC') return { paths: [] };

  const isCompressed = view.getUint32(4) === 4;
  const paths: string[] = [];
  let path: Uint8Array = new Uint8Array();
  let offset = HEADER_BYTES;
  for (let remaining = view.getUint32(8); remaining > 0; remaining--) {
    const flagsAt = offset + STAT_BYTES + hashBytes;
    if (flagsAt + 2 > bytes.length) return { paths };
    const nameAt = flagsAt + (view.getUint16(flagsAt) & HAS_EXTENDED_FLAGS ? 4 : 2);
    // Version 4 says how much to drop from the end of the previous path, and what to add to the rest.
    const dropped = isCompressed ? readNumber(bytes, nameAt) : { value: path.length, end: nameAt };
    const end = bytes.indexOf(0, dropped.end);
    if (end < 0 || dropped.value > path.length) return { paths };
    path = joined(path.subarray(0, path.length - dropped.value), bytes.subarray(dropped.end, end));
    paths.push(decoder.decode(path));
    offset = isCompressed ? end + 1 : offset + Math.ceil((end + 1 - offset) / 8) * 8;
  }

  for (; offset + 8 <= bytes.length; offset += 8 + view.getUint32(offset + 4)) {
    if (textAt(offset, 4) === 'link')
      return { paths, shared: `sharedindex.${hexOf(bytes.subarray(offset + 8, offset + 8 + hashBytes))}` };
  }
  return { paths };
}

/** Seven bits a byte. The high bit says that another byte follows, and adds one to the number so far. */
function readNumber(bytes: Uint8Array, start: number): { value: number; end: number } {
  let value = 0;
  for (let at = start; ; at++) {
    const byte = bytes[at] ?? 0;
    value = value * 0x80 + (byte & 0x7f);
    if (byte < 0x80) return { value, end: at + 1 };
    value++;
  }
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  if (first.length === 0) return second;
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}

const hexOf = (bytes: Uint8Array): string => Array.from(bytes, byte => byte.toString(16).padStart(2, '0')).join('');
