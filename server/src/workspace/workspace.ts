import { builtInCatalog } from '../catalog/built-in';
import type { Catalog } from '../catalog/catalog';
import { Derivations, type DerivedValue } from '../collections/derivations';
import { finish } from '../collections/steps';
import type { Configuration } from '../configuration/configuration';
import type { FileSystem } from '../files/file-system';
import { Folders } from '../files/folders';
import { Overlay, type TextChanges } from '../files/overlay';
import { folderOf, foldersUpFrom } from '../files/paths';
import type { SwitchDocument } from '../model/document';
import type { BuildEnvironment } from '../msbuild/build';
import { NO_BINARIES, type PackageHost } from '../packages/host';
import { PackageScanner } from '../packages/scanner';
import { SourceIndex, type IndexOptions } from '../source/source-index';
import { CodeFacts } from './code';
import { Documents } from './documents';
import { IndexedSources } from './indexed-sources';
import { Layout } from './layout';
import { Packages } from './packages';
import { Projects } from './projects';
import { contentInput, listingInput, RecordedFiles, treeInput } from './recorded-files';

export interface WorkspaceOptions {
  /** The folders whose source code and projects count. */
  readonly roots: readonly string[];
  /** The MSBuild configuration to evaluate projects for, if one was chosen. */
  readonly configuration?: string | undefined;
  /** Without it, no package's files are read. */
  readonly packages?: PackageHost | undefined;
  /** It serves one command, so it spends memory for a moment rather than time on preparing for edits. */
  readonly isShortLived?: boolean;
}

export type PathChange = 'created' | 'changed' | 'deleted';

/** What a draft is made from. */
interface DraftBase {
  readonly workspace: Workspace;
  readonly changes: TextChanges;
}

/** In characters. All the source code of most repositories fits. */
const ROOM_FOR_TEXTS = 64 * 1024 ** 2;

const indexOptionsFor = ({ isShortLived }: WorkspaceOptions): IndexOptions => ({
  watched: builtInCatalog()
    .disablingCalls()
    .flatMap(({ disablesCall }) => disablesCall ?? []),
  roomForTexts: isShortLived ? ROOM_FOR_TEXTS : 0,
});

const ROOTS_INPUT = 'roots';
const INDEX_INPUT = 'source index';

/**
 * Everything that is known about a set of folders. It reads files on demand and records each read, so that a change
 * outdates what was derived from that path and nothing else. Whatever is cached belongs in a table of `derived`.
 */
export class Workspace {
  readonly derived: Derivations;
  readonly files: RecordedFiles;
  readonly folders: Folders;
  readonly projects: Projects;
  readonly packages: Packages;
  private readonly layout: Layout;
  private readonly documents: Documents;
  private readonly sources: IndexedSources;
  private readonly codeFacts: DerivedValue<CodeFacts>;

  constructor(
    private readonly fileSystem: FileSystem,
    private options: WorkspaceOptions,
    private readonly base?: DraftBase,
  ) {
    const readText = (path: string) => fileSystem.read(path)?.text;
    const sources =
      base?.workspace.sources.withChanges(base.changes, readText) ??
      new IndexedSources(new SourceIndex(readText, indexOptionsFor(options)));
    const derived = base?.workspace.forkFor(base.changes, sources) ?? new Derivations();
    this.sources = sources;
    this.derived = derived;
    this.files = new RecordedFiles(fileSystem, derived);
    this.folders = new Folders(this.files, derived);
    this.layout = new Layout(this.files, this.folders, derived, () => this.roots);
    this.projects = new Projects(
      this.folders,
      derived,
      project => this.environmentFor(project),
      () => this.allFiles(),
    );
    this.packages = base
      ? new Packages(this, base.workspace.packages.scanner)
      : new Packages(this, new PackageScanner(options.packages ?? NO_BINARIES), options.packages?.onScanQueued);
    this.documents = new Documents(this.files, derived, path => ({
      catalog: this.configurationFor(path).catalog,
      sourceIndex: () => this.source,
      isTemplate: file => this.projects.buildsNear(folderOf(file)).some(build => build.template === file),
    }));
    this.codeFacts = derived.value('code', () => new CodeFacts(this.source.uses, this.projects));
  }

