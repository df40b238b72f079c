import { createHash } from 'node:crypto';
import { closeSync, mkdirSync, openSync, readFileSync, readSync, statSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { version } from '../../../package.json';
import type { PackageHost, StampedBinary, TextCache } from '../service';
import { orUndefined } from './or-undefined';

/** Packages on this machine's disk, and a cache in the user's cache folder. */
export const packagesOnDisk = (): PackageHost => ({ open: openBinary, cache: new FolderCache(cacheFolder) });

export function openBinary(path: string): StampedBinary | undefined {
  const stats = orUndefined(() => statSync(path));
  if (!stats?.isFile()) return undefined;
  const { size, mtimeMs, ctimeMs } = stats;
  return {
    size,
    stamp: [size, mtimeMs, ctimeMs].join(),
    read: (offset, length) =>
      orUndefined(() => readPart(path, offset, Math.min(length, size - offset))) ?? new Uint8Array(),
  };
}

/** A scan reads a file a few times, and may be dropped in between. No handle is left to block a restore. */
function readPart(path: string, offset: number, length: number): Uint8Array {
  const bytes = Buffer.allocUnsafe(Math.max(0, length));
  const file = openSync(path, 'r');
  try {
    return bytes.subarray(0, readSync(file, bytes, 0, bytes.length, offset));
  } finally {
    closeSync(file);
  }
}

/** Each version has its own, since each may find other names. */
function cacheFolder(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual = join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  const root = [XDG_CACHE_HOME, process.platform === 'win32' && LOCALAPPDATA].find(Boolean);
  return join(typeof root === 'string' ? root : usual, 'appcontext-switches', version);
}

/** A file for each text, with a checksum in front. That also catches two runs that write one file at once. */
export class FolderCache implements TextCache {
  constructor(private readonly folder: () => string) {}

  read(name: string): string | undefined {
    const content = orUndefined(() => readFileSync(this.pathOf(name), 'utf8')) ?? '';
    const text = content.slice(content.indexOf('\n') + 1);
    return content.startsWith(`${checksum(text)}\n`) ? text : undefined;
  }

  write(name: string, text: string): void {
    orUndefined(() => {
      mkdirSync(this.folder(), { recursive: true });
      writeFileSync(this.pathOf(name), `${checksum(text)}\n${text}`);
    });
  }

  private pathOf(name: string): string {
    return join(this.folder(), `${name.replace(/[^\w.-]/g, '_')}.scan`);
  }
}

const checksum = (text: string): string => createHash('sha256').update(text).digest('hex');
