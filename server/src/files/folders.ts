import { cached } from '../collections/caching';
import { sameIgnoringCase } from '../text/characters';
import type { FileSystem, FolderEntry } from './file-system';
import { childPath, fileNameOf, folderOf } from './paths';

/** Finds files by name, ignoring letter case as Windows does. Each folder is listed once. */
export class Folders {
  private readonly listings = new Map<string, readonly FolderEntry[]>();
  private readonly nearest = new Map<string, Map<string, string | undefined>>();

  constructor(private readonly files: FileSystem) {}

  list(folder: string): readonly FolderEntry[] {
    return cached(this.listings, folder, () => this.files.list(folder));
  }

  /** Whether anything known so far depends on the folder's content. */
  hasListed(folder: string): boolean {
    return this.listings.has(folder);
  }

  /** The path as it is spelled on disk, if it exists. */
  locate(path: string): string | undefined {
    const [folder, name] = [folderOf(path), fileNameOf(path)];
    if (folder === path) return path;
    const parent = this.list(folder).length > 0 ? folder : this.locate(folder);
    return parent && this.find(parent, name);
  }

  find(folder: string, name: string): string | undefined {
    let match: string | undefined;
    for (const { name: candidate } of this.list(folder)) {
      if (candidate === name) return childPath(folder, name);
      if (candidate.length === name.length && sameIgnoringCase(candidate, name)) match ??= candidate;
    }
    return match && childPath(folder, match);
  }

  /** The file of that name in the folder or the nearest one above it. */
  findUp(folder: string, name: string): string | undefined {
    const byFolder = cached(this.nearest, name, () => new Map<string, string | undefined>());
    return cached(byFolder, folder, () => {
      const above = folderOf(folder);
      return this.find(folder, name) ?? (above === folder ? undefined : this.findUp(above, name));
    });
  }

  filesIn(folder: string, matches: (name: string) => boolean): string[] {
    return this.list(folder)
      .filter(({ name, isFolder }) => !isFolder && matches(name))
      .map(({ name }) => childPath(folder, name));
  }
}
