// Where Add Switch writes.
import { appsFor } from '../effective/apps';
import { isAspNet } from '../effective/config-source';
import { fileNameOf, folderOf, isInside } from '../files/paths';
import { fileForKey } from '../fixes/app-settings';
import { Refusal } from '../fixes/refusal';
import { isProjectFile } from '../formats/msbuild';
import type { SwitchDocument } from '../model/document';
import { FILE_KINDS } from '../model/file-kind';
import type { Build } from '../msbuild/build';
import type { Runtime } from '../runtime/target';
import { quote } from '../wording/phrases';
import { appSettingsFilesOf, configsAbove, transformedBy } from '../workspace/config-files';
import type { Workspace } from '../workspace/workspace';

/** A file that switches can be written to, and the runtime that reads it. */
export interface Destination {
  readonly path: string;
  readonly runtime: Runtime;
  readonly build?: Build | undefined;
  /** The web.config whose `<appSettings>` the file holds. */
  readonly site?: SwitchDocument;
}

/** The files that Add Switch can start from: the open one if it leads anywhere, or else the programs that may be meant. */
export function startingPointsFor(workspace: Workspace, open: string | undefined): string[] {
  if (open !== undefined && destinationsFor(workspace, open).length > 0) return [open];
  const programs = open === undefined ? [] : programsUsing(workspace, open);
  if (programs.length > 0) return programs;
  return workspace.allFiles().filter(path => isProjectFile(path) && destinationsFor(workspace, path).length > 0);
}

/** The programs that refer, directly or not, to the library that a file belongs to. */
export function programsUsing(workspace: Workspace, path: string): string[] {
  const { projects } = workspace;
  const using = new Set(buildsFor(workspace, path).map(build => build.project));
  if (using.size === 0) return [];
  const builds = projects.buildsAnywhere();
  for (const project of using) {
    for (const build of builds) if (build.references.includes(project)) using.add(build.project);
  }
  return [...using].filter(project => projects.buildsOf(project).some(isProgram));
}

/** .NET takes switches from the program that runs. A test project counts as one. */
const isProgram = ({ output }: Build): boolean => output !== 'library';

export const isInWorkspace = ({ roots }: Workspace, path: string): boolean => roots.some(root => isInside(root, path));

/** Where switches go for the programs that a file belongs to, or failing that, the file itself. */
export function destinationsFor(workspace: Workspace, path: string): Destination[] {
  const document = workspace.document(path);
  const configs = document ? configsAbove(workspace, document) : [];
  if (configs.length > 0) {
    return configs
      .flatMap(config => destinationsFor(workspace, config.path))
      .map(found => (found.site && document?.kind === 'config-section' ? { ...found, path } : found));
  }
  const builds = document && standsAlone(workspace, document) ? [] : buildsFor(workspace, path);
  if (builds.length > 0) return builds.filter(isProgram).flatMap(build => destinationsIn(workspace, build, path));
  return document ? inLooseFile(workspace, document) : [];
}

/** A file that is deployed as it is, or the whole configuration of an app other than the project around it. */
function standsAlone(workspace: Workspace, document: SwitchDocument): boolean {
  const { path, kind, fragment } = document;
  if (kind === 'registry' || kind === 'runtimeconfig') return true;
  if ((kind !== 'app-config' && kind !== 'web-config') || fragment) return false;
  const isBesideProject = workspace.projects.buildsIn(folderOf(path)).length > 0 && !/\.exe\.config$/i.test(path);
  return !isBesideProject && readersOf(workspace, document).length === 0;
}

const readersOf = (workspace: Workspace, document: SwitchDocument): Build[] =>
  [...appsFor(workspace, document)].flatMap(app => app.facts.build ?? []);

function buildsFor(workspace: Workspace, path: string): readonly Build[] {
  const document = workspace.document(path);
  // A file of MSBuild's may serve many projects, and the user has chosen none of them.
  const readers =
    document && (document.kind !== 'msbuild' || isProjectFile(path)) ? readersOf(workspace, document) : [];
  const builds = readers.length > 0 ? readers : workspace.projects.buildsAround(folderOf(path));
  // A project somewhere above the opened folders is nobody's choice.
  return isInWorkspace(workspace, path) ? builds.filter(build => isInWorkspace(workspace, build.project)) : builds;
}

function destinationsIn(workspace: Workspace, build: Build, open: string): Destination[] {
  const runtime = build.target?.runtime ?? (build.isClassic ? 'framework' : 'core');
  if (runtime === 'core') return [{ path: build.template === open ? open : build.project, runtime, build }];
  if (build.webConfig !== undefined && isAspNet(build)) return [{ ...inConfig(workspace, build.webConfig), build }];

  const { appConfigs } = build;
  const existing = appConfigs.filter(path => workspace.files.read(path) !== undefined);
  // Where a condition picks the file, each has to set the switch.
  const paths = appConfigs.includes(open) ? [open] : existing.length > 0 ? existing : appConfigs.slice(0, 1);
  return paths.map(path => ({ path, runtime, build }));
}

function inConfig(workspace: Workspace, path: string): Destination {
  const site = workspace.document(path);
  if (site?.kind !== 'web-config') return { path, runtime: 'framework' };
  return { path: appSettingsFilesOf(workspace, site).main?.path ?? path, runtime: 'framework', site };
}

function inLooseFile(workspace: Workspace, document: SwitchDocument): Destination[] {
  const { runtime } = FILE_KINDS[document.kind];
  if (!document.writer || !runtime) return [];
  if (runtime === 'core') return [{ path: document.path, runtime }];
  // A switch goes into the file that a transform changes, where it holds for every configuration.
  return [inConfig(workspace, (transformedBy(workspace, document) ?? document).path)];
}

/** The file in which a value for the switch has the last word. */
export function fileFor(workspace: Workspace, { path, runtime, build, site }: Destination, name: string): string {
  if (site) {
    const file =
      path === appSettingsFilesOf(workspace, site).extra?.path ? path : fileForKey(workspace, site, name)?.path;
    if (file !== undefined) return file;
    const source = quote(site.appSettings?.configSource ?? '');
    throw new Refusal(`${fileNameOf(site.path)} keeps its <appSettings> in ${source}, which can't be read.`);
  }
  if (runtime === 'framework' || !build?.template) return path;
  // MSBuild overrides the template, and Native AOT does not read it.
  if (build.isNativeAot || build.assignments.some(made => made.name === name)) return build.project;
  const settings = workspace.document(build.template)?.settings ?? [];
  return settings.some(setting => setting.effective && setting.name === name) ? build.template : path;
}
