import { isSharedFramework } from '../catalog/facts';
import { lazy } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import { fileNameOf } from '../files/paths';
import type { Build } from '../msbuild/build';
import type { PackageRequest } from '../msbuild/dependencies';
import type { AssetsFile } from './assets-file';
import { estimatePackages } from './estimate';
import type { Library } from './library';
import { partsOf, type Part, type ProjectSources } from './projects';
import { freshnessOf, targetKey, type Freshness, type Requests, type Restore } from './restore';

/** All that one build of a project is made of, beside its frameworks' own code. */
export interface PackageGraph {
  /** Packages and shared frameworks by lower-case id, with the version where it is known. */
  readonly packages: ReadonlyMap<string, string | undefined>;
  /** The packages that the projects ask for, or that those are known to bring. */
  readonly referenced: ReadonlySet<string>;
  /** Whether `packages` comes from a restore that is current. */
  readonly isResolved: boolean;
  /** Whether, beside that, no compiled code can be missing from `libraries`. */
  readonly isComplete: boolean;
  /** Something that could not be evaluated may ask for more packages. */
  readonly hasGaps: boolean;
  /** The build itself, and those that it refers to at any depth. */
  readonly builds: readonly Build[];
  readonly libraries: () => readonly Library[];
}

/** The files that a graph is read from, each parsed once. */
export interface GraphSources extends ProjectSources {
  assetsFile(path: string): AssetsFile;
  lockFile(path: string): ReadonlyMap<string, Restore>;
  paketRequests(project: string): readonly PackageRequest[];
  /** A DLL, or those of a package that a classic project names one by one. */
  looseLibrary(
    assemblies: readonly string[],
    owner?: { id: string; version: string | undefined; folder: string },
  ): Library;
}

export function graphOf(build: Build, sources: GraphSources): PackageGraph {
  const { parts, hasGaps: lacksProjects } = partsOf(build, sources);
  const builds = [...new Set(parts.map(part => part.build))];
  const [own = [], ...others] = parts.map(part => requestsOf(part, sources));
  const inherited = others.flat().filter(request => !request.isPrivate);
  const requests: Requests = {
    packages: [...own, ...inherited],
    pinned: sources.dependenciesOf(build).pinned,
    hasGaps: lacksProjects || builds.some(each => each.isOpaque || sources.dependenciesOf(each).hasGaps),
  };

  const estimate = estimatePackages(own, inherited);
  const { restore, freshness } = restoreOf(build, requests, sources);
  const resolved = freshness === 'current' ? restore : undefined;
  const classic = requests.packages.filter(request => request.isClassic);
  const isClassic =
    own.length > 0 && classic.length === requests.packages.length && builds.every(each => each.isClassic);
  const frameworks = [...builds.flatMap(each => [...each.packages.keys()]), ...(resolved?.frameworks ?? [])];
  const loose = looseLibrariesOf(builds, requests.packages, sources);
  return {
    packages: new Map([
      ...frameworks.filter(isSharedFramework).map(id => [id.toLowerCase(), undefined] as const),
      ...(resolved ? estimatePackages(classic, []) : estimate).versions,
      ...(resolved?.versions ?? []),
    ]),
    referenced: estimate.certain,
    isResolved: resolved !== undefined,
    isComplete: !requests.hasGaps && (isClassic ? loose.length > 0 : resolved?.libraries !== undefined),
    hasGaps: requests.hasGaps || requests.packages.some(request => !request.isCertain),
    builds,
    libraries: lazy(() => [...(restore?.libraries?.() ?? []), ...loose]),
  };
}

/** False if the build's graph can't be complete. Unlike the graph, this evaluates no other project. */
export const mayBeComplete = (build: Build, sources: GraphSources): boolean =>
  build.isClassic || sources.dependenciesOf(build).assetsFiles.some(path => sources.assetsFile(path).targets.size > 0);

function requestsOf({ build, isCertain }: Part, sources: GraphSources): PackageRequest[] {
  const requests = [...sources.dependenciesOf(build).packages, ...sources.paketRequests(build.project)];
  return isCertain ? requests : requests.map(request => ({ ...request, isCertain }));
}

/** The first record of a restore that is not stale. */
function restoreOf(
  build: Build,
  requests: Requests,
  sources: GraphSources,
): { restore?: Restore; freshness?: Freshness } {
  const { assetsFiles, lockFiles } = sources.dependenciesOf(build);
  const target = targetKey(build.moniker ?? '');
  const fromAssets = (path: string) => {
    const { project, targets } = sources.assetsFile(path);
    return project === fileNameOf(build.project).toLowerCase() ? targets.get(target) : undefined;
  };
  for (const path of [...assetsFiles, ...lockFiles]) {
    const restore = assetsFiles.includes(path) ? fromAssets(path) : sources.lockFile(path).get(target);
    const freshness = restore && freshnessOf(restore, requests);
    if (restore && freshness !== 'stale') return { restore, freshness };
  }
  return {};
}

/** A DLL belongs to the package whose folder it is in: `Id.Version` for packages.config, and `Id` for Paket. */
function looseLibrariesOf(
  builds: readonly Build[],
  requests: readonly PackageRequest[],
  sources: GraphSources,
): Library[] {
  const paths = new Set(builds.flatMap(build => sources.dependenciesOf(build).assemblies));
  const byFolderName = new Map(
    (paths.size > 0 ? requests : []).flatMap(request =>
      [request.id, `${request.id}.${request.range ?? ''}`].map(name => [name.toLowerCase(), request] as const),
    ),
  );
  return [...groupBy(paths, path => /^(.*)\/lib\//i.exec(path)?.[1] ?? '')].flatMap(([folder, assemblies]) => {
    const request = byFolderName.get(fileNameOf(folder).toLowerCase());
    if (!request) return assemblies.map(path => sources.looseLibrary([path]));
    return [sources.looseLibrary(assemblies, { id: request.id, version: request.range, folder })];
  });
}
