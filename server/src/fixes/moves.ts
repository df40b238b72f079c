import { versionGap } from '../catalog/facts';
import { readValue } from '../catalog/reading';
import type { FileContext } from '../effective/context';
import { fileNameOf } from '../files/paths';
import { propertyFor } from '../formats/msbuild/writer';
import type { Fix } from '../model/fix';
import type { NewSetting, Setting } from '../model/setting';
import type { Build } from '../msbuild/build';
import { readBoolean } from '../runtime/readers';
import { withoutInvisibles } from '../text/characters';
import { applyEdits, type FileChange } from '../text/edit';
import { printable, series } from '../wording/phrases';
import { setIn } from './writing';

/** After a port to modern .NET: moves the switches that it still reads into the project, and drops the others. */
export function moveAfterPort(context: FileContext, settings: readonly Setting[]): Fix[] {
  const { catalog, builds } = context;
  const project = onlyProjectOf(builds);
  if (!project) return [];
  const isStillRead = (setting: Setting) => {
    const entry = catalog.find(nameOf(setting), 'core');
    return !entry || (entry.runtimes.includes('core') && builds.some(build => !versionGap(entry, build)));
  };
  // What the project sets already is in force today, and stays.
  const inForce = new Set(
    builds.flatMap(build => build.assignments.filter(made => made.location).map(made => made.name)),
  );
  const fix = move(
    context,
    settings,
    project,
    settings.filter(setting => isStillRead(setting) && !inForce.has(nameOf(setting))),
  );

  const dropped = settings.filter(setting => !isStillRead(setting)).map(setting => printable(nameOf(setting)));
  const unread = `${series(dropped)}, which modern .NET does not read`;
  const moving = `Move into ${fileNameOf(project)}${dropped.length > 0 ? ` and drop ${unread}` : ''}`;
  return fix
    ? [{ ...fix, title: dropped.length === settings.length ? `Remove ${unread}` : moving, preferred: true }]
    : [];
}

/** Moves entries of a template into their MSBuild properties or items. */
export function moveToProject(context: FileContext, settings: readonly Setting[]): Fix[] {
  const project = onlyProjectOf(context.builds);
  const fix = project && move(context, context.withDuplicates(settings), project, settings);
  if (!fix) return [];
  const property = settings.length === 1 && propertyFor(context.catalog, settings[0]?.name ?? '');
  return [{ ...fix, title: `Move into ${fileNameOf(project)}${property ? ` as <${property}>` : ''}` }];
}

/** Moves the switches of a file that nothing reads into the builds' template, and deletes the file if that empties it. */
export function moveToTemplate(context: FileContext, settings: readonly Setting[], builds: readonly Build[]): Fix[] {
  const { path, text } = context.document;
  const template = onlyProjectOf(builds) && builds[0]?.template;
  const fix = template && move(context, settings, template);
  if (!fix) return [];
  const title = `Move into ${fileNameOf(template)}`;
  const rest = applyEdits(text, fix.edits).replace(/"runtimeOptions"|"configProperties"|[\s{}:,]/g, '');
  if (rest !== '') return [{ ...fix, title, preferred: true }];
  const deletion: FileChange = { path, edits: [], operation: 'delete' };
  return [{ title, edits: [], otherFiles: [...(fix.otherFiles ?? []), deletion], preferred: true }];
}

const nameOf = ({ name }: Setting): string => withoutInvisibles(name);

const onlyProjectOf = (builds: readonly Build[]): string | undefined =>
  new Set(builds.map(build => build.project)).size === 1 ? builds[0]?.project : undefined;

function move(
  context: FileContext,
  leaving: readonly Setting[],
  to: string,
  arriving = leaving,
): Omit<Fix, 'title'> | undefined {
  const { writer } = context.document;
  const written = arriving.map(setting => portable(context, setting));
  if (!writer || !written.every(setting => setting !== undefined)) return undefined;
  const change = setIn(context.workspace, to, [...new Map(written.map(setting => [setting.name, setting])).values()]);
  return change && { edits: writer.remove(leaving), otherFiles: change.edits.length > 0 ? [change] : [] };
}

/** What a setting says, ready to be written elsewhere. Undefined if that is unknown. */
function portable({ catalog }: FileContext, setting: Setting): NewSetting | undefined {
  const name = nameOf(setting);
  const text = setting.value?.text;
  if (text === undefined) return undefined;
  const entry = catalog.find(name, 'core');
  const reading = entry && entry.type !== 'boolean' ? readValue(entry, text) : readBoolean('appcontext', text);
  // Anything but a boolean or a plain number keeps its spelling.
  return {
    name,
    value: typeof reading === 'boolean' || (reading !== undefined && String(reading) === text) ? reading : text,
  };
}
