import type { FileContent, FileSystem, FolderEntry } from './file-system';
import { childPath, isInside } from './paths';

/** New texts by path. Undefined stands for a file that is deleted. */
export type TextChanges = ReadonlyMap<string, string | undefined>;

/** A file system as it would be after some changes. */
export class Overlay implements FileSystem {
  constructor(
    private readonly base: FileSystem,
    private readonly changes: TextChanges,
  ) {}

  read(path: string): FileContent | undefined {
    if (!this.changes.has(path)) return this.base.read(path);
    const text = this.changes.get(path);
    return text === undefined ? undefined : { text, encoding: this.base.read(path)?.encoding };
  }

  readBytes(path: string): Uint8Array | undefined {
    return this.base.readBytes?.(path);
  }

  list(folder: string): readonly FolderEntry[] {
    const entries = new Map(this.base.list(folder).map(entry => [entry.name, entry]));
    for (const [path, text] of this.changes) {
      if (path === folder || !isInside(folder, path)) continue;
      const [name = '', ...below] = path.slice(childPath(folder, '').length).split('/');
      if (text !== undefined) entries.set(name, { name, isFolder: below.length > 0 });
      else if (below.length === 0) entries.delete(name);
    }
    return [...entries.values()];
  }
}
