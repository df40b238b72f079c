import { distance } from 'fastest-levenshtein';
import { cached, lazy, memoized } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import type { Catalog } from './catalog';

/** A name that can mean only one known switch. */
export interface Correction {
  readonly cause: 'case' | 'misprint' | 'missing-prefix' | 'extra-prefix';
  readonly name: string;
}

const PREFIX = 'Switch.';
const MOST_EDITS = 3;

const correctors = new WeakMap<Catalog, (name: string) => Correction | undefined>();

/** For a name that the catalog does not hold. */
export function correctionOf(catalog: Catalog, name: string): Correction | undefined {
  const corrector = cached(correctors, catalog, () => memoized(text => findCorrection(catalog, text)));
  return corrector(name);
}

function findCorrection(catalog: Catalog, name: string): Correction | undefined {
  const recased = catalog.properCase(name);
  if (recased) return { cause: 'case', name: recased };
  const misprinted = catalog.misprintedAs(name);
  if (misprinted) return { cause: 'misprint', name: misprinted.name };
  const prefixed = catalog.properCase(PREFIX + name);
  if (prefixed) return { cause: 'missing-prefix', name: prefixed };
  const bare = catalog.properCase(name.replace(/^(AppContext\.SetSwitch:|Switch\.)/i, ''));
  return bare ? { cause: 'extra-prefix', name: bare } : undefined;
}

interface Known {
  readonly name: string;
  readonly lower: string;
  /** A bit for each character that occurs an odd number of times. Characters share the 32 bits. */
  readonly letters: number;
}

/** Finds the known names that a text is probably a typo for. */
export class Speller {
  private readonly byLength: ReadonlyMap<number, readonly string[]>;
  private readonly byLastPart: () => ReadonlyMap<string, readonly string[]>;
  private readonly prepared = new Map<number, readonly Known[]>();

  constructor(names: Iterable<string>) {
    const distinct = [...new Set(names)];
    this.byLength = groupBy(distinct, name => name.length);
    this.byLastPart = lazy(() => groupBy(distinct, lastPartOf));
  }

  /** Names within a few keystrokes, nearest first. */
  readonly correctionsFor = memoized((text): readonly string[] => {
    const allowed = text.length < 8 ? 0 : text.length < 14 ? 1 : text.length < 30 ? 2 : MOST_EDITS;
    const near = this.within(text, allowed);
    return near.some(name => isSibling(text, name)) ? [] : near;
  });

  /** Up to three candidates to choose from, with a wider net than `slipsFor`. */
  nearest(text: string): string[] {
    const sameEnding = this.byLastPart().get(lastPartOf(text)) ?? [];
    const loose = this.within(text, Math.min(Math.floor(text.length / 3), 16));
    return [...new Set([...this.correctionsFor(text), ...sameEnding, ...loose])].slice(0, 3);
  }

  private within(text: string, allowed: number): string[] {
    const { lower, letters } = prepare(text);
    const found: { name: string; edits: number }[] = [];
    for (let length = text.length - allowed; length <= text.length + allowed; length++) {
      for (const known of this.ofLength(length)) {
        // An edit flips two bits at most, and that is far cheaper to test than the distance.
        if (hasMoreBits(letters ^ known.letters, 2 * allowed)) continue;
        const edits = distance(lower, known.lower);
        if (edits <= allowed && known.name !== text) found.push({ name: known.name, edits });
      }
    }
    return found.sort((a, b) => a.edits - b.edits).map(({ name }) => name);
  }

  private ofLength(length: number): readonly Known[] {
    const names = this.byLength.get(length);
    return names ? cached(this.prepared, length, () => names.map(prepare)) : [];
  }
}

function prepare(name: string): Known {
  const lower = name.toLowerCase();
  let letters = 0;
  for (let index = 0; index < lower.length; index++) letters ^= 1 << lower.charCodeAt(index);
  return { name, lower, letters };
}

function hasMoreBits(bits: number, most: number): boolean {
  for (let count = 0; count < most && bits !== 0; count++) bits &= bits - 1;
  return bits !== 0;
}

const lastPartOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1).toLowerCase();

/** Names that differ by a number, or by being opposites, were told apart on purpose. */
function isSibling(a: string, b: string): boolean {
  const stem = (name: string) => name.toLowerCase().replace(/\d+/g, '#').replaceAll('disable', 'enable');
  return stem(a) === stem(b);
}

const spellers = new WeakMap<Catalog, Map<string, Speller>>();

/** A speller for a catalog's switch names, or for the MSBuild properties that stand for them. */
export function spellerOf(catalog: Catalog, vocabulary: 'name' | 'msbuild' = 'name'): Speller {
  const known = cached(spellers, catalog, () => new Map<string, Speller>());
  return cached(known, vocabulary, () => new Speller(catalog.offered().flatMap(entry => entry[vocabulary] ?? [])));
}
