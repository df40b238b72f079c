export interface FileContent {
  readonly text: string;
  /** As stored on disk, in iconv's spelling. */
  readonly encoding?: string | undefined;
  /** The file is past the size limit, and `text` holds only its beginning. */
  readonly truncated?: boolean;
}

export interface FolderEntry {
  readonly name: string;
  readonly isFolder: boolean;
}

/** All that the core knows of the outside. Paths are absolute and use `/`. What can't be read does not exist. */
export interface FileSystem {
  read(path: string): FileContent | undefined;
  /** For the few files that are not text. */
  readBytes?(path: string): Uint8Array | undefined;
  list(folder: string): readonly FolderEntry[];
}
