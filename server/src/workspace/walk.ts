import { cached } from '../collections/caching';
import { CONFIGURATION_NAME } from '../configuration/configuration';
import type { FileSystem } from '../files/file-system';
import type { Folders } from '../files/folders';
import { childPath, fileNameOf, folderOf, foldersUpFrom, isInside } from '../files/paths';
import { formatFor } from '../formats/index';
import { IgnoreFile } from './ignore-file';

export const SKIPPED = /^(bin|obj|node_modules|\.git|\.vs)$/i;

export const isRelevant = (fileName: string): boolean =>
  fileName === CONFIGURATION_NAME || formatFor(fileName) !== undefined;

/** Lists the files that can hold switches, leaving out build output and whatever is ignored or excluded. */
export class Walker {
  private readonly ignoreFiles = new Map<string, readonly IgnoreFile[]>();

  constructor(
    private readonly files: FileSystem,
    private readonly folders: Folders,
    /** The test for what the configuration excludes of a folder's entries. */
    private readonly exclusionIn: (folder: string) => (path: string) => boolean,
  ) {}

  /** The root itself is taken even if it is ignored, since someone asked for it. */
  *walk(root: string): Generator<string> {
    const pending = [root];
    const isAskedFor = this.isIgnored(root, true);
    for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
      const below: string[] = [];
      const isExcluded = this.exclusionIn(folder);
      const ignoreFiles = isAskedFor ? [] : this.ignoreFilesOf(folder);
      for (const { name, isFolder } of this.folders.list(folder)) {
        if (isFolder ? SKIPPED.test(name) : !isRelevant(name)) continue;
        const path = childPath(folder, name);
        if (isExcluded(path) || isIgnoredBy(ignoreFiles, path, isFolder)) continue;
        if (isFolder) below.push(path);
        else yield path;
      }
      for (const path of below.reverse()) pending.push(path);
    }
  }

  /** Whether a walk from the root would come upon the file. */
  reaches(root: string, path: string): boolean {
    if (!isInside(root, path) || this.exclusionIn(folderOf(path))(path)) return false;
    const between = foldersUpFrom(folderOf(path)).filter(folder => folder !== root && isInside(root, folder));
    return (
      !between.some(folder => SKIPPED.test(fileNameOf(folder))) &&
      (this.isIgnored(root, true) || !this.isIgnored(path, false))
    );
  }

  private isIgnored(path: string, isFolder: boolean): boolean {
    const folder = folderOf(path);
    return folder !== path && isIgnoredBy(this.ignoreFilesOf(folder), path, isFolder);
  }

  private ignoreFilesOf(folder: string): readonly IgnoreFile[] {
    return cached(this.ignoreFiles, folder, () => {
      const isTop = folderOf(folder) === folder || this.folders.find(folder, '.git') !== undefined;
      const inherited = isTop ? [] : this.ignoreFilesOf(folderOf(folder));
      const path = this.folders.find(folder, '.gitignore');
      const text = path && this.files.read(path)?.text;
      return text ? [new IgnoreFile(folder, text), ...inherited] : inherited;
    });
  }
}

/** The nearest file that says anything decides. */
function isIgnoredBy(files: readonly IgnoreFile[], path: string, isFolder: boolean): boolean {
  for (const file of files) {
    const isIgnored = file.ignores(path, isFolder);
    if (isIgnored !== undefined) return isIgnored;
  }
  return false;
}
