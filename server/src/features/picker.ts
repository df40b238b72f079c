// What Add Switch's pickers show.
import { toSwitch, type Switch } from '../catalog/entry';
import { namespaceOf, shortName } from '../catalog/labels';
import type { Ranked } from '../catalog/ranking';
import { describeValues } from '../catalog/reading';
import { summaryOf } from '../catalog/search';
import { fileNameOf } from '../files/paths';
import { Refusal } from '../fixes/refusal';
import { printable, series } from '../wording/phrases';
import type { Workspace } from '../workspace/workspace';
import { addSwitch, catalogWith } from './add-switch';
import { destinationsFor } from './destinations';
import { valueChoices, type ValueChoice } from './value-choices';

export interface SwitchChoice {
  readonly name: string;
  readonly shortName: string;
  readonly namespace: string;
  readonly needs?: string | undefined;
  readonly summary: string;
}

export interface SwitchValues {
  readonly summary: string;
  /** What may be typed. */
  readonly prompt: string;
  readonly isBoolean: boolean;
  readonly choices: readonly (Omit<ValueChoice, 'value'> & { readonly text: string })[];
}

export const toChoice = ({ entry, needs }: Ranked): SwitchChoice => ({
  name: entry.name,
  shortName: shortName(entry),
  namespace: namespaceOf(entry),
  needs,
  summary: summaryOf(entry),
});

/** "App.config of App.csproj". With a switch's name, the files that this switch would go to. */
export function describeDestination(workspace: Workspace, path: string, name?: string): string {
  const destinations = destinationsFor(workspace, path);
  const projects = destinations.flatMap(({ build }) => build?.project ?? []);
  const files =
    (name === undefined ? undefined : filesFor(workspace, path, name)) ?? destinations.map(file => file.path);
  const namesOf = (paths: readonly string[]) => printable(series(paths.map(fileNameOf)));
  const isNamed = projects.every(project => files.includes(project));
  return isNamed ? namesOf(files) : `${namesOf(files)} of ${namesOf(projects)}`;
}

/** The file depends on the switch but not on its value, so any value shows it. */
function filesFor(workspace: Workspace, path: string, name: string): string[] | undefined {
  const value = switchValues(workspace, path, name).choices[0]?.text ?? '1';
  try {
    return addSwitch(workspace, path, name, value).map(change => change.path);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}

export function switchValues(workspace: Workspace, path: string, name: string): SwitchValues {
  const destinations = destinationsFor(workspace, path);
  const known = catalogWith(workspace, path, name).find(name, destinations[0]?.runtime);
  // A name that nobody knows is most likely a boolean.
  const entry = known ?? toSwitch({ name }, '', 'code');
  const builds = destinations.flatMap(({ build }) => build ?? []);
  return {
    summary: summaryOf(entry) || name,
    prompt: promptFor(entry),
    isBoolean: entry.type === 'boolean',
    choices: valueChoices(entry, builds).map(({ value, ...choice }) => ({ ...choice, text: String(value) })),
  };
}

function promptFor({ type, unit, range }: Switch): string {
  if (type !== 'integer') return type === 'boolean' ? 'Which value?' : 'Type a value';
  if (unit === 'bytes') return 'Choose or type a size, such as 200 MB';
  return `Type a number${unit ? ` (${unit})` : ''}${range ? `: ${describeValues(range)}` : ''}`;
}
