import { fileNameOf } from '../files/paths';
import { isProjectFile } from '../formats/msbuild/index';
import { TEMPLATE_NAME } from '../formats/runtimeconfig/index';
import { isSourcePath } from '../source/languages';
import { isConfigPath, sectionPathsOf } from './config-files';
import type { Workspace } from './workspace';

/**
 * What a check of these files looks at: of source files only those that the index shows to use a switch or to be an app,
 * and besides them the templates and `<appSettings>` files that others name, and any configuration that is broken.
 */
export function filesToCheck(workspace: Workspace, paths: readonly string[]): string[] {
  const { projects, source } = workspace;
  const callers = new Set(source.callersOfWatched);
  const files = paths.filter(
    path => !isSourcePath(path) || source.usesIn(path).length > 0 || source.isFileBasedApp(path) || callers.has(path),
  );
  const builds = files
    .filter(path => isProjectFile(path) && projects.mayNameTemplate(path))
    .flatMap(project => projects.buildsOf(project));
  const templates = builds.flatMap(({ template }) =>
    template && fileNameOf(template).toLowerCase() !== TEMPLATE_NAME ? [template] : [],
  );
  const sections = sectionPathsOf(workspace, files).filter(path => !isConfigPath(path));
  return [...new Set([...files, ...templates, ...sections, ...brokenConfigurations(workspace, files)])].sort();
}

/** The files of the workspace that the projects among these import. */
export function importsOf(workspace: Workspace, paths: readonly string[]): string[] {
  const builds = paths.filter(isProjectFile).flatMap(project => workspace.projects.buildsOf(project));
  const imports = new Set(builds.flatMap(({ files, project }) => [...files].filter(path => path !== project)));
  return imports.size > 0 ? workspace.allFiles().filter(path => imports.has(path)) : [];
}

/** Of the configuration files and catalogs that govern some files, those that have a finding. */
export function brokenConfigurations(workspace: Workspace, paths: readonly string[]): string[] {
  const configurations = new Set(paths.map(path => workspace.configurationFor(path)));
  const documents = [...configurations].flatMap(configuration => configuration.documents);
  return documents.filter(document => document.diagnostics().length > 0).map(document => document.path);
}

/** Whether the file's findings can depend on the workspace's source code. */
export function needsIndex(workspace: Workspace, path: string): boolean {
  if (isSourcePath(path)) return true;
  const { settings = [], variables } = workspace.document(path) ?? {};
  return settings.length > 0 || (variables?.settings.length ?? 0) > 0;
}
