import type { Binary } from '../files/binary';

export interface StampedBinary extends Binary {
  /** Changes whenever the content does. */
  readonly stamp: string;
}

/** Texts that outlive a run. It gives back a text exactly as it was written, or not at all, and never throws. */
export interface TextCache {
  read(name: string): string | undefined;
  write(name: string, text: string): void;
}

export const NO_BINARIES: PackageHost = { open: () => undefined };

/** What reading packages needs from outside. */
export interface PackageHost {
  /** Undefined if the file can't be read. */
  open(path: string): StampedBinary | undefined;
  readonly cache?: TextCache | undefined;
  /** With this, scans wait their turn as background work, and it hears of each. Without, they run when asked for. */
  readonly onScanQueued?: (() => void) | undefined;
  readonly onProgress?: ((done: number, total: number) => void) | undefined;
}
