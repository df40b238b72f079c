import { finish } from '../collections/steps';
import type { TextChanges } from '../files/overlay';
import { isInside } from '../files/paths';
import { isSourcePath } from '../source/languages';
import { SourceIndex } from '../source/source-index';

type ReadText = (path: string) => string | undefined;

/** Keeps the source index in step with the workspace's files. */
export class IndexedSources {
  /** Whether every source file has been read at least once. */
  isComplete = false;
  /** The workspace's files when the index was last given its paths. */
  private allFiles: readonly string[] | undefined;
  private paths: ReadonlySet<string> = new Set();

  constructor(readonly index: SourceIndex) {}

  isCurrentFor(allFiles: readonly string[] | undefined): boolean {
    return this.isComplete && allFiles === this.allFiles && this.index.settled;
  }

  /** Says whether the index has read the file. */
  fileChanged(path: string): boolean {
    if (this.paths.has(path)) this.index.update(path);
    return this.paths.has(path);
  }

  /** A folder that is put back, as on a checkout, has the same files with other content. */
  folderReplaced(folder: string): void {
    for (const path of this.paths) if (isInside(folder, path)) this.index.update(path);
  }

  *settle(allFiles: readonly string[]): Generator<void> {
    if (allFiles !== this.allFiles) {
      const paths = new Set(allFiles.filter(isSourcePath));
      for (const path of this.paths) if (!paths.has(path)) this.index.remove(path);
      for (const path of paths) if (!this.paths.has(path)) this.index.update(path);
      this.allFiles = allFiles;
      this.paths = paths;
    }
    yield* this.index.settle();
    this.isComplete = true;
  }

  /** A settled copy with the changes, or these sources themselves if the changes don't touch them. */
  withChanges(changes: TextChanges, read: ReadText): IndexedSources {
    const changed = [...changes.keys()].filter(isSourcePath);
    if (changed.length === 0) return this;
    const copy = new IndexedSources(this.index.fork(read));
    copy.isComplete = this.isComplete;
    for (const path of changed) copy.index.update(path);
    finish(copy.index.settle());
    return copy;
  }
}
