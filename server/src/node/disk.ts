import {
  closeSync,
  constants,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  statSync,
  type Dirent,
} from 'node:fs';
import { getSystemErrorMap } from 'node:util';
import type { FileContent, FileSystem, FolderEntry } from '../files/file-system';
import { LIMITS } from '../files/limits';
import { childPath } from '../files/paths';
import { decodeFile } from './encoding';

/** Enough of an oversized file to tell its format. */
const BEGINNING = 8192;
/** Most files fit in here, and asking for each one's size and allocating a buffer takes a good part of the time to read it. */
const SCRATCH = Buffer.allocUnsafe(256 * 1024);

/** Nothing is there, or a folder or a pipe is. */
const NOT_A_FILE = ['ENOENT', 'ENOTDIR', 'EISDIR', 'ESPIPE'];

/** The system's words for an error, without the call and path that Node adds. */
export function reasonOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  const { errno } = error as NodeJS.ErrnoException;
  return (errno !== undefined ? getSystemErrorMap().get(errno)?.[1] : undefined) ?? error.message;
}

export class Disk implements FileSystem {
  /** @param onUnreadable hears of what exists but can't be read */
  constructor(private readonly onUnreadable: (path: string, reason: string) => void = () => undefined) {}

  read(path: string): FileContent | undefined {
    return this.attempt(path, () => {
      // Without O_NONBLOCK, opening a named pipe would wait for ever.
      const file = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
      try {
        const count = readSync(file, SCRATCH, 0, SCRATCH.length, 0);
        const bytes = count < SCRATCH.length ? SCRATCH.subarray(0, count) : readLarge(file);
        const { text, encoding } = decodeFile(bytes ?? SCRATCH.subarray(0, BEGINNING));
        return { text, encoding, truncated: !bytes };
      } finally {
        closeSync(file);
      }
    });
  }

  readBytes(path: string): Uint8Array | undefined {
    return this.attempt(path, () => (statSync(path).isFile() ? readFileSync(path) : undefined));
  }

  list(folder: string): readonly FolderEntry[] {
    const entries = this.attempt(folder, () => readdirSync(folder, { withFileTypes: true })) ?? [];
    return entries
      .filter(entry => isListed(folder, entry))
      .map(entry => ({ name: entry.name, isFolder: entry.isDirectory() }));
  }

  /** Differs after any change to a file, or to the names in a folder. */
  stampOf(path: string): string | undefined {
    const stats = this.attempt(path, () => statSync(path, { throwIfNoEntry: false }));
    return stats && `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.ctimeMs}`;
  }

  private attempt<Result>(path: string, action: () => Result): Result | undefined {
    try {
      return action();
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      if (!NOT_A_FILE.includes(code ?? '')) this.onUnreadable(path, reasonOf(error));
      return undefined;
    }
  }
}

/** Undefined past the size limit. */
function readLarge(file: number): Buffer | undefined {
  const stats = fstatSync(file);
  return stats.isFile() && stats.size <= LIMITS.fileBytes ? readFileSync(file) : undefined;
}

/** Like git, a walk does not enter a link to a folder, so it can't go round in a circle. */
function isListed(folder: string, entry: Dirent): boolean {
  if (!entry.isSymbolicLink()) return entry.isFile() || entry.isDirectory();
  try {
    return statSync(childPath(folder, entry.name)).isFile();
  } catch {
    return false;
  }
}
