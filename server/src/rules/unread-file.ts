import type { FileContext } from '../effective/context';
import { fileNameOf, folderOf } from '../files/paths';
import { moveToProject, moveToTemplate } from '../fixes/moves';
import { TEMPLATE_NAME } from '../formats/runtimeconfig';
import type { RuleDiagnostic } from '../model/diagnostic';
import type { Setting } from '../model/setting';
import { buildsReplacing, properNameOf } from './checks/file-names';
import { whyHostIgnores } from './checks/hosts';
import { project, template } from './engine/examples';
import type { Rule } from './engine/rule';

type Explanation = Pick<RuleDiagnostic, 'message' | 'severity' | 'ineffective' | 'fixes'>;

export const unreadFile: Rule = {
  id: 'unread-file',
  severity: 'warning',
  severityNote: 'hint where another program loads the project',
  summary: 'Neither the build nor the runtime reads switches from this file.',
  why: `The SDK reads \`${TEMPLATE_NAME}\` only under that name and in the project's folder, unless \`UserRuntimeConfig\` points elsewhere, and Native AOT does not support it. On Linux its name and those of the \`Directory.Build\` files are case-sensitive. The build writes \`App.runtimeconfig.json\` anew, and ignores one beside the project. The program that runs decides the switches: not a library, an in-process Azure function, or a test assembly on .NET Framework.`,
  example: {
    files: { 'runtimeconfig.json': template('"System.GC.Server": true'), 'App.csproj': project('Microsoft.NET.Sdk') },
  },
  fix: 'Quick fixes move the switches into the template or the project file.',
  meansIgnored: true,
  check({ context, effective }) {
    const about = effective.map(({ setting }) => setting);
    const [first] = about;
    const explanation =
      first &&
      (ignoredJson(context, about) ??
        replacedByBuild(context, about) ??
        inWrongCase(context) ??
        ignoredByHost(context));
    return explanation ? [{ ...explanation, about, span: first.holder }] : [];
  },
};

function ignoredJson(context: FileContext, settings: readonly Setting[]): Explanation | undefined {
  const { workspace, document } = context;
  if (document.kind !== 'template' && document.kind !== 'misnamed-json') return undefined;
  const { builds } = context;
  if (!builds.isEmpty) {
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
  // Any C# file outside a project may be a file-based app, which reads the template beside it.
  const isBesideScript =
    projects.projectFolderOf(folder) === undefined &&
    workspace.folders.filesIn(folder, file => /\.cs$/i.test(file)).length > 0;
  if (isBesideScript) return undefined;
  // A build step of the project's own may copy the file to where it is read. Copying a bare runtimeconfig.json is the usual mistake.
  const isCopied = (path: string) =>
    name.toLowerCase() !== 'runtimeconfig.json' && !isTemplate && workspace.document(path)?.text.includes(name);
  if (nearby.length === 0 || nearby.some(build => !build.template || [...build.files].some(isCopied))) return undefined;
  const message = isTemplate
    ? "No project reads this template. Move it to the project's folder, or point <UserRuntimeConfig> at it."
    : `The build ignores a file of this name. Move the switches to ${TEMPLATE_NAME}.`;
  return { message, ineffective: true, fixes: () => moveToTemplate(context, settings, nearby) };
}

function replacedByBuild(context: FileContext, settings: readonly Setting[]): Explanation | undefined {
  const builds = context.document.kind === 'runtimeconfig' ? buildsReplacing(context) : [];
  if (builds.length === 0) return undefined;
  const message = `Ignored: the build writes its own file of this name. Move the switches to ${TEMPLATE_NAME}.`;
  return { message, ineffective: true, fixes: () => moveToTemplate(context, settings, builds) };
}

/** It has no fix: where names ignore case, creating one file and deleting the other would delete both. */
function inWrongCase(context: FileContext): Explanation | undefined {
  const name = properNameOf(context);
  return name
    ? { message: `Ignored on Linux, where file names are case-sensitive. Rename the file to ${name}.` }
    : undefined;
}

function ignoredByHost(context: FileContext): Explanation | undefined {
  const message = whyHostIgnores(context);
  return message ? { message, severity: 'hint' } : undefined;
}
