/** A file that is read in parts, because most of it is never needed. */
export interface Binary {
  readonly size: number;
  /** Fewer bytes come back where the file ends. */
  read(offset: number, length: number): Uint8Array;
}

export const binaryOf = (bytes: Uint8Array): Binary => ({
  size: bytes.length,
  read: (offset, length) => bytes.subarray(offset, offset + length),
});
