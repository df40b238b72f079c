import type { TextDocument } from 'vscode-languageserver-textdocument';
import type { FileContent, FileSystem, FolderEntry } from '../files/file-system';
import { fileNameOf, folderOf, isJsonPath } from '../files/paths';

/** The disk, with the editor's unsaved text laid over it. */
export class OpenFiles implements FileSystem {
  private readonly open = new Map<string, { document: TextDocument; encoding: string | undefined }>();

  constructor(private readonly disk: FileSystem) {}

  get paths(): string[] {
    return [...this.open.keys()];
  }

  documentAt(path: string): TextDocument | undefined {
    return this.open.get(path)?.document;
  }

  /** Also to be called when an open file changes on disk, since it may have been saved in another encoding. */
  add(path: string, document: TextDocument): void {
    this.open.set(path, { document, encoding: this.disk.read(path)?.encoding });
  }

  delete(path: string): void {
    this.open.delete(path);
  }

  read(path: string): FileContent | undefined {
    const file = this.open.get(path);
    if (!file) return this.disk.read(path);
    const text = file.document.getText();
    // Some editors pass on the byte order mark, which .NET skips. A space in its place keeps every offset.
    return { text: isJsonPath(path) ? text.replace(/^\ufeff/, ' ') : text, encoding: file.encoding };
  }

  readBytes(path: string): Uint8Array | undefined {
    return this.disk.readBytes?.(path);
  }

  list(folder: string): readonly FolderEntry[] {
    const entries = this.disk.list(folder);
    const unsaved = this.paths
      .filter(path => folderOf(path) === folder)
      .map(fileNameOf)
      .filter(name => !entries.some(entry => entry.name === name));
    return [...entries, ...unsaved.map(name => ({ name, isFolder: false }))];
  }
}
