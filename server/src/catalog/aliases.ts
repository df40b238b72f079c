import { cached } from '../collections/caching';
import type { Catalog } from './catalog';
import type { Switch } from './entry';

/** A name that people write for a switch because it is, or looks like, its name somewhere else. */
export interface Alias {
  readonly entry: Switch;
  readonly kind: 'property' | 'element' | 'variable' | 'invented';
}

const tables = new WeakMap<Catalog, ReadonlyMap<string, Alias>>();

/** The switch that `ServerGarbageCollection`, `DOTNET_gcServer`, `gcServer` or `GCHeapCount` stands for, in any letter case. */
export const aliasNamed = (catalog: Catalog, name: string): Alias | undefined =>
  cached(tables, catalog, () => tableOf(catalog)).get(name.toLowerCase());

function tableOf(catalog: Catalog): Map<string, Alias> {
  const table = new Map<string, Alias>();
  const add = (name: string | undefined, entry: Switch, kind: Alias['kind']) => {
    if (name && !table.has(name.toLowerCase())) table.set(name.toLowerCase(), { entry, kind });
  };
  for (const entry of catalog.offered()) {
    add(entry.msbuild, entry, 'property');
    add(entry.element, entry, 'element');
    for (const variable of entry.env ?? []) {
      add(variable, entry, 'variable');
      add(RUNTIME_VARIABLE.exec(variable)?.[1], entry, 'invented');
    }
    add(joinedName(entry), entry, 'invented');
  }
  return table;
}

/** Without their prefix, the runtime's own variables look like properties. */
const RUNTIME_VARIABLE = /^DOTNET_((?:GC|TC_|ThreadPool_)\w+)$/i;

/** `GCHeapCount`, on the model of the SDK's `ThreadPoolMinThreads`. */
function joinedName({ name }: Switch): string | undefined {
  return /^System\.(?:\w+\.)?((?:GC|ThreadPool|TieredCompilation)\..+)/.exec(name)?.[1]?.replaceAll('.', '');
}
