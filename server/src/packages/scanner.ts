import { scanTogether } from '../assemblies/linking';
import { literalsOf } from '../assemblies/scan';
import type { Switch } from '../catalog/entry';
import { cached } from '../collections/caching';
import { finish } from '../collections/steps';
import type { PackageHost } from './host';
import type { Library } from './library';
import { LibraryReader } from './library-reader';
import { LibrarySwitches } from './library-switches';
import { loadShippedCatalog } from './shipped-catalogs';

const NONE = new LibrarySwitches([], [], []);

/** Finds the switches of sets of libraries when they are first asked for, at once or in the background. */
export class PackageScanner {
  private readonly reader: LibraryReader;
  /** A short number for each library, to make the key of a set from. */
  private readonly numbers = new Map<string, number>();
  private readonly keys = new WeakMap<readonly Library[], string>();
  private readonly done = new Map<string, LibrarySwitches>([['', NONE]]);
  private readonly queue = new Map<string, Generator<void, LibrarySwitches>>();
  private readonly literals = new Map<string, readonly (ReadonlySet<string> | undefined)[]>();

  constructor(readonly host: PackageHost) {
    this.reader = new LibraryReader(host);
  }

  get isBusy(): boolean {
    return this.queue.size > 0;
  }

  /** Undefined while the scan waits its turn. */
  switchesOf(libraries: readonly Library[]): LibrarySwitches | undefined {
    const key = cached(this.keys, libraries, () => this.keyOf(libraries));
    const { onScanQueued } = this.host;
    if (!onScanQueued) return cached(this.done, key, () => finish(this.scan(libraries)));
    if (!this.done.has(key) && !this.queue.has(key)) {
      this.queue.set(key, this.scan(libraries));
      onScanQueued();
    }
    return this.done.get(key);
  }

  /** Works off the queue in small steps. Beginning anew loses nothing. */
  *work(): Generator<void> {
    for (const [key, steps] of this.queue) {
      try {
        for (let step = steps.next(); ; step = steps.next()) {
          if (step.done) {
            this.done.set(key, step.value);
            break;
          }
          yield;
        }
      } catch (error) {
        this.done.set(key, new LibrarySwitches([], [], [{ path: '', reason: String(error) }]));
        throw error;
      } finally {
        if (this.done.has(key)) this.queue.delete(key);
      }
    }
  }

  /** Whether the library's code spells the name. That needs no scan, and is undefined if it can't be told. */
  holds(library: Library, name: string): boolean | undefined {
    const sets = cached(this.literals, library.key, () =>
      library.assemblies.map(path => this.host.open(path)).map(binary => binary && literalsOf(binary)),
    );
    if (sets.some(set => set?.has(name))) return true;
    return sets.length > 0 && !sets.includes(undefined) ? false : undefined;
  }

  private keyOf(libraries: readonly Library[]): string {
    const withFiles = libraries.filter(({ assemblies, catalogs }) => assemblies.length + catalogs.length > 0);
    return withFiles.map(({ key }) => cached(this.numbers, key, () => this.numbers.size)).join();
  }

  private *scan(libraries: readonly Library[]): Generator<void, LibrarySwitches> {
    const files = libraries.flatMap(library => library.assemblies.map(path => ({ library, path })));
    const begun = new Set<unknown>();
    const scans = yield* scanTogether(files, (file, accessors) => {
      this.host.onProgress?.(begun.add(file).size, files.length);
      return this.reader.scan(file.library, file.path, accessors);
    });
    const assemblies = [...scans].map(([{ library, path }, scan]) => ({ library, path, scan }));
    const unreadable = assemblies.flatMap(({ path, scan }) =>
      scan.incomplete ? [{ path, reason: scan.incomplete }] : [],
    );

    const shipped = new Map<string, Switch[]>();
    for (const library of libraries) {
      for (const path of library.catalogs) {
        yield;
        const text = this.reader.readText(path);
        const { entries, error } = loadShippedCatalog(library, text);
        if (error) unreadable.push({ path, reason: error });
        // A package may hold the same file once for each target.
        shipped.set(text ?? '', entries);
      }
    }
    return new LibrarySwitches(assemblies, [...shipped.values()].flat(), unreadable);
  }
}
