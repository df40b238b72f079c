import type { Catalog } from '../catalog/catalog';
import type { Platform } from '../catalog/facts';
import { cached } from '../collections/caching';
import type { Derivations, DerivedTable } from '../collections/derivations';
import type { Folders } from '../files/folders';
import { fileNameOf, folderOf, isInside } from '../files/paths';
import type { Build } from '../msbuild/build';
import { parseAssetsFile } from '../packages/assets-file';
import { graphOf, mayBeComplete, type GraphSources, type PackageGraph } from '../packages/graph';
import type { PackageHost } from '../packages/host';
import { isCatalogName, type Library } from '../packages/library';
import type { LibrarySwitches } from '../packages/library-switches';
import { parseLockFile } from '../packages/lock-file';
import { paketRequests, parsePaketLock } from '../packages/paket';
import { mayLoadPlugIns } from '../packages/plug-ins';
import type { PackageScanner } from '../packages/scanner';
import type { Target } from '../runtime/target';
import { isSourcePath } from '../source/languages';
import type { Projects } from './projects';
import type { RecordedFiles } from './recorded-files';

export interface WorkspaceParts {
  readonly files: RecordedFiles;
  readonly folders: Folders;
  readonly projects: Projects;
  readonly derived: Derivations;
  allFiles(): readonly string[];
}

const SCANS_INPUT = 'package scans';

/** Past this many, working out graphs is itself too slow for a keystroke. */
export const FEW_BUILDS = 32;

/** The packages of builds, and the switches that they read. Nothing is read until a question needs it. */
export class Packages {
  readonly graphOf: (build: Build) => PackageGraph;
  private readonly sources: GraphSources;
  private readonly graphs: DerivedTable<PackageGraph | undefined>;
  private readonly loaders: DerivedTable<boolean>;
  /** The projects whose graphs are wanted, and left to the background. */
  private readonly waiting = new Set<string>();

  /** @param onQueued hears of graphs that are left to the background. Without it, none is. */
  constructor(
    private readonly parts: WorkspaceParts,
    readonly scanner: PackageScanner,
    private readonly onQueued?: () => void,
  ) {
    const dependencies = tableOfBuilds(parts, 'dependencies', build => build.dependencies());
    this.sources = { ...sourcesOf(parts, scanner.host), dependenciesOf: dependencies.of };
    ({ table: this.graphs, of: this.graphOf } = tableOfBuilds(parts, 'graphs', build => graphOf(build, this.sources)));
    this.loaders = parts.derived.table('plug-in loaders', folder =>
      parts
        .allFiles()
        .some(
          path => isInside(folder, path) && isSourcePath(path) && mayLoadPlugIns(parts.files.read(path)?.text ?? ''),
        ),
    );
  }

  get isBusy(): boolean {
    return this.waiting.size > 0 || this.scanner.isBusy;
  }

  mayBeComplete(build: Build): boolean {
    return mayBeComplete(build, this.sources);
  }

  /** A build with all its packages, not only those that it names. They are worked out when they are first read. */
  platformOf(build: Build, target: Target | undefined): Platform {
    const { graphOf } = this;
    return {
      project: build.project,
      target,
      get packages() {
        return graphOf(build).packages;
      },
    };
  }

  /** Undefined while the scan waits its turn. */
  switchesOf(build: Build): LibrarySwitches | undefined {
    this.parts.derived.dependOn(SCANS_INPUT);
    return this.scanner.switchesOf(this.graphOf(build).libraries());
  }

  /** The catalog with the switches of the builds' libraries, as far as they have been read. */
  extend(catalog: Catalog, builds: readonly Build[]): { catalog: Catalog; isComplete: boolean } {
    const unread = builds.filter(build => !this.graphs.peek(keyOf(this.parts, build)));
    if (this.onQueued && unread.length > FEW_BUILDS) {
      for (const { project } of unread) this.waiting.add(project);
      this.onQueued();
      return { catalog, isComplete: false };
    }
    const found = new Set(builds.map(build => this.switchesOf(build)));
    return {
      catalog: [...found].reduce((extended, switches) => switches?.extend(extended) ?? extended, catalog),
      isComplete: !found.has(undefined),
    };
  }

  /** Whether the code in a project's folder loads assemblies by itself. */
  mayLoadPlugIns(project: string): boolean {
    return this.loaders.get(folderOf(project));
  }

  /** Does the work that waits, in small steps. */
  *work(): Generator<void> {
    for (const project of this.waiting) {
      this.waiting.delete(project);
      for (const build of this.parts.projects.buildsOf(project)) this.switchesOf(build);
      yield;
    }
    yield* this.scanner.work();
    this.parts.derived.outdate([SCANS_INPUT]);
  }
}

const keyOf = ({ projects }: WorkspaceParts, build: Build): string =>
  `${projects.buildsOf(build.project).indexOf(build)} ${build.project}`;

/** A value for each build. One that is no project's own, as after retargeting, lives only as long as its build. */
function tableOfBuilds<Value>(parts: WorkspaceParts, name: string, compute: (build: Build) => Value) {
  const table = parts.derived.table(name, key => {
    const build = parts.projects.buildsOf(key.slice(key.indexOf(' ') + 1))[parseInt(key)];
    return build && compute(build);
  });
  const others = new WeakMap<Build, Value>();
  return { table, of: (build: Build) => table.get(keyOf(parts, build)) ?? cached(others, build, () => compute(build)) };
}

function sourcesOf(
  { files, folders, projects, derived }: WorkspaceParts,
  host: PackageHost,
): Omit<GraphSources, 'dependenciesOf'> {
  const textOf = (path: string) => files.read(path)?.text;
  // A package never changes once it is restored, so its folder is not among those to watch.
  const findPackage = (candidates: readonly string[]) =>
    (candidates.length > 1 ? candidates.find(folder => host.open(`${folder}/.nupkg.metadata`)) : undefined) ??
    candidates[0] ??
    '/';
  const assetsFiles = derived.table('assets files', path => parseAssetsFile(textOf(path), findPackage));
  const lockFiles = derived.table('lock files', path => parseLockFile(textOf(path)));
  const paketLocks = derived.table('paket locks', path => parsePaketLock(textOf(path) ?? ''));
  return {
    buildsOf: project => projects.buildsOf(project),
    assetsFile: path => assetsFiles.get(path),
    lockFile: path => lockFiles.get(path),
    paketRequests(project) {
      const folder = folderOf(project);
      const references =
        folders.find(folder, `${fileNameOf(project)}.paket.references`) ?? folders.find(folder, 'paket.references');
      const lock = references && folders.findUp(folder, 'paket.lock');
      return lock ? paketRequests(textOf(references) ?? '', paketLocks.get(lock)) : [];
    },
    looseLibrary(written, owner): Library {
      const assemblies = written.map(path => folders.locate(path) ?? path);
      for (const path of assemblies) files.dependOn(path);
      return {
        id: owner?.id ?? fileNameOf(assemblies[0] ?? '').replace(/\.\w+$/, ''),
        version: owner?.version,
        key: assemblies.flatMap(path => [path, host.open(path)?.stamp]).join(),
        assemblies,
        catalogs: owner ? folders.filesIn(folders.locate(owner.folder) ?? owner.folder, isCatalogName) : [],
      };
    },
  };
}
