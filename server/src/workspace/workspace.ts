import type { Catalog } from '../catalog/catalog';
import { lazy } from '../collections/caching';
import type { Configuration } from '../configuration/configuration';
import type { FileSystem } from '../files/file-system';
import type { Folders } from '../files/folders';
import { fileNameOf, folderOf } from '../files/paths';
import { isProjectFile, msbuild } from '../formats/msbuild/index';
import type { SwitchDocument } from '../model/document';
import type { BuildEnvironment } from '../msbuild/build';
import { isSourcePath } from '../source/languages';
import { SourceIndex } from '../source/source-index';
import { CodeFacts } from './code';
import { Documents, isJsonPath } from './documents';
import { Layout } from './layout';
import { Projects } from './projects';

export interface WorkspaceOptions {
  /** The folders whose source code and projects count. */
  readonly roots: readonly string[];
  /** The MSBuild configuration to evaluate projects for, if one was chosen. */
  readonly configuration?: string | undefined;
}

/** Everything that is known about a set of folders. It reads files on demand, and forgets what a change outdates. */
export class Workspace {
  readonly source: SourceIndex;
  private readonly documents: Documents;
  private layout: Layout;
  private evaluated: Projects | undefined;
  private codeFacts: CodeFacts | undefined;
  /** The source files that the index was given, and the layout that they came from. */
  private indexed: { readonly layout?: Layout; readonly paths: ReadonlySet<string> } = { paths: new Set() };
  private hasBeenIndexed = false;

  constructor(
    readonly files: FileSystem,
    private readonly options: WorkspaceOptions,
  ) {
    this.layout = new Layout(files, options.roots);
    this.source = new SourceIndex(path => files.read(path)?.text);
    this.documents = new Documents(files, path => ({
      catalog: this.configurationFor(path).catalog,
      source: this.source,
      isTemplate: file => this.projects.buildsNear(folderOf(file)).some(build => build.template === file),
    }));
  }

  get roots(): readonly string[] {
    return this.layout.roots;
  }

  get folders(): Folders {
    return this.layout.folders;
  }

  get projects(): Projects {
    return (this.evaluated ??= new Projects(
      this.folders,
      project => this.environmentFor(project),
      lazy(() => this.allFiles().filter(isProjectFile)),
    ));
  }

  get code(): CodeFacts {
    const { uses } = this.source;
    if (this.codeFacts?.uses !== uses) {
      this.codeFacts = new CodeFacts(uses, folder => this.projects.projectFolderOf(folder));
    }
    return this.codeFacts;
  }

  allFiles(): readonly string[] {
    return this.layout.allFiles();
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
  draft(path: string, text: string): SwitchDocument | undefined {
    return this.documents.draft(path, text);
  }

  /** A file's content changed. */
  fileChanged(path: string): void {
    const name = fileNameOf(path);
    const kind = this.documents.forget(path)?.kind;
    if (this.indexed.paths.has(path)) this.source.update(path);
    else if (this.layout.dependsOn(path)) this.foldersChanged();
    else if (kind === 'msbuild' || msbuild.matches(name) || /^packages\.config$/i.test(name)) this.projectsChanged();
  }

  /** Files or folders came or went. */
  foldersChanged(roots = this.roots): void {
    if (roots !== this.roots) this.hasBeenIndexed = false;
    this.layout = new Layout(this.files, roots);
    this.documents.forgetAll();
    this.codeFacts = undefined;
    this.projectsChanged();
  }

  private projectsChanged(): void {
    this.evaluated = undefined;
    // Whether a JSON file is a template depends on the projects.
    this.documents.forgetAll(isJsonPath);
  }

  /** Whether the source code has been read once. Until then, a name that is not known may still be declared. */
  get isIndexed(): boolean {
    return this.hasBeenIndexed;
  }

  get needsIndexing(): boolean {
    return this.indexed.layout !== this.layout || !this.source.settled;
  }

  /** Brings the source index up to date in small steps. After a change, begin anew. */
  *index(): Generator<void> {
    const { layout } = this;
    if (this.indexed.layout !== layout) {
      yield* layout.list();
      const [before, paths] = [this.indexed.paths, new Set(layout.allFiles().filter(isSourcePath))];
      for (const path of before) if (!paths.has(path)) this.source.remove(path);
      for (const path of paths) if (!before.has(path)) this.source.update(path);
      this.indexed = { layout, paths };
    }
    yield* this.source.settle();
    // What a source file says can depend on constants and wrappers in others.
    this.documents.forgetAll(isSourcePath);
    this.hasBeenIndexed = true;
  }

  indexNow(): void {
    const steps = this.index();
    while (!steps.next().done);
  }

  private environmentFor(project: string): BuildEnvironment {
    return {
      folders: this.folders,
      catalog: this.configurationFor(project).catalog,
      configuration: this.options.configuration,
      readText: path => this.files.read(path)?.text,
      load: path => this.documents.imported(path),
    };
  }
}
