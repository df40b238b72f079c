import { cached } from '../collections/caching';
import type { Switch } from './entry';
import { namesOf, SearchIndex } from './search-index';

/** What a switch does, in one line. */
export const summaryOf = (entry: Switch): string =>
  entry.description ??
  (entry.whenTrue ? `True: ${entry.whenTrue}` : entry.whenFalse ? `False: ${entry.whenFalse}` : '');

/** A match that scores less than this share of the best one is left out, unless it has every word. */
const LEAST_SHARE = 0.1;

/** An error's message comes first, so the rest of a long log can go. */
const LONGEST_QUERY = 2000;

const indexes = new WeakMap<readonly Switch[], SearchIndex>();

/**
 * The entries that match a name, some words or a pasted error, best first. `weightOf` scales an entry's score, and 0
 * leaves it out. The index of a list is built on its first search, and lasts as long as the list.
 */
export function searchSwitches(
  entries: readonly Switch[],
  query: string,
  weightOf: (entry: Switch) => number = () => 1,
): Switch[] {
  const text = query.trim().slice(0, LONGEST_QUERY);
  const wanted = entries.filter(entry => weightOf(entry) > 0).sort((a, b) => a.name.localeCompare(b.name, 'en'));
  if (text === '') return wanted;

  const matches = cached(indexes, entries, () => new SearchIndex(entries)).matches(text);
  const scoreOf = (entry: Switch) => (matches.get(entry)?.score ?? 0) * weightOf(entry) * usefulnessOf(entry);
  const ranked = wanted.sort((a, b) => scoreOf(b) - scoreOf(a));
  const least = ranked[0] ? LEAST_SHARE * scoreOf(ranked[0]) : 0;

  const lower = text.toLowerCase();
  const quoted = new Set(lower.split(/[^\w.]+|\.(?!\w)/).filter(token => /[._]/.test(token)));
  const isNamed = (entry: Switch) => lowerNamesOf(entry).some(name => name === lower || quoted.has(name));
  const isMatch = (entry: Switch) =>
    scoreOf(entry) > least ||
    matches.get(entry)?.hasEveryWord === true ||
    lowerNamesOf(entry).some(name => name.includes(lower));
  // The workspace's own switches have few words to score with.
  const isOwnMatch = (entry: Switch) =>
    (entry.source === 'code' || entry.source === 'configuration') && matches.get(entry)?.hasEveryWord === true;
  return [...new Set([isNamed, isOwnMatch, isMatch].flatMap(test => ranked.filter(test)))];
}

const lowerNamesOf = (entry: Switch): string[] => namesOf(entry).map(name => name.toLowerCase());

/** People seldom look for a switch that they can't set in a file, or for one of EF Core's numbered ones. */
const usefulnessOf = ({ common, status, inFamily }: Switch): number => (common ? 1.3 : status || inFamily ? 0.5 : 1);
