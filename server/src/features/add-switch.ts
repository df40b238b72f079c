import type { Switch } from '../catalog/entry';
import { describeValues, isInRange, readValue, type Reading } from '../catalog/reading';
import { searchSwitches } from '../catalog/search';
import { groupBy } from '../collections/grouping';
import { isAspNet } from '../effective/apps';
import { fileNameOf, folderOf } from '../files/paths';
import { Refusal } from '../fixes/refusal';
import { setIn } from '../fixes/writing';
import { isMsbuildDocument, isProjectFile } from '../formats/msbuild';
import type { NewSetting } from '../model/setting';
import type { Build } from '../msbuild/build';
import { intendedBoolean, intendedInteger } from '../runtime/intent';
import type { Runtime } from '../runtime/target';
import { appendChildren, wrapIn } from '../syntax/xml/editing';
import { mergeEdits, type FileChange } from '../text/edit';
import { quote } from '../wording/phrases';
import type { Workspace } from '../workspace/workspace';
import { RANKS, rankedSwitches } from './completion';

/** A file that switches can be written to, and the runtime that reads it. */
interface Destination {
  readonly path: string;
  readonly runtime: Runtime;
  readonly build?: Build;
}

/** Where switches go for the project that a file belongs to, or failing that, the file itself. */
export function destinationsFor(workspace: Workspace, path: string): Destination[] {
  const { projects } = workspace;
  const kind = workspace.document(path)?.kind;
  const standsAlone = kind === 'registry' || kind === 'runtimeconfig' || /\.exe\.config$/i.test(path);
  const builds = standsAlone
    ? []
    : isProjectFile(path)
      ? projects.buildsOf(path)
      : projects.buildsAround(folderOf(path));
  const ofBuilds = builds.flatMap((build): Destination[] => {
    const runtime = build.target?.runtime ?? (build.isClassic ? 'framework' : 'core');
    const file = runtime === 'core' ? build.project : isAspNet(build) ? build.webConfig : build.appConfig;
    return file ? [{ path: file, runtime, build }] : [];
  });
  if (ofBuilds.length > 0 || !workspace.document(path)?.writer) return ofBuilds;
  return [{ path, runtime: kind === 'registry' || kind?.endsWith('-config') ? 'framework' : 'core' }];
}

const fits = ({ runtime }: Destination, entry: Switch): boolean =>
  entry.runtimes.includes(runtime) && entry.status === undefined && (runtime === 'core' || entry.type === 'boolean');

/** The switches that would work there and match the query, best first. */
export function switchChoices(workspace: Workspace, path: string, query: string): Switch[] {
  const destinations = destinationsFor(workspace, path);
  const runtimes = destinations.map(({ runtime }) => runtime);
  const catalog = workspace.catalogFor(path);
  const builds = destinations.flatMap(({ build }) => build ?? []);
  const usable = rankedSwitches(catalog, runtimes, builds).filter(
    ({ entry, rank }) => rank < RANKS.ineffective && destinations.some(destination => fits(destination, entry)),
  );
  if (query.trim() === '') return usable.map(({ entry }) => entry);
  const weights = new Map(usable.map(({ entry, rank }) => [entry, searchWeightOf(rank)]));
  return searchSwitches(catalog.entries, query, entry => weights.get(entry) ?? 0);
}

/** A package that the project does not list may still come with another, so a clear match in it is kept near the top. */
const searchWeightOf = (rank: number): number => (rank === RANKS.own ? 4 : rank === RANKS.unreferenced ? 0.4 : 1);

export function addSwitch(workspace: Workspace, path: string, name: string, typed: string): FileChange[] {
  const catalog = workspace.catalogFor(path);
  const destinations = new Map(destinationsFor(workspace, path).map(destination => [destination.path, destination]));
  const changes = [...destinations.values()].flatMap(destination => {
    const entry = catalog.find(name, destination.runtime);
    return entry && fits(destination, entry)
      ? write(workspace, destination, { name, value: valueFor(entry, typed) })
      : [];
  });
  if (changes.length === 0)
    throw new Refusal(`${fileNameOf(path)} has no place from which ${quote(name)} would be read.`);
  return [...groupBy(changes, change => change.path).values()].map(group => ({
    ...group[0],
    edits: mergeEdits(group.flatMap(change => change.edits)),
  }));
}

export function valueFor(entry: Switch, typed: string): Reading {
  if (entry.type === 'string') return typed;
  const value = entry.type === 'boolean' ? intendedBoolean(typed) : intendedInteger(typed, entry.unit);
  if (value === undefined)
    throw new Refusal(`${quote(typed)} is not a ${entry.type === 'boolean' ? 'boolean' : 'whole number'}.`);
  if (typeof value === 'boolean') return value;
  if (entry.range && !isInRange(entry.range, value))
    throw new Refusal(`The value must be ${describeValues(entry.range)}.`);
  return readValue(entry, String(value)) === value ? value : `0x${BigInt.asUintN(64, value).toString(16)}`;
}

function write(workspace: Workspace, { path, build }: Destination, setting: NewSetting): FileChange[] {
  // A value in the template is changed there, unless MSBuild would override it.
  const template =
    build?.project === path && !build.assignments.some(({ name }) => name === setting.name)
      ? build.template
      : undefined;
  const isInTemplate =
    template &&
    workspace.document(template)?.settings.some(({ name, effective }) => effective && name === setting.name);
  const change = setIn(workspace, isInTemplate ? template : path, [setting]);
  if (!change) throw new Refusal(`${fileNameOf(path)} has a syntax error. Mend that first.`);
  return change.operation === 'create' && build?.isClassic
    ? [change, ...listInProject(workspace, build.project, path)]
    : [change];
}

/** A classic project copies App.config to the output only if it lists the file. */
function listInProject(workspace: Workspace, project: string, file: string): FileChange[] {
  const document = workspace.document(project);
  const root = document && isMsbuildDocument(document) ? document.tree.root : undefined;
  if (!document || !root || /Include="app\.config"|<AppConfig/i.test(document.text)) return [];
  return [
    {
      path: project,
      edits: [appendChildren(document.text, root, wrapIn('ItemGroup', [`<None Include="${fileNameOf(file)}" />`]))],
    },
  ];
}
