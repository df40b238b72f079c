import { distance } from 'fastest-levenshtein';
import type MiniSearch from 'minisearch';
import { lazy } from '../collections/caching';
import type { Switch } from './entry';
import { compoundsOf, isPair, stemsOf, termsOf, wordsOf } from './search-terms';

export const namesOf = ({ name, msbuild, env = [], misprints = [] }: Switch): string[] =>
  [name, msbuild ?? [], env, misprints].flat();

/** What is searched, and how much a match in each part counts. */
const FIELDS = {
  names: { boost: 1.5, of: namesOf },
  keywords: { boost: 2, of: (entry: Switch) => entry.keywords ?? [] },
  symptoms: { boost: 2.5, of: (entry: Switch) => entry.symptoms ?? [] },
  prose: {
    boost: 1,
    of: ({ component, package: owner, description, whenTrue, whenFalse, note, risk }: Switch) => [
      component,
      owner,
      description,
      whenTrue,
      whenFalse,
      note,
      risk?.why,
    ],
  },
};

/** A frame of a .NET stack trace, also where pasting has joined the lines. */
const STACK_FRAME = /\bat [\w.`<>+[\],|$]+ ?\([^()\n]*\)(?: in \S+ \d+)?/g;

/** A query of up to so many words is taken as typed, and a longer one as pasted. */
const MOST_TYPED = 4;

const library = lazy(() => require('minisearch') as typeof MiniSearch);

export interface Match {
  readonly score: number;
  readonly hasEveryWord: boolean;
}

const hasFullMatch = (matches: Map<Switch, Match>): boolean =>
  [...matches.values()].some(({ hasEveryWord }) => hasEveryWord);

/** A full-text index of some entries. */
export class SearchIndex {
  private readonly index = new (library())({
    fields: Object.keys(FIELDS),
    tokenize: termsOf,
    processTerm: term => term,
    searchOptions: {
      tokenize: terms => terms.split('\n'),
      boost: Object.fromEntries(Object.entries(FIELDS).map(([name, { boost }]) => [name, boost])),
      // An entry with many symptoms is no worse a match for one of them, and no better for repeating a word.
      bm25: { k: 0.7, b: 0.15, d: 0.5 },
    },
  });

  private readonly words = lazy(() => {
    const texts = this.entries.flatMap(entry => [entry.name, entry.keywords ?? [], entry.symptoms ?? []].flat());
    return [...new Set(texts.flatMap(wordsOf))];
  });

  constructor(private readonly entries: readonly Switch[]) {
    const fields = Object.entries(FIELDS);
    entries.forEach((entry, id) =>
      this.index.add({ id, ...Object.fromEntries(fields.map(([name, { of }]) => [name, of(entry).join('\n')])) }),
    );
  }

  matches(query: string): Map<Switch, Match> {
    const matches = this.search(query);
    if (hasFullMatch(matches) || stemsOf(query).length > MOST_TYPED) return matches;
    const corrected = this.search(query.replace(/\p{L}{5,}/gu, word => this.corrected(word.toLowerCase()) ?? word));
    return hasFullMatch(corrected) ? corrected : matches;
  }

  /** The word that an unknown one begins, or is a typo of. Stems can't tell: a typo in the ending keeps that on. */
  private corrected(word: string): string | undefined {
    if (stemsOf(word).every(stem => this.index.search(stem).length > 0)) return undefined;
    return (
      this.words().find(known => known.startsWith(word)) ?? this.words().find(known => distance(known, word) === 1)
    );
  }

  private search(query: string): Map<Switch, Match> {
    const message = query.replace(STACK_FRAME, '\n');
    const stems = stemsOf(message);
    const terms = new Set(termsOf(message));
    // Frames are full of common words, so only their whole identifiers count, and for less than the message.
    const fromFrames = compoundsOf(query.match(STACK_FRAME)?.join() ?? '');
    const halfTyped = stems.length <= MOST_TYPED ? [stems.at(-1), compoundsOf(message).at(-1)] : [];
    const results = this.index.search([...new Set([...terms, ...fromFrames])].join('\n'), {
      boostTerm: term => (terms.has(term) && !isPair(term) ? 1 : 0.5),
      prefix: term => halfTyped.includes(term) && /^\p{L}{3,}$/u.test(term),
    });
    const matches = new Map<Switch, Match>();
    for (const { id, score, queryTerms, terms: found } of results) {
      const entry = this.entries[id as number];
      const hasEveryWord = stems.length > 0 && stems.every(stem => queryTerms.includes(stem));
      // A guess at one word of several is no match.
      if (entry && (hasEveryWord || found.some(term => queryTerms.includes(term))))
        matches.set(entry, { score, hasEveryWord });
    }
    return matches;
  }
}
