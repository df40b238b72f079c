import type { Catalog } from '../catalog/catalog';
import type { CatalogEntry, CatalogFile, Switch } from '../catalog/entry';
import { searchSwitches } from '../catalog/search';
import { correctionOf, spellerOf } from '../catalog/spelling';
import { CONFIGURATION_NAME } from '../configuration/configuration';
import { childPath, isInside } from '../files/paths';
import type { PackageHost } from '../packages/host';
import type { Library } from '../packages/library';
import type { Workspace } from '../workspace/workspace';
import { switchesOfLibraries, switchesOfProject, type ReadSwitches } from './project-switches';
import { explainVariable, withKeylessVariables } from './variables/queries';

export interface ListQuery {
  readonly folder: string;
  readonly words: string;
  /** Only the switches that the folder's code or configuration declares. */
  readonly ownOnly: boolean;
  /** Also EF Core's hundreds of numbered switches, which would bury the rest. */
  readonly withFamilies: boolean;
  /** Also the environment variables that set no switch, if they hold every word. */
  readonly withVariables?: boolean;
  /** Only those that this project can read. */
  readonly project?: string | undefined;
  /** Only those that these libraries read. */
  readonly given?: { readonly libraries: readonly Library[]; readonly host: PackageHost } | undefined;
}

const catalogIn = (workspace: Workspace, folder: string): Catalog =>
  workspace.catalogFor(childPath(folder, CONFIGURATION_NAME));

export interface SwitchListing {
  readonly entries: readonly Switch[];
  /** The files that could not be read in full. */
  readonly unreadable?: ReadSwitches['unreadable'];
  /** False if a project's packages are not on this machine, so that only the catalog speaks for them. */
  readonly isRestored?: boolean;
}

export function listSwitches(workspace: Workspace, query: ListQuery): SwitchListing {
  const { folder, words, withFamilies, project, given } = query;
  const read = given
    ? switchesOfLibraries(catalogIn(workspace, folder), given.libraries, given.host)
    : project && switchesOfProject(workspace, project);
  if (!read) return { entries: listKnown(workspace, query) };
  const entries = read.entries.filter(entry => withFamilies || given !== undefined || !entry.inFamily);
  return { ...read, entries: searchSwitches(entries, words) };
}

function listKnown(workspace: Workspace, query: ListQuery): Switch[] {
  const { folder, words, ownOnly, withFamilies, withVariables } = query;
  const [configuration] = workspace.configurationFor(childPath(folder, CONFIGURATION_NAME)).documents;
  const declared = new Set(configuration?.declarations?.map(({ name }) => name));
  const isOwn = ({ name, source }: Switch) =>
    source !== 'built-in' &&
    (declared.has(name) || workspace.code.readsOf(name).some(({ path }) => isInside(folder, path)));
  const isListed = (entry: Switch) => (ownOnly ? isOwn(entry) : withFamilies || !entry.inFamily);
  const switches = searchSwitches(catalogIn(workspace, folder).entries.filter(isListed), words);
  return withVariables && !ownOnly ? withKeylessVariables(switches, words) : switches;
}

/** By name, by an evident typo of one, or by MSBuild property. There is an entry for each runtime whose facts differ. */
export function lookUpSwitch(workspace: Workspace, folder: string, name: string): readonly Switch[] {
  const known = catalogIn(workspace, folder);
  // Packages come last, after the source code too.
  const needsPackages = workspace.isIndexed && !known.find(name) && !known.forProperty(name);
  const { catalog } = workspace.packages.extend(known, needsPackages ? workspace.projects.buildsAround(folder) : []);
  const spelled = catalog.find(name) ? name : (correctionOf(catalog, name) ?? catalog.forProperty(name))?.name;
  return spelled === undefined ? [] : catalog.named(spelled);
}

export const lookUpVariable = (workspace: Workspace, folder: string, name: string) =>
  explainVariable(catalogIn(workspace, folder), name);

export const nearestNames = (workspace: Workspace, folder: string, name: string): readonly string[] =>
  spellerOf(catalogIn(workspace, folder)).nearest(name);

/** The switches as a catalog that others can load. */
export function toCatalogFile(entries: readonly Switch[], component: string): CatalogFile & { version: 1 } {
  const toEntry = (entry: Switch): CatalogEntry =>
    entry.source === 'code' || entry.source === 'assembly'
      ? { name: entry.name, type: entry.type, description: entry.description }
      : ({ ...entry, component: undefined, source: undefined } as CatalogEntry);
  return { version: 1, component, switches: entries.map(toEntry) };
}
