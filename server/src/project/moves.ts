import { versionGap } from '../catalog/facts';
import { readValue } from '../catalog/reading';
import type { Fix } from '../formats/finding';
import type { NewSetting, Setting, SwitchDocument } from '../formats/model';
import { propertyFor } from '../formats/msbuild/writer';
import { intendedBoolean, intendedInteger } from '../runtime/intent';
import { replace, type FileChange } from '../text/edit';
import { fileNameOf } from '../text/paths';
import { printable, series, withoutInvisibles } from '../text/wording';
import type { Build } from './build';
import type { Workspace } from './workspace';

/** Gives switches these values in a file: in place where it sets them already, and creating the file if need be. */
export function setIn(workspace: Workspace, path: string, settings: readonly NewSetting[]): FileChange | undefined {
  const exists = workspace.files.read(path) !== undefined;
  const document = exists ? workspace.document(path) : workspace.draft(path, '');
  if (!document?.writer) return undefined;
  const existing = (name: string) =>
    document.settings.filter(setting => setting.name === name && setting.live && !setting.conditional);
  const changed = settings.flatMap(({ name, value }) =>
    existing(name).flatMap(setting =>
      setting.value ? [replace(setting.value.span, setting.place.writeValue(value))] : [],
    ),
  );
  const added = settings.filter(({ name }) => existing(name).length === 0);
  const edits = [...changed, ...(added.length > 0 ? document.writer.add(added) : [])];
  return exists ? { path, edits } : { path, edits, operation: 'create' };
}

/** What a setting says, ready to be written elsewhere. Undefined if that is unknown. */
function portable(
  workspace: Workspace,
  { path }: SwitchDocument,
  { name, value, place }: Setting,
): NewSetting | undefined {
  if (value?.text === undefined) return undefined;
  const trimmed = withoutInvisibles(name);
  const entry = workspace.catalogFor(path).find(trimmed, 'core');
  const { text } = value;
  if (entry?.type === 'integer') {
    const isPlain = /^-?[1-9]\d*$/.test(text) && intendedInteger(text) === readValue(entry, text);
    return { name: trimmed, value: isPlain ? BigInt(text) : text };
  }
  const isBoolean = place.booleansOnly ?? entry?.type !== 'string';
  return {
    name: trimmed,
    value: isBoolean && /^\s*(true|false)\s*$/i.test(text) ? (intendedBoolean(text) ?? text) : text,
  };
}

function move(
  workspace: Workspace,
  from: SwitchDocument,
  leaving: readonly Setting[],
  to: string,
  arriving = leaving,
): Omit<Fix, 'title'> | undefined {
  const written = arriving.map(setting => portable(workspace, from, setting));
  if (!from.writer || !written.every(setting => setting !== undefined)) return undefined;
  const change = setIn(workspace, to, [...new Map(written.map(setting => [setting.name, setting])).values()]);
  return change && { edits: from.writer.remove(leaving), otherFiles: change.edits.length > 0 ? [change] : [] };
}

const onlyProjectOf = (builds: readonly Build[]): string | undefined =>
  new Set(builds.map(build => build.project)).size === 1 ? builds[0]?.project : undefined;

/** After a port to modern .NET: moves the switches that it still reads into the project, and drops the others. */
export function moveAfterPort(
  workspace: Workspace,
  document: SwitchDocument,
  settings: readonly Setting[],
  builds: readonly Build[],
): Fix[] {
  const project = onlyProjectOf(builds);
  if (!project) return [];
  const isStillRead = ({ name }: Setting) => {
    const entry = workspace.catalogFor(document.path).find(withoutInvisibles(name), 'core');
    return !entry || (entry.runtimes.includes('core') && builds.some(build => !versionGap(entry, build)));
  };
  const dropped = settings.filter(setting => !isStillRead(setting)).map(({ name }) => printable(name.trim()));
  // What the project sets already is in force today, and stays.
  const isSet = ({ name }: Setting) =>
    builds.some(build => build.assignments.some(set => set.name === name.trim() && set.location));
  const fix = move(
    workspace,
    document,
    settings,
    project,
    settings.filter(setting => isStillRead(setting) && !isSet(setting)),
  );
  const drop = `${series(dropped)}, which modern .NET does not read`;
  const title =
    dropped.length === settings.length
      ? `Remove ${drop}`
      : `Move into ${fileNameOf(project)}${dropped.length > 0 ? ` and drop ${drop}` : ''}`;
  return fix ? [{ ...fix, title, preferred: true }] : [];
}

/** Moves entries of a template into their MSBuild properties or items. */
export function moveToProject(
  workspace: Workspace,
  document: SwitchDocument,
  settings: readonly Setting[],
  builds: readonly Build[],
): Fix[] {
  const project = onlyProjectOf(builds);
  const fix = project && move(workspace, document, settings, project);
  if (!fix) return [];
  const property = settings.length === 1 && propertyFor(workspace.catalogFor(project), settings[0]?.name ?? '');
  return [{ ...fix, title: `Move into ${fileNameOf(project)}${property ? ` as <${property}>` : ''}` }];
}

/** Moves the switches of a file that nothing reads into the template, and deletes the file if that empties it. */
export function moveToTemplate(
  workspace: Workspace,
  document: SwitchDocument,
  settings: readonly Setting[],
  builds: readonly Build[],
): Fix[] {
  const template = onlyProjectOf(builds) && builds[0]?.template;
  const fix = template && move(workspace, document, settings, template);
  if (!fix) return [];
  const title = `Move into ${fileNameOf(template)}`;
  const rest = settings.reduceRight(
    (text, { span }) => text.slice(0, span.start) + text.slice(span.end),
    document.text,
  );
  if (!/^([\s{}:,]|"runtimeOptions"|"configProperties")*$/.test(rest)) return [{ ...fix, title, preferred: true }];
  const deletion: FileChange = { path: document.path, edits: [], operation: 'delete' };
  return [{ title, edits: [], otherFiles: [...(fix.otherFiles ?? []), deletion], preferred: true }];
}