  get roots(): readonly string[] {
    this.derived.dependOn(ROOTS_INPUT);
    return this.options.roots;
  }

  get source(): SourceIndex {
    this.derived.dependOn(INDEX_INPUT);
    return this.sources.index;
  }

  get code(): CodeFacts {
    return this.codeFacts.get();
  }

  /** Every file under the roots that can hold switches. */
  allFiles(): readonly string[] {
    return this.layout.allFiles.get();
  }

  configurationFor(path: string): Configuration {
    return this.layout.configurationFor(path);
  }

  /** The built-in switches, the team's, and those that the source code declares. */
  catalogFor(path: string): Catalog {
    return this.code.extend(this.configurationFor(path).catalog);
  }

  document(path: string): SwitchDocument | undefined {
    return this.configurationFor(path).documents.find(document => document.path === path) ?? this.documents.get(path);
  }

  /** The document that a file would be with another text. */
  documentWith(path: string, text: string): SwitchDocument | undefined {
    return this.documents.documentWith(path, text);
  }

  /**
   * The workspace as it would be after some changes, good until this one changes. It takes over what is known here
   * by now and does not depend on them, so ask this workspace first when comparing the two.
   */
  withChanges(changes: TextChanges): Workspace {
    if (this.base) return this.base.workspace.withChanges(new Map([...this.base.changes, ...changes]));
    return new Workspace(new Overlay(this.fileSystem, changes), this.options, { workspace: this, changes });
  }

  /** Takes in that a file or a folder changed, came or went, and says whether anything known depended on it. */
  pathChanged(path: string, change: PathChange = 'changed'): boolean {
    if (change === 'created' && this.files.foldersRead.has(path)) this.sources.folderReplaced(path);
    const wasIndexed = this.sources.fileChanged(path);
    return this.derived.outdate(this.inputsChangedBy(path, change)) || wasIndexed;
  }

  setRoots(roots: readonly string[]): void {
    this.options = { ...this.options, roots };
    this.sources.isComplete = false;
    this.derived.outdate([ROOTS_INPUT, INDEX_INPUT]);
  }

  /** Whether the source code has been read once. Until then, a name that is not known may still be declared. */
  get isIndexed(): boolean {
    this.derived.dependOn(INDEX_INPUT);
    return this.sources.isComplete;
  }

  get needsIndexing(): boolean {
    return !this.sources.isCurrentFor(this.layout.allFiles.peek());
  }

  /** Brings the source index up to date in small steps. After a change, begin anew. */
  *index(): Generator<void> {
    // Listing folders is the slow part of a walk, so that is done in steps first.
    if (!this.layout.allFiles.peek()) for (const walk = this.layout.walk(); !walk.next().done;) yield;
    yield* this.sources.settle(this.allFiles());
    this.derived.outdate([INDEX_INPUT]);
  }

  indexNow(): void {
    finish(this.index());
  }

  private inputsChangedBy(path: string, change: PathChange): string[] {
    const inputs = [contentInput(path)];
    if (change !== 'changed') inputs.push(treeInput(path));
    if (change === 'deleted') return this.folders.wasListed(path) ? [...inputs, listingInput(folderOf(path))] : inputs;
    // A new file may lie in folders that are new too.
    for (const entry of foldersUpFrom(path).slice(0, -1)) {
      const wasListed = this.folders.wasListed(entry);
      if (wasListed) break;
      if (wasListed === false) inputs.push(listingInput(folderOf(entry)));
    }
    return inputs;
  }

  private forkFor(changes: TextChanges, sources: IndexedSources): Derivations {
    const inputs = [...changes].flatMap(([path, text]) =>
      this.inputsChangedBy(path, text === undefined ? 'deleted' : 'changed'),
    );
    return this.derived.fork(sources === this.sources ? inputs : [...inputs, INDEX_INPUT]);
  }

  private environmentFor(project: string): BuildEnvironment {
    const { catalog, properties } = this.configurationFor(project);
    return {
      folders: this.folders,
      catalog,
      properties,
      configuration: this.options.configuration,
      readText: path => this.files.read(path)?.text,
      load: path => this.documents.imported(path),
    };
  }
}
