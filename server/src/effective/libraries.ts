// Whether an app's libraries read a switch. Each question is put off until cheaper ones leave no other answer.
import type { Switch } from '../catalog/entry';
import { isSharedFramework, usesPackage, versionGap, type VersionGap } from '../catalog/facts';
import { isIncludedIn } from '../catalog/frameworks';
import { isInside } from '../files/paths';
import type { PackageGraph } from '../packages/graph';
import { describeLibrary } from '../packages/library';
import { isPlugInLoader } from '../packages/plug-ins';
import { sameIgnoringCase } from '../text/characters';
import type { Workspace } from '../workspace/workspace';
import type { App } from './app';

/** A library may read a name that the catalog gives to another runtime or version. Also true until its scan is done. */
export function libraryMayRead({ facts: { packages } }: App, name: string): boolean {
  return packages !== undefined && packages.switches()?.readsOf(name).length !== 0;
}

/** Why the catalog says that an app's version does not read a switch, unless the app's own files show otherwise. */
export function versionGapIn(app: App, entry: Switch): VersionGap | undefined {
  const { platform } = app.facts;
  const gap = versionGap(entry, platform);
  if (!gap || (gap.kind !== 'no-longer' && entry.package && isIncludedIn(platform, entry.package))) return undefined;
  return libraryMayRead(app, entry.name) ? undefined : gap;
}

/** Whether a restored app surely has no copy of the package that reads a switch. */
export function lacksPackage(workspace: Workspace, app: App, entry: Switch): boolean {
  const id = mayProveUnread(workspace, app, entry.name) ? packageOf(app, entry) : undefined;
  return id !== undefined && !usesPackage(app.facts.platform, id) && isSurelyUnread(workspace, app, entry.name, id);
}

/** The app's copy of the package, as "Npgsql 8.0.3", if that surely does not hold the switch's name. */
export function copyWithoutName(workspace: Workspace, app: App, entry: Switch): string | undefined {
  const id = mayProveUnread(workspace, app, entry.name) ? packageOf(app, entry) : undefined;
  const graph = id && app.facts.packages?.graph();
  if (!graph || !graph.isComplete) return undefined;
  const library = graph.libraries().find(each => sameIgnoringCase(each.id, id));
  const isAbsent = library && workspace.packages.scanner.holds(library, entry.name) === false;
  return isAbsent && isSurelyUnread(workspace, app, entry.name, id) ? describeLibrary(library) : undefined;
}

/** What can be told without the app's package graph. */
function mayProveUnread(workspace: Workspace, { facts: { packages } }: App, name: string): boolean {
  if (packages?.build.output !== 'app' || !workspace.isIndexed || workspace.code.readsOf(name).length > 0) return false;
  return workspace.packages.mayBeComplete(packages.build);
}

/** The package that alone can bring a switch's reader into an app. */
function packageOf({ facts: { platform } }: App, { package: id, source }: Switch): string | undefined {
  if (!id || !platform.target || source === 'assembly') return undefined;
  // .NET Framework has many of these built in, and for a team's entries there is no table of what comes with .NET.
  const isListed = source === 'built-in' && platform.target.runtime === 'core';
  const mayBeBuiltIn = !isListed && /^(System|Microsoft\.(AspNetCore|Extensions))\./i.test(id);
  const isBuildTool = id.startsWith('Microsoft.NET.Sdk');
  return mayBeBuiltIn || isBuildTool || isSharedFramework(id) || isIncludedIn(platform, id) ? undefined : id;
}

function isSurelyUnread(workspace: Workspace, { facts: { packages } }: App, name: string, id: string): boolean {
  const graph = packages?.graph();
  if (!graph?.isComplete || mayHaveOtherCode(workspace, graph)) return false;
  const switches = packages?.switches();
  if (!switches?.isComplete || switches.mayRead(name)) return false;
  // A DLL that is named by its path takes along those beside it that it refers to.
  return !switches.assemblies.some(
    ({ library, scan }) => !library.version && scan.references.some(each => sameIgnoringCase(each, id)),
  );
}

function mayHaveOtherCode(workspace: Workspace, { builds, referenced }: PackageGraph): boolean {
  return (
    [...referenced].some(isPlugInLoader) ||
    // ASP.NET loads whatever lies in its bin folder.
    builds.some(build => build.webConfig !== undefined && build.target?.runtime === 'framework') ||
    builds.some(({ project }) => !workspace.roots.some(root => isInside(root, project))) ||
    builds.some(({ project }) => workspace.packages.mayLoadPlugIns(project))
  );
}
