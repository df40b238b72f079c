import { accessSync, constants, readFileSync, statSync } from 'node:fs';
import { lazy } from '../collections/caching';
import { decodeFile, encodeLike } from './encoding';

const writeFileAtomic = lazy(() => require('write-file-atomic') as typeof import('write-file-atomic'));

/** Replaces a file's text atomically, and keeps its encoding, permissions, owner and links. Throws with the reason if it can't. */
export function rewriteFile(path: string, before: string, after: string): void {
  // An atomic write is a rename, which a read-only file would not stop. Root passes any access check.
  if ((statSync(path).mode & 0o222) === 0) throw new Error('the file is read-only');
  accessSync(path, constants.W_OK);
  const original = readFileSync(path);
  if (decodeFile(original).text !== before) throw new Error('the file changed while it was being checked');
  const bytes = encodeLike(original, after);
  if (!bytes) throw new Error("the file's encoding can't be written back without loss");
  writeFileAtomic().sync(path, bytes);
}
