import type { Catalog } from '../catalog/catalog';
import {
  CONFIGURATION_NAME,
  defaultConfiguration,
  loadConfiguration,
  type Configuration,
} from '../configuration/configuration';
import { formatFor } from '../formats';
import { tooLarge, unreadDocument } from '../formats/limits';
import type { Format, Surroundings, SwitchDocument } from '../formats/model';
import { isMsbuildDocument, isProjectFile, msbuild } from '../formats/msbuild';
import { runtimeconfig } from '../formats/runtimeconfig';
import { isSourcePath } from '../source/languages';
import { SourceIndex } from '../source/source-index';
import { cached } from '../text/collections';
import type { FileSystem } from '../text/file-system';
import { LIMITS } from '../text/limits';
import { fileNameOf, folderOf } from '../text/paths';
import type { BuildEnvironment } from './build';
import { CodeFacts } from './code';
import { Folders } from './folders';
import { Projects } from './projects';
import { Walker } from './walk';

export interface WorkspaceOptions {
  /** The folders whose source code and projects count. */
  readonly roots: readonly string[];
  /** The MSBuild configuration to evaluate projects for, if one was chosen. */
  readonly configuration?: string | undefined;
}

/** Everything that is known about a set of folders. It reads files on demand, and forgets what a change outdates. */
export class Workspace {
  readonly source: SourceIndex;
  folders!: Folders;
  walker!: Walker;
  projects!: Projects;
  private readonly documents = new Map<string, SwitchDocument | undefined>();
  private readonly configurations = new Map<string | undefined, Configuration>();
  private listing: readonly string[] | undefined;
  private sources = new Set<string>();
  private codeFacts: CodeFacts | undefined;
  private hasBeenIndexed = false;
  private sourcesAreListed = false;

  constructor(
    readonly files: FileSystem,
    private options: WorkspaceOptions,
  ) {
    this.source = new SourceIndex(path => files.read(path)?.text);
    this.foldersChanged();
  }

  get roots(): readonly string[] {
    return this.options.roots;
  }

  setRoots(roots: readonly string[]): void {
    this.options = { ...this.options, roots };
    this.hasBeenIndexed = false;
    this.foldersChanged();
  }

  /** A file's content changed. */
  fileChanged(path: string): void {
    const name = fileNameOf(path);
    const document = this.documents.get(path);
    this.documents.delete(path);
    if (isSourcePath(name)) {
      if (this.sources.has(path)) this.source.update(path);
    } else if (name === '.gitignore' || [...this.configurations.values()].some(({ inputs }) => inputs.includes(path))) {
      this.foldersChanged();
    } else if (msbuild.matches(name) || document?.role === 'msbuild' || /^packages\.config$/i.test(name)) {
      this.projectsChanged();
    }
  }

  /** Files or folders came or went. */
  foldersChanged(): void {
    this.folders = new Folders(this.files);
    this.walker = new Walker(this.files, this.folders, path => this.configurationFor(path).excludes(path));
    this.documents.clear();
    this.configurations.clear();
    this.listing = undefined;
    this.sourcesAreListed = false;
    this.projectsChanged();
  }

  private projectsChanged(): void {
    let all: readonly string[] | undefined;
    this.projects = new Projects(
      this.folders,
      path => this.environmentFor(path),
      () => (all ??= this.allFiles().filter(isProjectFile)),
    );
    this.codeFacts = undefined;
    // Whether a JSON file is a template depends on the projects.
    this.forgetDocuments(path => /\.json$/i.test(path));
  }

  private forgetDocuments(matches: (path: string) => boolean): void {
    for (const path of this.documents.keys()) if (matches(path)) this.documents.delete(path);
  }

  /** Whether the source code has been read once. Until then, a name that is not known may still be declared. */
  get isIndexed(): boolean {
    return this.hasBeenIndexed;
  }

  get needsIndexing(): boolean {
    return !this.sourcesAreListed || !this.source.settled;
  }

