import { cached } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import type { Catalog } from './catalog';
import type { Switch } from './entry';

const byEnding = new WeakMap<Catalog, ReadonlyMap<string, readonly Switch[]>>();

/** The one built-in switch that has the same last part as an unknown name, if the name is too alike to be another library's. */
export function withSameEnding(catalog: Catalog, name: string): Switch | undefined {
  const endings = cached(byEnding, catalog, () => groupBy(catalog.offered(), entry => endingOf(entry.name)));
  const [entry, ...others] = endings.get(endingOf(name)) ?? [];
  if (entry?.source !== 'built-in' || others.some(other => other.name !== entry.name)) return undefined;
  return isRelated(partsOf(name), partsOf(entry.name)) ? entry : undefined;
}

const partsOf = (name: string): string[] => name.replace(/^Switch\./i, '').split('.');

const endingOf = (name: string): string => name.slice(name.lastIndexOf('.') + 1).toLowerCase();

function isRelated(written: readonly string[], known: readonly string[]): boolean {
  const [vendor, product] = written;
  if (written.length < 2 || vendor !== known[0]) return false;
  // An ending of one word, such as Enabled, says too little by itself.
  const isDistinctive = /[a-z].*[A-Z]/.test(known.at(-1) ?? '');
  // Many unrelated libraries start with Microsoft or Azure.
  return isDistinctive && (vendor === 'System' || product === known[1] || Math.min(written.length, known.length) === 2);
}
