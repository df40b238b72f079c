import { isRead } from '../assemblies/accessors';
import type { Catalog } from '../catalog/catalog';
import { toSwitch, type Switch } from '../catalog/entry';
import { cached, lazy } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import { describeLibrary, type Library } from './library';
import type { DescribedScan, DescribedUse } from './library-reader';

export interface ScannedAssembly {
  readonly library: Library;
  readonly path: string;
  readonly scan: DescribedScan;
}

/** A place in a library that reads a name. */
export interface LibraryRead extends DescribedUse {
  readonly library: Library;
}

/** What can be written as a name in every kind of file. */
const NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.:+/-]*$/u;

/** What some libraries say about switches. */
export class LibrarySwitches {
  private readonly reads: ReadonlyMap<string, readonly [LibraryRead, ...LibraryRead[]]>;
  private readonly catalogs = new WeakMap<Catalog, Catalog>();

  /** One for each name: as a package's catalog describes it, or else as its code shows it. */
  readonly entries = lazy((): readonly Switch[] => {
    const writes = new Set(this.usesWhere(use => !isRead(use.access)).map(keyOf));
    const found = [...this.reads].flatMap(([name, reads]) => {
      // What a library both sets and reads is its own bookkeeping.
      const [first, ...others] = reads.filter(read => !writes.has(keyOf(read)));
      return first && NAME.test(name) ? [entryOf([first, ...others])] : [];
    });
    const shipped = this.shipped.filter(({ name }) => NAME.test(name.replace(/\*$/, '')));
    const described = new Set(shipped.map(entry => entry.name));
    return [...shipped, ...found.filter(entry => !described.has(entry.name))];
  });

  constructor(
    readonly assemblies: readonly ScannedAssembly[],
    private readonly shipped: readonly Switch[],
    /** Each file that could not be read in full, and why. */
    readonly unreadable: readonly { readonly path: string; readonly reason: string }[],
  ) {
    const reads = this.usesWhere(use => isRead(use.access));
    this.reads = groupBy(reads, read => read.name);
  }

  get isComplete(): boolean {
    return this.unreadable.length === 0;
  }

  readsOf(name: string): readonly LibraryRead[] {
    return this.reads.get(name) ?? [];
  }

  /** Also true where a name that is built at run time may be this one. */
  mayRead(name: string): boolean {
    return this.reads.has(name) || [...this.reads.keys()].some(pattern => fits(name, pattern));
  }

  /** The catalog, and the names that only these libraries know. */
  extend(catalog: Catalog): Catalog {
    return cached(this.catalogs, catalog, () => {
      const hasFacts = (name: string) => (catalog.find(name)?.source ?? 'code') !== 'code';
      const added = this.entries().filter(entry =>
        entry.source === 'package' ? !hasFacts(entry.name) : !catalog.find(entry.name),
      );
      return catalog.extendedBy(added);
    });
  }

  private usesWhere(matches: (use: DescribedUse) => boolean): LibraryRead[] {
    return this.assemblies.flatMap(({ library, scan }) => scan.uses.filter(matches).map(use => ({ ...use, library })));
  }
}

const keyOf = ({ library, name }: LibraryRead): string => `${library.id} ${name}`;

function entryOf(reads: readonly [LibraryRead, ...LibraryRead[]]): Switch {
  const described = reads.find(read => read.description);
  const { name, library, description } = described ?? reads[0];
  const type = reads.every(read => read.access === 'TryGetSwitch') ? 'boolean' : 'string';
  return toSwitch({ name, type, package: library.id, description }, describeLibrary(library), 'assembly');
}

/** Whether the name is what a pattern with stars can become. */
function fits(name: string, pattern: string): boolean {
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined || !name.startsWith(first)) return false;
  let at = first.length;
  for (const part of rest) {
    const found = name.indexOf(part, at);
    if (found < 0) return false;
    at = found + part.length;
  }
  return name.slice(at).endsWith(last);
}
