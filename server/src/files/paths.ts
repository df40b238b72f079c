// Paths in the core are absolute, normalized and use `/`, so most of these need no parsing.
import { isAbsolute, join, normalize } from 'pathe';

/** A backslash, a drive other than a leading `C:`, a part that is empty or begins with a dot, or a slash at the end. */
const NEEDS_NORMALIZING = /\\|(?<!^[A-Z]):|\/[./]|\/$/;

/** A path as a user wrote it, with either kind of slash. Unlike pathe's `resolve`, this keeps a network share's `//`. */
export function resolvePath(folder: string, written: string): string {
  const joined = written.startsWith('/') ? written : childPath(folder, written);
  if (!NEEDS_NORMALIZING.test(joined)) return joined;
  const path = isAbsolute(written) ? normalize(written) : join(folder, written);
  return path.replace(/(?<=[^:/])\/$/, '');
}

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

export const isJsonPath = (path: string): boolean => /\.json$/i.test(path);

export const childPath = (folder: string, name: string): string =>
  (folder.endsWith('/') ? folder : `${folder}/`) + name;

/** A root keeps its slash (`/`, `C:/`) and is its own folder. */
export function folderOf(path: string): string {
  const slash = path.lastIndexOf('/');
  return path.slice(0, slash === path.indexOf('/') ? slash + 1 : slash);
}

/** The folder and those above it, nearest first. */
export function foldersUpFrom(folder: string): string[] {
  const folders = [folder];
  for (let above = folderOf(folder); above !== folders.at(-1); above = folderOf(above)) folders.push(above);
  return folders;
}

export const isInside = (folder: string, path: string): boolean =>
  path === folder || path.startsWith(childPath(folder, ''));
