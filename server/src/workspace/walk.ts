import type { Derivations, DerivedTable } from '../collections/derivations';
import { CONFIGURATION_NAME } from '../configuration/configuration';
import type { FileSystem, FolderEntry } from '../files/file-system';
import type { Folders } from '../files/folders';
import { childPath, fileNameOf, folderOf, foldersUpFrom, isInside } from '../files/paths';
import { formatFor } from '../formats/index';
import { GitIgnores } from './git/ignores';

const SKIPPED = /^(bin|obj|node_modules|\.git|\.vs)$/i;

const isRelevant = (fileName: string): boolean => fileName === CONFIGURATION_NAME || formatFor(fileName) !== undefined;

/** The paths directly in a folder that a walk takes. */
interface Step {
  readonly files: readonly string[];
  readonly folders: readonly string[];
}

/** Lists the files that can hold switches, leaving out build output and whatever is ignored or excluded. */
export class Walker {
  private readonly git: GitIgnores;
  private readonly steps: DerivedTable<Step>;
  private readonly stepsWithIgnored: DerivedTable<Step>;

  constructor(
    files: FileSystem,
    private readonly folders: Folders,
    derived: Derivations,
    /** The test for what the configuration excludes of a folder's entries. */
    private readonly exclusionIn: (folder: string) => (path: string) => boolean,
  ) {
    this.git = new GitIgnores(files, folders, derived);
    this.steps = derived.table('walk', folder => this.stepInto(folder, this.git.in(folder)));
    this.stepsWithIgnored = derived.table('walk with ignored files', folder => this.stepInto(folder, () => false));
  }

  /** Yields each folder's files. The root itself is taken even if it is ignored, since someone asked for it. */
  *walk(root: string): Generator<readonly string[]> {
    const steps = this.git.cover(root) ? this.stepsWithIgnored : this.steps;
    const pending = [root];
    for (let folder = pending.pop(); folder !== undefined; folder = pending.pop()) {
      const { files, folders } = steps.get(folder);
      yield files;
      for (const path of folders.toReversed()) pending.push(path);
    }
  }

  /** Whether a walk from the root would come upon the file. */
  reaches(root: string, path: string): boolean {
    if (!isInside(root, path) || this.exclusionIn(folderOf(path))(path)) return false;
    const between = foldersUpFrom(folderOf(path)).filter(folder => folder !== root && isInside(root, folder));
    return (
      !between.some(folder => SKIPPED.test(fileNameOf(folder))) &&
      (this.git.cover(root) || !this.git.in(folderOf(path))({ name: fileNameOf(path), isFolder: false }))
    );
  }

  private stepInto(folder: string, isIgnored: (entry: FolderEntry) => boolean): Step {
    const files: string[] = [];
    const folders: string[] = [];
    const isExcluded = this.exclusionIn(folder);
    for (const entry of this.folders.list(folder)) {
      const { name, isFolder } = entry;
      if (isFolder ? SKIPPED.test(name) : !isRelevant(name)) continue;
      const path = childPath(folder, name);
      if (!isExcluded(path) && !isIgnored(entry)) (isFolder ? folders : files).push(path);
    }
    return { files, folders };
  }
}
