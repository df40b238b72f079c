import { variables as entries } from '../../catalog/environment/variables.json';
import { lazy } from '../collections/caching';
import { VARIABLE_READERS, type VariableReader } from '../runtime/variable-readers';
import { compareVersions, includesRelease, type VersionRange } from '../runtime/version';
import { builtInCatalog } from './built-in';
import type { Catalog } from './catalog';
import { toSwitch, type CatalogEntry, type Switch } from './entry';

/** A variable as `catalog/environment/variables.json` writes it. One that sets a switch states only what differs. */
export interface VariableEntry extends Omit<CatalogEntry, 'reader'> {
  readonly reader: VariableReader;
  /** The reader of earlier versions, where it was another. */
  readonly formerly?: { readonly until: string; readonly reader: VariableReader };
}

/** An environment variable that .NET or a library reads. */
export interface Variable extends VersionRange, Pick<VariableEntry, 'name' | 'reader' | 'formerly'> {
  readonly misprints?: readonly string[] | undefined;
  readonly replacedBy?: string | undefined;
  /** Whether it sets a switch, which runtimeconfig.json can set too. */
  readonly hasKey: boolean;
  /** What it sets: its type, unit, range and meaning. Without a key, this bears the variable's name. */
  readonly entry: Switch;
}

export const DOTNET = 'DOTNET_';
export const COMPLUS = 'COMPlus_';

/** The native runtime reads only `COMPlus_` before this version. */
const FIRST_WITH_DOTNET_PREFIX = '6.0';

export const builtInVariables = lazy(() =>
  // A test holds the file to this type.
  (entries as readonly VariableEntry[]).map(toVariable),
);

function toVariable({
  name,
  reader,
  formerly,
  since,
  until,
  misprints,
  replacedBy,
  ...facts
}: VariableEntry): Variable {
  const linked = builtInCatalog().forVariable(name);
  const key = linked?.status === 'unread' ? undefined : linked;
  const entry = key
    ? { ...key, ...facts }
    : toSwitch({ ...facts, name, runtimes: ['core'], since, until }, 'Environment variables', 'built-in');
  return { name, reader, formerly, since, until, misprints, replacedBy, hasKey: key !== undefined, entry };
}

/** Its name with each prefix that some version takes. */
export function namesOf({ name, reader, formerly }: Variable): string[] {
  const takesComPlus = [reader, formerly?.reader].some(each => each && VARIABLE_READERS[each].takesComPlus);
  return takesComPlus ? [name, COMPLUS + name.slice(DOTNET.length)] : [name];
}

const byName = lazy(() => new Map(builtInVariables().flatMap(each => namesOf(each).map(name => [name, each]))));

/** The variable of exactly this name. Of those that a catalog merely lists under `env`, the parser is not known. */
export function variableNamed(catalog: Catalog, name: string): Variable | undefined {
  const known = byName().get(name);
  const entry = known ? undefined : catalog.forVariable(name);
  return entry ? { name, reader: 'unknown', hasKey: true, entry } : known;
}

/** The variables that set a switch. */
export const variablesOf = (catalog: Catalog, { env = [] }: Switch): Variable[] => [
  ...new Set(env.flatMap(name => variableNamed(catalog, name) ?? [])),
];

/** Without a version, the newest. */
export const readerOn = ({ reader, formerly }: Variable, version: string | undefined): VariableReader =>
  formerly && version && includesRelease(formerly, version) ? formerly.reader : reader;

/** Whether a version of .NET reads the variable under this one of its names. */
export function isReadOn(variable: Variable, name: string, version: string): boolean {
  if (variable.entry.status === 'unread' || !includesRelease(variable, version, 2)) return false;
  const { takesComPlus = false } = VARIABLE_READERS[readerOn(variable, version)];
  if (name !== variable.name) return takesComPlus;
  return !takesComPlus || compareVersions(version, FIRST_WITH_DOTNET_PREFIX) >= 0;
}
