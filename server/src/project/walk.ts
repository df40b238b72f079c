import ignore, { type Ignore } from 'ignore';
import { CONFIGURATION_NAME } from '../configuration/configuration';
import { formatFor } from '../formats';
import { cached } from '../text/collections';
import type { FileSystem } from '../text/file-system';
import { childPath, fileNameOf, folderOf, foldersUpFrom, isInside } from '../text/paths';
import type { Folders } from './folders';

export const SKIPPED = /^(bin|obj|node_modules|\.git|\.vs)$/i;

interface IgnoreFile {
  /** With its final slash. */
  readonly folder: string;
  readonly rules: Ignore;
}

export const isRelevant = (fileName: string): boolean =>
  fileName === CONFIGURATION_NAME || formatFor(fileName) !== undefined;

/** Lists the files that can hold switches, leaving out build output and whatever is ignored or excluded. */
export class Walker {
  private readonly ignoreFiles = new Map<string, readonly IgnoreFile[]>();

  constructor(
    private readonly files: FileSystem,
    private readonly folders: Folders,
    private readonly isExcluded: (path: string) => boolean,
  ) {}

  /** The root itself is taken even if it is ignored, since someone asked for it. */
  *walk(root: string): Generator<string> {
    const pending = [root];
    const isAskedFor = this.isIgnored(root, true);
    for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
      const below: string[] = [];
      for (const { name, isFolder } of this.folders.list(folder)) {
        if (isFolder ? SKIPPED.test(name) : !isRelevant(name)) continue;
        const path = childPath(folder, name);
        if (this.isExcluded(path) || (!isAskedFor && this.isIgnored(path, isFolder))) continue;
        if (isFolder) below.push(path);
        else yield path;
      }
      for (const path of below.reverse()) pending.push(path);
    }
  }

  /** Whether a walk from the root would come upon the file. */
  reaches(root: string, path: string): boolean {
    if (!isInside(root, path) || this.isExcluded(path)) return false;
    const between = foldersUpFrom(folderOf(path)).filter(folder => folder !== root && isInside(root, folder));
    return (
      !between.some(folder => SKIPPED.test(fileNameOf(folder))) &&
      (this.isIgnored(root, true) || !this.isIgnored(path, false))
    );
  }

  private isIgnored(path: string, isFolder: boolean): boolean {
    if (folderOf(path) === path) return false;
    // The nearest file that says anything decides.
    for (const { folder, rules } of this.ignoreFilesOf(folderOf(path))) {
      const { ignored, unignored } = rules.test(path.slice(folder.length) + (isFolder ? '/' : ''));
      if (ignored || unignored) return ignored;
    }
    return false;
  }

  private ignoreFilesOf(folder: string): readonly IgnoreFile[] {
    return cached(this.ignoreFiles, folder, () => {
      const isTop = folderOf(folder) === folder || this.folders.find(folder, '.git') !== undefined;
      const inherited = isTop ? [] : this.ignoreFilesOf(folderOf(folder));
      const path = this.folders.find(folder, '.gitignore');
      const text = path && this.files.read(path)?.text;
      return text
        ? [{ folder: childPath(folder, ''), rules: ignore({ allowRelativePaths: true }).add(text) }, ...inherited]
        : inherited;
    });
  }
}
