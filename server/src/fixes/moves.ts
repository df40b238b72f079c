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
import { counted } from '../wording/phrases';
import { describeTargets } from '../runtime/target-names';
import { setIn } from './writing';

/** Whether modern .NET still reads the switch of a .NET Framework setting. A library may read any unknown name. */
export function isReadAfterPort({ catalog, builds }: FileContext, setting: Setting): boolean {
  const entry = catalog.find(nameOf(setting), 'core');
  return !entry || (entry.runtimes.includes('core') && builds.some(build => !versionGap(entry, build)));
}

/** After a port to modern .NET: moves the switches that it still reads into the project, and removes the others. */
export function moveAfterPort(context: FileContext, settings: readonly Setting[]): Fix[] {
  const builds = [...context.builds];
  const project = onlyProjectOf(builds);
  if (!project) return [];
  const kept = settings.filter(setting => isReadAfterPort(context, setting));
  // What the project sets already is in force today, and stays.
  const inForce = new Set(
    builds.flatMap(build => build.assignments.filter(made => made.location).map(made => made.name)),
  );
  const fix = move(
    context,
    settings,
    project,
    kept.filter(setting => !inForce.has(nameOf(setting))),
  );
  if (!fix) return [];

  const keptCount = new Set(kept.map(nameOf)).size;
  const removedCount = new Set(settings.map(nameOf)).size - keptCount;
  const ignored = `that ${describeTargets(builds.flatMap(build => build.target ?? []))} ignores`;
  const moving = `Move ${switches(keptCount)} to ${fileNameOf(project)}`;
  const title =
    keptCount === 0
      ? `Remove ${switches(removedCount)} ${ignored}`
      : moving + (removedCount > 0 ? `, remove ${removedCount} ${ignored}` : '');
  return [{ ...fix, title, about: settings.map(({ name }) => name), preferred: true }];
}

const switches = (count: number): string => counted(count, 'switch', 'switches');

/** Moves entries of a template into their MSBuild properties or items. */
export function moveToProject(context: FileContext, settings: readonly Setting[]): Fix[] {
  const project = onlyProjectOf([...context.builds]);
  const fix = project && move(context, context.withDuplicates(settings), project, settings);
  if (!fix) return [];
  const property = settings.length === 1 && propertyFor(context.catalog, settings[0]?.name ?? '');
  return [{ ...fix, title: `Move to ${fileNameOf(project)}${property ? ` as <${property}>` : ''}` }];
}

/** Moves the switches of a file that nothing reads into the builds' template, and deletes the file if that empties it. */
export function moveToTemplate(context: FileContext, settings: readonly Setting[], builds: readonly Build[]): Fix[] {
  const { path, text } = context.document;
  const template = onlyProjectOf(builds) && builds[0]?.template;
  const fix = template && move(context, settings, template);
  if (!fix) return [];
  const title = `Move to ${fileNameOf(template)}`;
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
  const text = setting.value?.text ?? setting.value?.meant;
  if (text === undefined) return undefined;
  const entry = catalog.find(name, 'core');
  const reading = entry && entry.type !== 'boolean' ? readValue(entry, text) : readBoolean('appcontext', text);
  // Anything but a boolean or a plain number keeps its spelling.
  return {
    name,
    value: typeof reading === 'boolean' || (reading !== undefined && String(reading) === text) ? reading : text,
  };
}
