import { existsSync } from 'node:fs';
import { childPath, foldersUpFrom, isInside } from '../files/paths';
import { workingFolder } from './terminal';

export const repositoryAround = (path: string): string | undefined =>
  foldersUpFrom(path).find(folder => existsSync(childPath(folder, '.git')));

/** The folder that a code host takes paths from: the root of the repository that holds the files. */
export function sourceRootOf(paths: readonly string[]): string {
  const [first = workingFolder()] = paths;
  // The repository that the command runs in comes first, so a submodule's files keep the submodule's path.
  const roots = [repositoryAround(workingFolder()), repositoryAround(first)];
  return roots.find(root => root !== undefined && paths.every(path => isInside(root, path))) ?? workingFolder();
}
