import type { FileContext } from '../effective/context';
import { fileNameOf, folderOf } from '../files/paths';
import { moveToProject, moveToTemplate } from '../fixes/moves';
import { isProjectFile } from '../formats/msbuild';
import { TEMPLATE_NAME } from '../formats/runtimeconfig';
import type { RuleDiagnostic } from '../model/diagnostic';
import type { Setting } from '../model/setting';
import { project, template } from './engine/examples';
import type { Rule } from './engine/rule';

type Explanation = Pick<RuleDiagnostic, 'message' | 'severity' | 'ineffective' | 'fixes'>;

export const unreadFile: Rule = {
  id: 'unread-file',
  severity: 'warning',
  severityNote: "hint for a library's settings",
  summary: 'Neither the build nor the runtime reads switches from this file.',
  why: `The SDK reads \`${TEMPLATE_NAME}\` only under that name and in the project's folder, unless \`UserRuntimeConfig\` points elsewhere, and Native AOT does not support it. The program that runs decides the switches, so a library's settings count only if a test runner or a plug-in host loads them.`,
  example: {
    files: { 'runtimeconfig.json': template('"System.GC.Server": true'), 'App.csproj': project('Microsoft.NET.Sdk') },
  },
  fix: 'Quick fixes move the switches into the template or the project file.',
  check({ context, effective }) {
    const about = effective.map(({ setting }) => setting);
    const [first] = about;
    const explanation = first && (ignoredJson(context, about) ?? library(context));
    return explanation ? [{ ...explanation, about, span: first.holder }] : [];
  },
};

function ignoredJson(context: FileContext, settings: readonly Setting[]): Explanation | undefined {
  const { workspace, document } = context;
  if (document.kind !== 'template' && document.kind !== 'misnamed-json') return undefined;
  const { builds } = context;
  if (builds.length > 0) {
    if (!builds.every(build => build.isNativeAot || build.target?.runtime === 'framework')) return undefined;
    const message =
      'Ignored in the published app: Native AOT does not support a template. Set these switches in the project instead.';
    return { message, ineffective: true, fixes: () => moveToProject(context, settings) };
  }

  const folder = folderOf(document.path);
  const name = fileNameOf(document.path);
  const isTemplate = document.kind === 'template';
  const { projects } = workspace;
  const nearby = isTemplate
    ? [...new Set([...projects.buildsAround(folder), ...projects.buildsUnder(folder)])]
    : projects.buildsIn(folder);
  // A build step of the project's own may copy the file to where it is read. Copying a bare runtimeconfig.json is the usual mistake.
  const isCopied = (path: string) =>
    name.toLowerCase() !== 'runtimeconfig.json' && !isTemplate && workspace.document(path)?.text.includes(name);
  if (nearby.length === 0 || nearby.some(build => !build.template || [...build.files].some(isCopied))) return undefined;
  const message = isTemplate
    ? "No project reads this template. Move it to the project's folder, or point <UserRuntimeConfig> at it."
    : `The build ignores a file of this name. Move the switches to ${TEMPLATE_NAME}.`;
  return { message, ineffective: true, fixes: () => moveToTemplate(context, settings, nearby) };
}

function library({ document, builds }: FileContext): Explanation | undefined {
  const belongsToProject = document.kind === 'msbuild' ? isProjectFile(document.path) : document.kind !== 'source';
  const isLibrary = belongsToProject && builds.length > 0 && builds.every(build => build.output === 'library');
  if (!isLibrary && document.kind !== 'library-config') return undefined;
  const message =
    "A library's switches are ignored, unless a test runner or plug-in host loads them. Set them in the app that uses the library.";
  return { message, severity: 'hint' };
}
