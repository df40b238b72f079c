/** Reads little-endian numbers in order. Past the end it throws a RangeError, as all that meets damage here does. */
export class Cursor {
  constructor(
    private readonly bytes: Uint8Array,
    public offset = 0,
  ) {}

  get remaining(): number {
    return this.bytes.length - this.offset;
  }

  u8(): number {
    const byte = this.bytes[this.offset++];
    if (byte === undefined) throw pastTheEnd();
    return byte;
  }

  u16(): number {
    return this.u8() | (this.u8() << 8);
  }

  i8(): number {
    return (this.u8() << 24) >> 24;
  }

  i32(): number {
    return this.u16() | (this.u16() << 16);
  }

  u32(): number {
    return this.i32() >>> 0;
  }

  /** A number of one, two or four bytes (II.23.2). */
  compressed(): number {
    const first = this.u8();
    if (first < 0x80) return first;
    if (first < 0xc0) return ((first & 0x3f) << 8) | this.u8();
    return ((first & 0x1f) << 24) | (this.u8() << 16) | (this.u8() << 8) | this.u8();
  }

  skip(length: number): this {
    if (length > this.remaining) throw pastTheEnd();
    this.offset += length;
    return this;
  }

  take(length: number): Uint8Array {
    return this.bytes.subarray(this.offset, this.skip(length).offset);
  }

  /** Bytes that follow their own length. */
  blob(): Uint8Array {
    return this.take(this.compressed());
  }
}

export const pastTheEnd = (): RangeError => new RangeError('it is damaged or cut short');

const UTF_8 = new TextDecoder();
const UTF_16 = new TextDecoder('utf-16le');

export const utf8 = (bytes: Uint8Array): string => UTF_8.decode(bytes);
export const utf16 = (bytes: Uint8Array): string => UTF_16.decode(bytes);
