import { fileNameOf } from '../files/paths';
import { isProjectFile } from '../formats/msbuild/index';
import { TEMPLATE_NAME } from '../formats/runtimeconfig/index';
import { isSourcePath } from '../source/languages';
import type { Workspace } from './workspace';

/**
 * What a check of these files looks at: of source files only those that the index shows to use a switch,
 * and besides them the templates that the projects name and any configuration that is broken.
 */
export function filesToCheck(workspace: Workspace, paths: readonly string[]): string[] {
  const files = paths.filter(path => !isSourcePath(path) || workspace.source.usesIn(path).length > 0);
  const { projects } = workspace;
  const builds = files
    .filter(path => isProjectFile(path) && projects.mayImportOrMention(path, /UserRuntimeConfig/i))
    .flatMap(project => projects.buildsOf(project));
  const templates = builds.flatMap(({ template }) =>
    template && fileNameOf(template).toLowerCase() !== TEMPLATE_NAME ? [template] : [],
  );
  const configurations = [...new Set(files.map(path => workspace.configurationFor(path)))].flatMap(
    ({ documents }) => documents,
  );
  const broken = configurations.filter(document => document.diagnostics().length > 0).map(document => document.path);
  return [...new Set([...files, ...templates, ...broken])].sort();
}
