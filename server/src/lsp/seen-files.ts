import type { FileContent, FileSystem, FolderEntry } from '../files/file-system';
import { childPath, folderOf } from '../files/paths';
import type { PathChange } from '../service';

/** A file system that can tell cheaply whether something has changed. */
export interface StampedFiles extends FileSystem {
  /** Differs after any change to a file, or to the names in a folder. Undefined if nothing is there. */
  stampOf?(path: string): string | undefined;
}

interface Listing {
  readonly stamp: string | undefined;
  readonly entries: readonly FolderEntry[];
}

/** Remembers the state in which each file and folder was read, to find the changes that nobody reported. */
export class SeenFiles implements FileSystem {
  /** The folders that were looked into, and whether a file in them was read. */
  readonly folders = new Map<string, boolean>();
  onNewFolder: ((folder: string) => void) | undefined;
  private readonly stamps = new Map<string, string | undefined>();
  private readonly listings = new Map<string, Listing>();

  constructor(private readonly disk: StampedFiles) {}

  read(path: string): FileContent | undefined {
    this.stamp(path);
    const content = this.disk.read(path);
    if (content) this.note(folderOf(path), true);
    return content;
  }

  readBytes(path: string): Uint8Array | undefined {
    this.stamp(path);
    return this.disk.readBytes?.(path);
  }

  list(folder: string): readonly FolderEntry[] {
    if (this.listings.has(folder)) return this.disk.list(folder);
    const stamp = this.disk.stampOf?.(folder);
    const entries = this.disk.list(folder);
    this.listings.set(folder, { stamp, entries });
    if (entries.length > 0) this.note(folder, false);
    return entries;
  }

  /** To be called once nothing depends any more on what was read from the path. */
  forget(path: string): void {
    this.stamps.delete(path);
  }

  /** What has changed since it was read: among some files, or else anywhere. */
  changes(among?: readonly string[]): Map<string, PathChange> {
    const changes = new Map<string, PathChange>();
    for (const path of among ?? this.stamps.keys()) {
      const stamp = this.disk.stampOf?.(path);
      if (this.stamps.has(path) && stamp !== this.stamps.get(path)) changes.set(path, stamp ? 'changed' : 'deleted');
    }
    for (const folder of among?.map(folderOf) ?? this.listings.keys()) this.addListingChanges(folder, changes);
    return changes;
  }

  /** The first stamp stays: what was derived from the first read does not change with a second. */
  private stamp(path: string): void {
    if (!this.stamps.has(path)) this.stamps.set(path, this.disk.stampOf?.(path));
  }

  private addListingChanges(folder: string, changes: Map<string, PathChange>): void {
    const known = this.listings.get(folder);
    const stamp = this.disk.stampOf?.(folder);
    if (!known || known.stamp === stamp) return;
    const entries = this.disk.list(folder);
    this.listings.set(folder, { stamp, entries });
    const gone = new Set(known.entries.map(({ name }) => name));
    for (const { name } of entries) if (!gone.delete(name)) changes.set(childPath(folder, name), 'created');
    for (const name of gone) changes.set(childPath(folder, name), 'deleted');
  }

  private note(folder: string, hasReadFile: boolean): void {
    const known = this.folders.get(folder);
    if (known === true || known === hasReadFile) return;
    this.folders.set(folder, hasReadFile);
    this.onNewFolder?.(folder);
  }
}
