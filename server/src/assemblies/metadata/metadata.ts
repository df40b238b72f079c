import { lazy } from '../../collections/caching';
import { ASSEMBLY_LIMITS } from '../limits';
import { Cursor, pastTheEnd, utf16, utf8 } from './cursor';
import type { Image } from './image';
import { rowOf, type Token } from './schema';
import { readTables, type Tables } from './tables';

const SIGNATURE = 0x424a5342;
/** Enough for the root, with its version text and the headers of its streams. */
const ROOT_BYTES = 1024;

/** An assembly's tables and heaps (II.24). Each heap is read from the file when it is first needed. */
export class Metadata {
  readonly tables: Tables;
  private readonly streams = new Map<string, { readonly offset: number; readonly size: number }>();
  private readonly strings = lazy(() => this.stream('#Strings'));
  private readonly blobs = lazy(() => this.stream('#Blob'));
  private readonly userStrings = lazy(() => this.stream('#US'));

  constructor(readonly image: Image) {
    const root = new Cursor(image.read(image.metadataAddress, ROOT_BYTES));
    if (root.u32() !== SIGNATURE) throw pastTheEnd();
    root.skip(root.skip(8).u32());
    for (let left = root.skip(2).u16(); left > 0; left--) {
      const stream = { offset: root.u32(), size: root.u32() };
      let name = '';
      for (let byte = root.u8(); byte !== 0; byte = root.u8()) name += String.fromCharCode(byte);
      root.skip(-root.offset & 3);
      this.streams.set(name, stream);
    }
    this.tables = readTables(this.stream(this.streams.has('#~') ? '#~' : '#-'));
    // Only edit-and-continue and obfuscators write these, and they change which type owns a member.
    if (this.tables.MethodPtr.count + this.tables.FieldPtr.count > 0) throw new RangeError('its tables are indirect');
  }

  string(index: number): string {
    const bytes = this.strings().subarray(index, index + ASSEMBLY_LIMITS.nameLength);
    const end = bytes.indexOf(0);
    return utf8(end < 0 ? bytes : bytes.subarray(0, end));
  }

  /** Compares with ASCII text. Unlike decoding, this is cheap enough to do for every row. */
  stringIs(index: number, text: string): boolean {
    const heap = this.strings();
    for (let at = 0; at < text.length; at++) if (heap[index + at] !== text.charCodeAt(at)) return false;
    return heap[index + text.length] === 0;
  }

  blob(index: number): Uint8Array {
    return new Cursor(this.blobs(), index).blob();
  }

  /** The string that an `ldstr` loads. Undefined if it is too long to be a name. */
  literal(token: Token): string | undefined {
    return literalText(new Cursor(this.userStrings(), rowOf(token)).blob());
  }

  *literals(): Generator<string> {
    const heap = new Cursor(this.userStrings());
    while (heap.remaining > 0) {
      const text = literalText(heap.blob());
      if (text) yield text;
    }
  }

  private stream(name: string): Uint8Array {
    const { offset, size } = this.streams.get(name) ?? { offset: 0, size: 0 };
    return this.image.read(this.image.metadataAddress + offset, size);
  }
}

/** UTF-16, which in the heap of literals has one more byte after it. */
export function literalText(bytes: Uint8Array): string | undefined {
  const length = bytes.length >> 1;
  return length <= ASSEMBLY_LIMITS.nameLength ? utf16(bytes.subarray(0, length * 2)) : undefined;
}