  /** Brings the source index up to date in small steps. After a change, begin anew. */
  *index(): Generator<void> {
    if (!this.sourcesAreListed) {
      const listing = [...(this.listing ?? [])];
      for (const path of this.listing ? [] : this.walkRoots()) if (listing.push(path) % 64 === 0) yield;
      this.listing = listing;
      const sources = new Set(listing.filter(isSourcePath));
      for (const path of this.sources) if (!sources.has(path)) this.source.remove(path);
      for (const path of sources) if (!this.sources.has(path)) this.source.update(path);
      this.sources = sources;
      this.sourcesAreListed = true;
    }
    yield* this.source.settle();
    // What a source file says can depend on constants and wrappers in others.
    this.forgetDocuments(isSourcePath);
    this.hasBeenIndexed = true;
  }

  indexNow(): void {
    const steps = this.index();
    while (!steps.next().done);
  }

  /** Every file under the roots that can hold switches. */
  allFiles(): readonly string[] {
    return (this.listing ??= [...this.walkRoots()]);
  }

  private *walkRoots(): Generator<string> {
    const roots = [...new Set(this.roots)];
    const outermost = roots.filter(
      root => !roots.some(other => other !== root && this.walker.reaches(other, `${root}/file`)),
    );
    for (const root of outermost) yield* this.walker.walk(root);
  }

  get code(): CodeFacts {
    const { uses } = this.source;
    if (this.codeFacts?.uses !== uses)
      this.codeFacts = new CodeFacts(uses, folder => this.projects.projectFolderOf(folder));
    return this.codeFacts;
  }

  configurationFor(path: string): Configuration {
    const file = this.folders.findUp(folderOf(path), CONFIGURATION_NAME);
    return cached(this.configurations, file, () =>
      file ? loadConfiguration(this.files, file) : defaultConfiguration(),
    );
  }

  /** The built-in switches, the team's, and those that the source code declares. */
  catalogFor(path: string): Catalog {
    return this.code.extend(this.configurationFor(path).catalog);
  }

  document(path: string): SwitchDocument | undefined {
    const own = this.configurationFor(path).documents.find(document => document.path === path);
    if (own) return own;
    const format = this.formatOf(path);
    return format && this.parse(path, format);
  }

  /** The document that a file would be with another text. */
  draft(path: string, text: string): SwitchDocument | undefined {
    return this.formatOf(path)?.parse({ path, text }, this.surroundingsOf(path));
  }

  private formatOf(path: string): Format | undefined {
    // Asking the projects is slow, and most JSON files are plainly something else.
    const isTemplate = () =>
      /\.json$/i.test(path) && this.files.read(path)?.text.includes('configProperties') && this.isTemplate(path);
    return formatFor(fileNameOf(path)) ?? (isTemplate() ? runtimeconfig : undefined);
  }

  private surroundingsOf(path: string): Surroundings {
    const { catalog } = this.configurationFor(path);
    return { catalog, source: this.source, isTemplate: file => this.isTemplate(file) };
  }

  private parse(path: string, format: Format): SwitchDocument | undefined {
    return cached(this.documents, path, () => {
      const content = this.files.read(path);
      if (!content) return undefined;
      const surroundings = this.surroundingsOf(path);
      if (!content.truncated && content.text.length <= LIMITS.fileBytes)
        return format.parse({ ...content, path }, surroundings);
      // Its beginning shows whether the file is ours at all.
      const role = format.parse({ text: content.text.slice(0, 4096), path }, surroundings)?.role;
      return role && role !== 'source' ? unreadDocument(path, '', role, tooLarge()) : undefined;
    });
  }

  private isTemplate(path: string): boolean {
    return this.projects.buildsNear(folderOf(path)).some(build => build.template === path);
  }

  private environmentFor(project: string): BuildEnvironment {
    return {
      folders: this.folders,
      catalog: this.configurationFor(project).catalog,
      configuration: this.options.configuration,
      readText: path => this.files.read(path)?.text,
      // An import may have any name.
      load: path => {
        const document = (formatFor(fileNameOf(path)) ?? msbuild) === msbuild ? this.parse(path, msbuild) : undefined;
        return document && isMsbuildDocument(document) ? document : undefined;
      },
    };
  }
}
