import { readdirSync, realpathSync } from 'node:fs';
import { fileNameOf, folderOf, resolvePath } from '../files/paths';
import { sameIgnoringCase } from '../text/characters';
import { orUndefined } from './or-undefined';

/**
 * A path in the letter case that the disk has, as far as it exists. Windows and macOS take any case, and the core
 * compares paths as text. Links, substituted drives and short names stay as they are.
 */
export function asOnDisk(path: string): string {
  const real = orUndefined(() => resolvePath('/', realpathSync.native(path)));
  // A network share's own name is in no listing, so it stays as given.
  if (real !== undefined && sameIgnoringCase(real, path) && !path.startsWith('//')) return real;
  const [folder, name] = [folderOf(path), fileNameOf(path)];
  if (folder === path || /^\/\/[^/]*(\/[^/]*)?$/.test(path)) return path;
  const names = real === undefined ? [] : (orUndefined(() => readdirSync(folder)) ?? []);
  const spelled = names.includes(name) ? name : (names.find(other => sameIgnoringCase(other, name)) ?? name);
  return asOnDisk(folder) + path.slice(folder.length, path.length - name.length) + spelled;
}
