import { accessSync, constants, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { lazy } from '../collections/caching';
import { decodeFile, encodeLike } from './encoding';

const writeFileAtomic = lazy(() => require('write-file-atomic') as typeof import('write-file-atomic'));

/** A file's bytes, and those that it would have with another text. Throws with the reason if anything would be lost. */
export function bytesOfChange(path: string, before: string, after: string): { original: Buffer; changed: Buffer } {
  const original = readFileSync(path);
  if (decodeFile(original).text !== before) throw new Error('the file changed while it was being checked');
  const changed = encodeLike(original, after);
  if (!changed) throw new Error("the file's encoding can't be written back without loss");
  return { original, changed };
}

/** Replaces a file's text, and keeps its encoding, permissions, owner and links. Throws with the reason if it can't. */
export function rewriteFile(path: string, before: string, after: string): void {
  const { mode, nlink } = statSync(path);
  // An atomic write is a rename, which a read-only file would not stop. Root passes any access check.
  if ((mode & 0o222) === 0) throw new Error('the file is read-only');
  accessSync(path, constants.W_OK);
  const { original, changed } = bytesOfChange(path, before, after);
  // A rename would leave the file's other names with the old text.
  if (nlink > 1) writeInPlace(path, original, changed);
  else writeFileAtomic().sync(path, changed);
}

/** The file is never emptied first, so that there is room to put the old bytes back if the disk is full. */
function writeInPlace(path: string, original: Buffer, changed: Buffer): void {
  const overwrite = (bytes: Buffer) => {
    writeFileSync(path, bytes, { flag: 'r+' });
    truncateSync(path, bytes.length);
  };
  try {
    overwrite(changed);
  } catch (error) {
    overwrite(original);
    throw error;
  }
}
