import { lazy, memoized } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import type { Runtime } from '../runtime/target';
import type { Switch } from './entry';

const isFamily = (entry: Switch): boolean => entry.name.endsWith('*');

/** Known switches by name. A name has one entry for each runtime whose facts differ. */
export class Catalog {
  private readonly byName = lazy(() => groupBy(this.entries, entry => entry.name));
  private readonly byLowerName = lazy(() => groupBy(this.entries, entry => entry.name.toLowerCase()));
  private readonly byProperty = lazy(() => groupBy(this.entries, entry => entry.msbuild?.toLowerCase()));
  private readonly byVariable = lazy(
    () => new Map(this.entries.flatMap(entry => entry.env?.map(name => [name, entry]) ?? [])),
  );
  private readonly byMisprint = lazy(
    () => new Map(this.entries.flatMap(entry => entry.misprints?.map(name => [name.toLowerCase(), entry]) ?? [])),
  );

  /** Entries worth offering or suggesting: no numbered families, and nothing that does no good when set. */
  readonly offered = lazy(() =>
    this.entries.filter(
      entry => !entry.inFamily && !isFamily(entry) && entry.status !== 'reserved' && entry.status !== 'unread',
    ),
  );

  private readonly fromFamily = memoized(
    name =>
      this.byName()
        .get(familyOf(name))
        ?.map(entry => ({ ...entry, name })) ?? [],
  );

  /** The entries that an MSBuild property stands for. */
  readonly withProperty = lazy(() => this.entries.filter(entry => entry.msbuild));

  /** The entries that have a twin among .NET Framework's `<runtime>` elements. */
  readonly withElement = lazy(() => this.entries.filter(entry => entry.element));

  /** The entries that make a method do nothing. */
  readonly disablingCalls = lazy(() => this.entries.filter(entry => entry.disablesCall));

  constructor(readonly entries: readonly Switch[]) {}

  /** Every entry for the exact name, or else for its numbered family. */
  named(name: string): readonly Switch[] {
    return this.byName().get(name) ?? this.fromFamily(name);
  }

  /** The entry for the runtime, or failing that the other runtime's. */
  find(name: string, runtime?: Runtime): Switch | undefined {
    const entries = this.named(name);
    if (entries.length < 2) return entries[0];
    return (runtime && entries.find(entry => entry.runtimes.includes(runtime))) ?? entries[0];
  }

  /** The catalog's own spelling of a name that may differ in letter case. */
  properCase(name: string): string | undefined {
    if (this.byName().has(name)) return name;
    const lower = name.toLowerCase();
    const family = this.byLowerName().get(familyOf(lower))?.[0].name.slice(0, -1);
    return this.byLowerName().get(lower)?.[0].name ?? (family && family + name.slice(family.length));
  }

  misprintedAs(name: string): Switch | undefined {
    return this.byMisprint().get(name.toLowerCase());
  }

  forProperty(property: string): Switch | undefined {
    return this.byProperty().get(property.toLowerCase())?.[0];
  }

  forVariable(variable: string): Switch | undefined {
    return this.byVariable().get(variable);
  }

  /** A catalog in which the given entries replace those of the same names. */
  extendedBy(entries: readonly Switch[]): Catalog {
    if (entries.length === 0) return this;
    const replaced = new Set(entries.map(entry => entry.name));
    return new Catalog([...entries, ...this.entries.filter(entry => !replaced.has(entry.name))]);
  }
}

/** `Issue123`, `Issue123_2` and `Issue123.a` belong to `Issue*`. */
const familyOf = (name: string): string => name.replace(/\d[\s\S]*/, number => (/\s/.test(number) ? number : '*'));
