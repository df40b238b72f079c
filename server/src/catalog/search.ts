import type { default as MiniSearch, SearchOptions } from 'minisearch';
import { cached, lazy } from '../collections/caching';
import type { Switch } from './entry';
import { stemsOf, termsOf } from './search-terms';

/** What a switch does, in one line. */
export const summaryOf = (entry: Switch): string =>
  entry.description ??
  (entry.whenTrue ? `True: ${entry.whenTrue}` : entry.whenFalse ? `False: ${entry.whenFalse}` : '');

const namesOf = ({ name, msbuild, env = [], misprints = [] }: Switch) => [name, msbuild, ...env, ...misprints];

/** What is searched, and how much a match in each part counts. */
const FIELDS = {
  names: { boost: 2, of: namesOf },
  keywords: { boost: 1, of: (entry: Switch) => entry.keywords ?? [] },
  symptoms: { boost: 2, of: (entry: Switch) => entry.symptoms ?? [] },
  owner: { boost: 1, of: (entry: Switch) => [entry.component, entry.package] },
  prose: {
    boost: 1,
    of: (entry: Switch) => [entry.description, entry.whenTrue, entry.whenFalse, entry.note, entry.risk?.why],
  },
};

const OPTIONS: SearchOptions = {
  boost: Object.fromEntries(Object.entries(FIELDS).map(([name, { boost }]) => [name, boost])),
  tokenize: query => [...new Set(termsOf(query))],
  // An entry with many symptoms is no worse a match for one of them, so length counts for little.
  bm25: { k: 1.2, b: 0.3, d: 0.5 },
};

/** A match that scores less than this share of the best one is left out, unless it has every word. */
const LEAST_SHARE = 0.1;
const LONGEST_QUERY = 2000;

const library = lazy(() => require('minisearch') as typeof MiniSearch);
const indexes = new WeakMap<readonly Switch[], MiniSearch>();

/**
 * The entries that match a name, some words or a pasted error, best first. `weightOf` scales an entry's score, and 0
 * leaves it out. The index of a list is built on its first search, and lasts as long as the list.
 */
export function searchSwitches(
  entries: readonly Switch[],
  query: string,
  weightOf: (entry: Switch) => number = () => 1,
): Switch[] {
  const text = withoutStackFrames(query).slice(0, LONGEST_QUERY).trim();
  const matches = text === '' ? undefined : matchesOf(entries, text);
  const lower = text.toLowerCase();
  const tokens = new Set(lower.split(/[^\w.]+|\.(?!\w)/));
  const ranked = entries
    .map((entry, id) => {
      const { score = 0, hasEveryWord = false } = matches?.get(id) ?? {};
      const weight = weightOf(entry);
      return {
        entry,
        weight,
        score: score * weight * usefulnessOf(entry),
        hasEveryWord,
        naming: namingOf(entry, lower, tokens),
      };
    })
    .filter(({ weight, score, naming }) => weight > 0 && (score > 0 || naming))
    .sort(
      (a, b) =>
        Number(b.naming === 'whole') - Number(a.naming === 'whole') ||
        b.score - a.score ||
        a.entry.name.localeCompare(b.entry.name, 'en'),
    );
  const least = LEAST_SHARE * ranked.reduce((best, { score }) => Math.max(best, score), 0);
  return ranked
    .filter(({ score, hasEveryWord, naming }) => score >= least || hasEveryWord || naming)
    .map(({ entry }) => entry);
}

/** The frames of a stack trace name much that has nothing to do with the error. */
function withoutStackFrames(text: string): string {
  const message = text.replace(/\bat [\w.`<>+[\],|$]+ ?\([^()\n]*\)( in \S+ \d+)?/g, '');
  return message.trim() === '' ? text : message;
}

/** Whether the text spells out one of the entry's names, or is a part of one. */
function namingOf(entry: Switch, text: string, tokens: ReadonlySet<string>): 'whole' | 'part' | undefined {
  const names = namesOf(entry).flatMap(name => name?.toLowerCase() ?? []);
  if (names.some(name => name === text || (/[._]/.test(name) && tokens.has(name)))) return 'whole';
  return names.some(name => name.includes(text)) ? 'part' : undefined;
}

/** People seldom look for a switch that they can't set in a file, or for one of EF Core's numbered ones. */
const usefulnessOf = ({ common, status, inFamily }: Switch): number => (common ? 1.5 : status || inFamily ? 0.5 : 1);

interface Match {
  readonly score: number;
  readonly hasEveryWord: boolean;
}

/** By the entry's position in the list. */
function matchesOf(entries: readonly Switch[], text: string): Map<number, Match> {
  const stems = new Set(stemsOf(text));
  const index = cached(indexes, entries, () => indexOf(entries));
  const isWord = (term: string) => /^\p{L}{3,}$/u.test(term);
  const isUnknown = (term: string) => index.search(term, { tokenize: () => [term] }).length === 0;
  const last = [...stems].at(-1);
  const results = index.search(text, {
    ...OPTIONS,
    // The last word may be half typed, and one that no entry has may be mistyped.
    prefix: term => term === last && isWord(term),
    fuzzy: term => term.length > 4 && isWord(term) && isUnknown(term) && 1,
  });
  const matches = new Map<number, Match>();
  for (const { id, score, queryTerms } of results) {
    const hasEveryWord = [...stems].every(stem => queryTerms.includes(stem));
    matches.set(id as number, { score, hasEveryWord });
  }
  return matches;
}

function indexOf(entries: readonly Switch[]): MiniSearch {
  const index = new (library())({ fields: Object.keys(FIELDS), tokenize: termsOf, processTerm: term => term });
  const fields = Object.entries(FIELDS);
  entries.forEach((entry, id) =>
    index.add({ id, ...Object.fromEntries(fields.map(([name, { of }]) => [name, of(entry).join('\n')])) }),
  );
  return index;
}
