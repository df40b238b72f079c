import { lazy } from '../collections/caching';
import { fileNameOf, resolvePath } from '../files/paths';
import { entriesAt, keysAt, parseOrUndefined, textAt, textsAt, valueAt } from './json';
import { isAssemblyName, isCatalogName, type Library } from './library';
import { targetKey, type Restore, type RestoredRequest } from './restore';

/** project.assets.json, which a restore writes. */
export interface AssetsFile {
  /** The file name of the project that it is for, in lower case. Projects can share a folder. */
  readonly project: string;
  /** By `targetKey`. It is empty if the restore failed. */
  readonly targets: ReadonlyMap<string, Restore>;
}

/** Picks the folder that holds a package, from those that NuGet looked in. */
export type FindPackage = (folders: readonly string[]) => string;

export function parseAssetsFile(text: string | undefined, findPackage: FindPackage): AssetsFile {
  const file = parseOrUndefined(text);
  const hasFailed = entriesAt(file, 'logs').some(([, log]) => textAt(log, 'level') === 'Error');
  const targets = entriesAt(file, 'targets');
  const restores = (hasFailed ? [] : entriesAt(file, 'project', 'frameworks')).flatMap(([name, framework]) => {
    const [, target] = targets.find(([key]) => targetKey(key) === targetKey(name)) ?? [];
    if (!target) return [];
    const restore = restoreOf(file, framework, target, findPackage);
    return [name, textAt(framework, 'targetAlias') ?? name].map(each => [targetKey(each), restore] as const);
  });
  const path = textAt(file, 'project', 'restore', 'projectPath') ?? '';
  return { project: fileNameOf(path.replaceAll('\\', '/')).toLowerCase(), targets: new Map(restores) };
}

function restoreOf(file: unknown, framework: unknown, target: unknown, findPackage: FindPackage): Restore {
  const all = entriesAt(target).map(([key, entry]) => {
    const [id = '', version = ''] = key.split('/');
    return {
      id,
      version,
      entry,
      isProject: textAt(entry, 'type') === 'project',
      stored: valueAt(file, 'libraries', key),
    };
  });
  const projects = all.filter(each => each.isProject);
  const projectIds = new Set(projects.map(({ id }) => id.toLowerCase()));
  const own = entriesAt(framework, 'dependencies')
    .filter(([, request]) => valueAt(request, 'autoReferenced') !== true)
    .map(([id, request]) => ({ id: id.toLowerCase(), range: textAt(request, 'version') ?? '' }));
  const inherited = projects.flatMap(({ entry }) => requestsAt(entry, 'dependencies'));

  const roots = keysAt(file, 'packageFolders').map(folder => resolvePath('/', folder));
  // Only this is kept of the file, which can be megabytes long.
  const packages = all
    .filter(each => !each.isProject)
    .map(({ id, version, entry, stored }) => ({
      id,
      version,
      path: textAt(stored, 'path') ?? `${id}/${version}`.toLowerCase(),
      hash: textAt(stored, 'sha512')?.slice(0, 12) ?? '',
      assemblies: runtimeFilesOf(entry).filter(isAssemblyName),
      catalogs: textsAt(stored, 'files').filter(isCatalogName),
    }));
  return {
    requests: [...own, ...inherited.filter(({ id }) => !projectIds.has(id))],
    pins: new Map(requestsAt(framework, 'centralPackageVersions').map(({ id, range }) => [id, range])),
    pruned: new Set(keysAt(framework, 'packagesToPrune').map(id => id.toLowerCase())),
    versions: new Map(packages.map(({ id, version }) => [id.toLowerCase(), version])),
    frameworks: all.flatMap(({ entry }) => textsAt(entry, 'frameworkReferences')),
    libraries: lazy(() =>
      packages.map(({ id, version, path, hash, ...files }): Library => {
        const folder = findPackage(roots.map(root => resolvePath(root, path)));
        const [assemblies = [], catalogs = []] = [files.assemblies, files.catalogs].map(names =>
          names.map(name => resolvePath(folder, name)),
        );
        return { id, version, key: [hash, folder, ...files.assemblies].join(), assemblies, catalogs };
      }),
    ),
  };
}

/** The DLLs for every platform count, since the app may run on any. The one for none is often a stub. */
const runtimeFilesOf = (entry: unknown): string[] => [
  ...keysAt(entry, 'runtime'),
  ...entriesAt(entry, 'runtimeTargets').flatMap(([path, asset]) =>
    textAt(asset, 'assetType') === 'runtime' ? [path] : [],
  ),
];

export const requestsAt = (value: unknown, key: string): RestoredRequest[] =>
  entriesAt(value, key).map(([id, range]) => ({ id: id.toLowerCase(), range: textAt(range) ?? '' }));
