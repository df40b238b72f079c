import { cached } from '../collections/caching';
import { Derivations, type DerivedTable } from '../collections/derivations';
import { sameIgnoringCase } from '../text/characters';
import type { FileSystem, FolderEntry } from './file-system';
import { childPath, fileNameOf, folderOf } from './paths';

/** Finds files by name, ignoring letter case as Windows does. Each folder is listed once. */
export class Folders {
  private readonly listings: DerivedTable<readonly FolderEntry[]>;
  /** By the file's name, and then by the folder where the search begins. */
  private readonly nearest = new Map<string, DerivedTable<string | undefined>>();
  private readonly spellings: DerivedTable<string | undefined>;

  constructor(
    files: FileSystem,
    private readonly derived = new Derivations(),
  ) {
    this.listings = derived.table('listings', folder => files.list(folder));
    // Windows lists a folder under any spelling. A link to a folder, or a network share, is in no listing.
    this.spellings = derived.table('spellings of folders', folder => this.locate(folder) ?? this.asGiven(folder));
  }

  list(folder: string): readonly FolderEntry[] {
    return this.listings.get(folder);
  }

  /** Whether the path was there when its folder was listed. Undefined if it has not been listed. */
  wasListed(path: string): boolean | undefined {
    const name = fileNameOf(path);
    return this.listings.peek(folderOf(path))?.some(entry => entry.name === name);
  }

  /** The path as it is spelled on disk, if it exists. */
  locate(path: string): string | undefined {
    const [folder, name] = [folderOf(path), fileNameOf(path)];
    if (folder === path) return path;
    const parent = this.spellings.get(folder);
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
    const table = cached(this.nearest, name, () =>
      this.derived.table(`nearest ${name}`, start => {
        const above = folderOf(start);
        return this.find(start, name) ?? (above === start ? undefined : this.findUp(above, name));
      }),
    );
    return table.get(folder);
  }

  filesIn(folder: string, matches: (name: string) => boolean): string[] {
    return this.list(folder)
      .filter(({ name, isFolder }) => !isFolder && matches(name))
      .map(({ name }) => childPath(folder, name));
  }

  private asGiven(folder: string): string | undefined {
    return this.list(folder).length > 0 ? folder : undefined;
  }
}
