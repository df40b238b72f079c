import type { Catalog } from '../catalog/catalog';
import type { Switch } from '../catalog/entry';
import { describeValues, isInRange, readValue, type Reading } from '../catalog/reading';
import { RANKS, rankedSwitches, type Ranked } from '../catalog/ranking';
import { searchSwitches } from '../catalog/search';
import { childPath, fileNameOf, folderOf } from '../files/paths';
import { guardChanges } from '../fixes/guard';
import { Refusal } from '../fixes/refusal';
import { setIn } from '../fixes/writing';
import { isMsbuildDocument } from '../formats/msbuild';
import type { NewSetting } from '../model/setting';
import type { Build } from '../msbuild/build';
import { intendedBoolean, intendedInteger } from '../runtime/intent';
import { appendChildren, wrapIn } from '../syntax/xml/editing';
import { mergeEdits, type FileChange } from '../text/edit';
import { printable, quote, series } from '../wording/phrases';
import { FEW_BUILDS } from '../workspace/packages';
import type { Workspace } from '../workspace/workspace';
import { destinationsFor, fileFor, isInWorkspace, programsUsing, type Destination } from './destinations';

const fits = ({ runtime }: Destination, entry: Switch): boolean =>
  entry.runtimes.includes(runtime) && entry.status === undefined && (runtime === 'core' || entry.type === 'boolean');

const buildsOf = (destinations: readonly Destination[]): Build[] => destinations.flatMap(({ build }) => build ?? []);

/** With the switches of the packages there, as far as they have been read. */
const fullCatalogAt = (workspace: Workspace, path: string, builds: readonly Build[]): Catalog =>
  workspace.packages.extend(workspace.catalogFor(path), builds).catalog;

/** A catalog that has the name if anything there does. Packages are read only if nothing else knows it. */
export function catalogWith(workspace: Workspace, path: string, name: string): Catalog {
  const catalog = workspace.catalogFor(path);
  return catalog.find(name) ? catalog : fullCatalogAt(workspace, path, buildsOf(destinationsFor(workspace, path)));
}

/** The switches that would work there and match the query, best first. */
export function switchChoices(workspace: Workspace, path: string, query: string): Ranked[] {
  const destinations = destinationsFor(workspace, path);
  const runtimes = destinations.map(({ runtime }) => runtime);
  const builds = buildsOf(destinations);
  const isFew = builds.length <= FEW_BUILDS;
  const catalog = isFew ? fullCatalogAt(workspace, path, builds) : workspace.catalogFor(path);
  const platforms = isFew ? builds.map(build => workspace.packages.platformOf(build, build.target)) : builds;
  const usable = rankedSwitches(catalog, runtimes, platforms).filter(
    ({ entry, rank }) => rank < RANKS.ineffective && destinations.some(destination => fits(destination, entry)),
  );
  if (query.trim() === '') return usable;
  const byEntry = new Map(usable.map(ranked => [ranked.entry, ranked]));
  const weightOf = (entry: Switch) => {
    const ranked = byEntry.get(entry);
    return ranked ? searchWeightOf(ranked.rank) : 0;
  };
  return searchSwitches(catalog.entries, query, weightOf).flatMap(entry => byEntry.get(entry) ?? []);
}

/** A package that the project does not list may still come with another, so a clear match in it is kept near the top. */
const searchWeightOf = (rank: number): number => (rank === RANKS.own ? 4 : rank === RANKS.unreferenced ? 0.4 : 1);

export function addSwitch(workspace: Workspace, path: string, name: string, typed: string): FileChange[] {
  const catalog = catalogWith(workspace, path, name);
  const files = new Map<string, FileChange>();
  for (const destination of destinationsFor(workspace, path)) {
    const entry = catalog.find(name, destination.runtime);
    if (!entry || !fits(destination, entry)) continue;
    const file = fileFor(workspace, destination, name);
    if (files.has(file)) continue;
    for (const change of write(workspace, file, destination.build, { name, value: valueFor(entry, typed) })) {
      files.set(change.path, {
        ...change,
        edits: mergeEdits([...(files.get(change.path)?.edits ?? []), ...change.edits]),
      });
    }
  }
  if (files.size === 0) throw new Refusal(whyNowhere(workspace, path, name));
  const changes = [...files.values()];
  // The user chose the value, from a list that marks an insecure one. An app that no longer starts is nobody's choice.
  guardChanges(workspace, changes, { names: new Set([name]) }, ['insecure', 'misread', 'side-effect', 'other-use']);
  return changes;
}

function whyNowhere(workspace: Workspace, path: string, name: string): string {
  const programs = destinationsFor(workspace, path).length === 0 ? programsUsing(workspace, path) : [];
  const advice = ` Add it to the program that runs: ${printable(series(programs.map(fileNameOf)))}.`;
  return `${fileNameOf(path)} has no place from which ${quote(name)} would be read.${programs.length > 0 ? advice : ''}`;
}

export function valueFor(entry: Switch, typed: string): Reading {
  if (entry.type === 'string') return typed;
  const value = entry.type === 'boolean' ? intendedBoolean(typed) : intendedInteger(typed, entry.unit);
  if (value === undefined)
    throw new Refusal(`${quote(typed)} is not a ${entry.type === 'boolean' ? 'boolean' : 'whole number'}.`);
  if (typeof value === 'boolean') return value;
  if (entry.range && !isInRange(entry.range, value))
    throw new Refusal(`The value must be ${describeValues(entry.range, entry.unit)}.`);
  return readValue(entry, String(value)) === value ? value : `0x${BigInt.asUintN(64, value).toString(16)}`;
}

function write(workspace: Workspace, path: string, build: Build | undefined, setting: NewSetting): FileChange[] {
  const change = setIn(workspace, path, [setting]);
  if (!change) throw new Refusal(whyClosed(workspace, path));
  if (change.operation !== 'create' || !build) return [change];
  // A file that the project names elsewhere is somebody's to supply, and one with a single switch is no substitute.
  if (path !== childPath(folderOf(build.project), 'App.config')) {
    throw new Refusal(
      `${fileNameOf(build.project)} takes its configuration from ${printable(path)}, which does not exist.`,
    );
  }
  if (!isInWorkspace(workspace, path)) {
    throw new Refusal(
      `${fileNameOf(build.project)} has no App.config, and lies outside the workspace. Open its folder first.`,
    );
  }
  return build.mustListAppConfig ? [change, ...listInProject(workspace, build.project, path)] : [change];
}

function whyClosed(workspace: Workspace, path: string): string {
  const document = workspace.document(path);
  if (!document?.writer) return `${fileNameOf(path)} has a syntax error. Fix that first.`;
  return document.appSettings?.isEncrypted
    ? `The <appSettings> of ${fileNameOf(path)} is encrypted. Decrypt it first.`
    : `${fileNameOf(path)} is a transform. Add the switch to the file that it changes.`;
}

function listInProject(workspace: Workspace, project: string, file: string): FileChange[] {
  const document = workspace.document(project);
  const root = document && isMsbuildDocument(document) ? document.tree.root : undefined;
  if (!document || !root) return [];
  const lines = wrapIn('ItemGroup', [`<None Include="${fileNameOf(file)}" />`]);
  return [{ path: project, edits: [appendChildren(document.text, root, lines)] }];
}
