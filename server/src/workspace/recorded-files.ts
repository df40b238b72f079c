import type { Derivations, DerivedTable } from '../collections/derivations';
import type { FileContent, FileSystem, FolderEntry } from '../files/file-system';
import { folderOf } from '../files/paths';

// A change may be reported in another letter case than the path was read in. Outdating too much does no harm.
export const contentInput = (path: string): string => `content ${path.toLowerCase()}`;
export const listingInput = (folder: string): string => `listing ${folder.toLowerCase()}`;
/** Whatever was read at any depth below a folder. */
export const treeInput = (folder: string): string => `tree ${folder.toLowerCase()}`;

/** Records each read as an input of the value that is being computed. A file that is missing counts too. */
export class RecordedFiles implements FileSystem {
  /** The folders in which anything was read or looked for. */
  readonly foldersRead = new Set<string>();
  private readonly trees: DerivedTable<void>;

  constructor(
    private readonly files: FileSystem,
    private readonly derived: Derivations,
  ) {
    this.trees = derived.table('trees', folder => {
      derived.dependOn(treeInput(folder));
      if (folderOf(folder) !== folder) this.trees.get(folderOf(folder));
    });
  }

  read(path: string): FileContent | undefined {
    this.dependOn(path);
    return this.files.read(path);
  }

  /** For a file that is read in some other way. */
  dependOn(path: string): void {
    this.record(contentInput(path), folderOf(path));
  }

  readBytes(path: string): Uint8Array | undefined {
    this.dependOn(path);
    return this.files.readBytes?.(path);
  }

  list(folder: string): readonly FolderEntry[] {
    this.record(listingInput(folder), folder);
    return this.files.list(folder);
  }

  private record(input: string, folder: string): void {
    this.derived.dependOn(input);
    this.foldersRead.add(folder);
    this.trees.get(folder);
  }
}
