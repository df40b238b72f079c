import type { FileSystem } from '../../files/file-system';
import { childPath, resolvePath } from '../../files/paths';
import { parseIndexFile } from './index-file';

export interface Repository {
  readonly root: string;
  readonly indexFolder: string;
  readonly hashBytes: number;
  readonly ignoresCase: boolean;
  /** The patterns of `.git/info/exclude`. */
  readonly excludes: string | undefined;
}

/** The repository of a folder that holds `.git`. In a work tree or a submodule, that is a file which names the real one. */
export function repositoryAt(files: FileSystem, root: string): Repository {
  const textIn = (folder: string, name: string) => files.read(childPath(folder, name))?.text;
  const indexFolder = resolvePath(root, /^gitdir: (.+)/.exec(textIn(root, '.git') ?? '')?.[1] ?? '.git');
  const common = resolvePath(indexFolder, textIn(indexFolder, 'commondir')?.trim() ?? '.');
  const config = textIn(common, 'config') ?? '';
  return {
    root,
    indexFolder,
    hashBytes: /^[ \t]*objectformat *= *sha256/im.test(config) ? 32 : 20,
    ignoresCase: /^[ \t]*ignorecase *= *(true|yes|on|1)/im.test(config),
    excludes: textIn(common, 'info/exclude'),
  };
}

/** The test for whether git tracks a file, or anything in a folder. */
export function trackedIn(files: FileSystem, repository: Repository): (path: string) => boolean {
  const { root, indexFolder, hashBytes, ignoresCase } = repository;
  const keyOf = (path: string) => (ignoresCase ? path.toLowerCase() : path);
  const read = (name: string) =>
    parseIndexFile(files.readBytes?.(childPath(indexFolder, name)) ?? new Uint8Array(), hashBytes);
  const { paths, shared } = read('index');

  const tracked = new Set<string>();
  for (const path of [...paths, ...(shared ? read(shared).paths : [])]) {
    let key = keyOf(path);
    while (key !== '' && !tracked.has(key)) {
      tracked.add(key);
      key = key.slice(0, Math.max(key.lastIndexOf('/'), 0));
    }
  }
  const rootLength = childPath(root, '').length;
  return path => tracked.has(keyOf(path.slice(rootLength)));
}
