import { folderOf, isInside } from '../files/paths';
import { isProjectFile } from '../formats/msbuild/index';
import { isRegistryFile } from '../formats/registry/index';
import type { Assignment } from '../model/assignment';
import type { SwitchDocument } from '../model/document';
import { FILE_KINDS } from '../model/file-kind';
import type { Build } from '../msbuild/build';
import { isSourcePath } from '../source/languages';
import type { Workspace } from '../workspace/workspace';
import type { App } from './app';
import { appOf, appsFor } from './apps';
import { siteAbove } from '../workspace/config-files';
import { assignmentsOf } from './sources';

/** The apps in some folders: their projects and file-based apps, and files of no project, such as a deployed App.exe.config. */
export function appsUnder(workspace: Workspace, ...folders: string[]): App[] {
  const files = workspace
    .allFiles()
    .filter(
      file =>
        (!isSourcePath(file) || workspace.source.isFileBasedApp(file)) &&
        folders.some(folder => isInside(folder, file)),
    )
    .sort();
  const { projects } = workspace;
  const loose = files
    .filter(file => projects.projectFolderOf(folderOf(file)) === undefined)
    .flatMap(file => workspace.document(file) ?? []);
  return [
    ...withRegistry(
      workspace,
      files.filter(file => isProjectFile(file) || isSourcePath(file)).flatMap(project => projects.buildsOf(project)),
    ),
    ...loose
      .filter(document => standsForApp(document) && !siteAbove(workspace, document))
      .flatMap(document => [...appsFor(workspace, document)])
      .filter(app => !app.facts.build && app.names.length > 0),
  ];
}

/** The apps that one file takes part in. */
export function appsAt(workspace: Workspace, path: string): App[] {
  const document = workspace.document(path);
  const apps = document ? [...appsFor(workspace, document)] : [];
  const builds = apps.flatMap(app => app.facts.build ?? []);
  const isPartOfApp = document && (standsForApp(document) || apps.some(app => app.facts.path !== path));
  if (builds.length === 0 && isPartOfApp) return apps;
  return withRegistry(workspace, builds.length > 0 ? builds : workspace.projects.buildsAround(folderOf(path)));
}

function standsForApp({ kind, fragment }: SwitchDocument): boolean {
  const when = FILE_KINDS[kind].standsForApp;
  return when === 'always' || (when === 'unless a fragment' && !fragment);
}

/** A .reg file is not known to have been applied, so only what shows values takes it in, and no rule does. */
export function withRegistry(workspace: Workspace, builds: readonly Build[]): App[] {
  const isWanted = workspace.isIndexed && builds.some(build => build.target?.runtime === 'framework');
  const files = isWanted ? workspace.allFiles().filter(isRegistryFile) : [];
  const registry = files.flatMap(file => registryAssignments(workspace, file));
  return builds.map(build => appOf(workspace, build, registry));
}

/** One for each name and value: the two views nearly always agree. */
function registryAssignments(workspace: Workspace, path: string): Assignment[] {
  const catalog = workspace.catalogFor(path);
  const distinct = new Map<string, Assignment>();
  for (const assignment of assignmentsOf(workspace.document(path))) {
    const name = catalog.properCase(assignment.name) ?? assignment.name;
    const key = `${name}=${String(assignment.text)}`;
    if (!distinct.has(key)) distinct.set(key, { ...assignment, name });
  }
  return [...distinct.values()];
}
