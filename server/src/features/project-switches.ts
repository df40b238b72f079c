// The switches that a project can read, and those that some assemblies do.
import type { Catalog } from '../catalog/catalog';
import type { Switch } from '../catalog/entry';
import { hasLibrary } from '../catalog/frameworks';
import type { App } from '../effective/app';
import { appOf } from '../effective/apps';
import { copyWithoutName, versionGapIn } from '../effective/libraries';
import { folderOf, isInside } from '../files/paths';
import type { PackageHost } from '../packages/host';
import type { Library } from '../packages/library';
import type { LibrarySwitches } from '../packages/library-switches';
import { PackageScanner } from '../packages/scanner';
import type { Workspace } from '../workspace/workspace';

export interface ReadSwitches {
  /** Each with the package that reads it there. */
  readonly entries: readonly Switch[];
  readonly unreadable: LibrarySwitches['unreadable'];
}

/** For any of its targets: its frameworks' switches, its packages' and its code's. */
export function switchesOfProject(workspace: Workspace, project: string): ReadSwitches & { isRestored: boolean } {
  const builds = workspace.projects.buildsOf(project);
  const entries = builds.flatMap(build => {
    const app = appOf(workspace, build);
    const { catalog } = workspace.packages.extend(app.catalog, [build]);
    return catalog.entries.flatMap(entry => asReadIn(workspace, app, entry) ?? []);
  });
  const graphs = builds.map(build => workspace.packages.graphOf(build));
  return {
    entries: [...new Map(entries.map(entry => [`${entry.name} ${entry.runtimes.join()}`, entry])).values()],
    unreadable: builds.flatMap(build => workspace.packages.switchesOf(build)?.unreadable ?? []),
    isRestored: graphs.every(graph => graph.libraries().length > 0 || graph.isComplete || graph.referenced.size === 0),
  };
}

function asReadIn(workspace: Workspace, app: App, entry: Switch): Switch | undefined {
  const { platform, runtime, packages } = app.facts;
  if (entry.status === 'reserved' || entry.status === 'unread') return undefined;
  // A name with an entry for each runtime is listed once.
  if (runtime && !entry.runtimes.includes(runtime) && app.entryOf(entry.name) !== entry) return undefined;

  const isMeantForIt =
    entry.source !== 'code' &&
    (!runtime || entry.runtimes.includes(runtime)) &&
    (!entry.package || entry.source === 'assembly' || hasLibrary(platform, entry.package));
  if (isMeantForIt && !versionGapIn(app, entry) && !copyWithoutName(workspace, app, entry)) return entry;

  const [read] = packages?.switches()?.readsOf(entry.name) ?? [];
  if (read) return { ...entry, package: read.library.id };
  const isInApp = (path: string) => packages?.graph().builds.some(({ project }) => isInside(folderOf(project), path));
  return workspace.code.readsOf(entry.name).some(({ path }) => isInApp(path)) ? entry : undefined;
}

/** With the catalog's facts where it knows a name. */
export function switchesOfLibraries(catalog: Catalog, libraries: readonly Library[], host: PackageHost): ReadSwitches {
  const switches = new PackageScanner(host).switchesOf(libraries);
  const entries = switches?.entries().flatMap(found => {
    const known = catalog.named(found.name);
    return known.length > 0 ? known.map(entry => ({ ...entry, package: found.package })) : [found];
  });
  return { entries: entries ?? [], unreadable: switches?.unreadable ?? [] };
}
