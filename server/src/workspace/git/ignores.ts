import type { Derivations, DerivedTable } from '../../collections/derivations';
import type { FileSystem, FolderEntry } from '../../files/file-system';
import type { Folders } from '../../files/folders';
import { childPath, fileNameOf, folderOf } from '../../files/paths';
import { IgnoreFile } from './ignore-file';
import { repositoryAt, trackedIn, type Repository } from './repository';

/** What decides about the entries of one folder. */
interface Scope {
  readonly repository: Repository | undefined;
  /** Nearest first. */
  readonly ignoreFiles: readonly IgnoreFile[];
  /** The folder matches a pattern, or one above it does. No `!` can take that back. */
  readonly isMatched: boolean;
}

/** Says what git ignores: whatever matches the patterns, and is not tracked. */
export class GitIgnores {
  private readonly scopes: DerivedTable<Scope>;
  private readonly tracked: DerivedTable<(path: string) => boolean>;

  constructor(
    private readonly files: FileSystem,
    private readonly folders: Folders,
    derived: Derivations,
  ) {
    this.scopes = derived.table('git scopes', folder => this.scopeOf(folder));
    this.tracked = derived.table('tracked files', root => trackedIn(files, repositoryAt(files, root)));
  }

  /** The test for the entries of a folder. */
  in(folder: string): (entry: FolderEntry) => boolean {
    const scope = this.scopes.get(folder);
    const { repository } = scope;
    return entry =>
      matches(scope, folder, entry) &&
      !(repository && this.tracked.get(repository.root)(childPath(folder, entry.name)));
  }

  /** Whether the patterns cover all that is in a folder. */
  cover(folder: string): boolean {
    return this.scopes.get(folder).isMatched;
  }

  private scopeOf(folder: string): Scope {
    const scope = this.inheritedBy(folder);
    const path = this.folders.find(folder, '.gitignore');
    const text = path && this.files.read(path)?.text;
    if (!text) return scope;
    // Outside a repository, ask the file system as `git init` would.
    const ignoresCase = scope.repository?.ignoresCase ?? this.files.read(childPath(folder, '.GitIgnore')) !== undefined;
    return { ...scope, ignoreFiles: [new IgnoreFile(folder, text, ignoresCase), ...scope.ignoreFiles] };
  }

  private inheritedBy(folder: string): Scope {
    if (this.folders.find(folder, '.git') !== undefined) {
      const repository = repositoryAt(this.files, folder);
      const { excludes, ignoresCase } = repository;
      const ignoreFiles = excludes ? [new IgnoreFile(folder, excludes, ignoresCase)] : [];
      return { repository, ignoreFiles, isMatched: false };
    }
    const above = folderOf(folder);
    if (above === folder) return { repository: undefined, ignoreFiles: [], isMatched: false };
    const outer = this.scopes.get(above);
    return matches(outer, above, { name: fileNameOf(folder), isFolder: true }) ? { ...outer, isMatched: true } : outer;
  }
}

/** The nearest file that says anything decides. */
function matches({ ignoreFiles, isMatched }: Scope, folder: string, entry: FolderEntry): boolean {
  if (isMatched) return true;
  for (const file of ignoreFiles) {
    const isIgnored = file.ignores(folder, entry);
    if (isIgnored !== undefined) return isIgnored;
  }
  return false;
}
