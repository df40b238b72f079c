// An editor's own filter re-sorts by its score and finds "tls" in dozens of long names, so the server filters.
import type { Switch } from '../catalog/entry';
import { shortName } from '../catalog/labels';
import { RANKS, type Ranked } from '../catalog/ranking';
import { wordsOf } from '../catalog/search-terms';
import { memoized } from '../collections/caching';

const wordsIn = memoized(wordsOf);

/** Letter case and punctuation do not count: "gcserver" is `GC.Server`. */
const lettersOf = memoized(text => wordsOf(text).join(''));

/** Whether the letters stand in the text from the start of one of its words. */
function holds(text: string, letters: string): boolean {
  const whole = lettersOf(text);
  let start = 0;
  for (const word of wordsIn(text)) {
    if (whole.startsWith(letters, start)) return true;
    start += word.length;
  }
  return false;
}

/** Whether the letters are the beginnings of some of the words, in order: "ulph" for `UseLegacyPathHandling`. */
function abbreviates(words: readonly string[], letters: string): boolean {
  // How many of the letters the words so far can account for.
  const reached = new Set([0]);
  for (const word of words) {
    for (const start of [...reached]) {
      for (let length = 1; length <= word.length && word[length - 1] === letters[start + length - 1]; length++)
        reached.add(start + length);
    }
  }
  return reached.has(letters.length);
}

const SPELLED_OUT = RANKS.own - 1;

type Test = (entry: Switch, letters: string) => boolean;

/** The first test that any switch passes decides which are meant. */
const TESTS: readonly Test[] = [
  ({ name, msbuild = '', keywords = [] }, letters) => [name, msbuild, ...keywords].some(text => holds(text, letters)),
  ({ name }, letters) => lettersOf(name).includes(letters),
  ({ symptoms = [] }, letters) => symptoms.some(text => holds(text, letters)),
  ({ name }, letters) => abbreviates(wordsIn(name), letters),
];

/** The switches that the typed text may mean. They keep their ranks, except that one which it spells out comes first. */
export function filterSwitches(items: readonly Ranked[], typed: string): readonly Ranked[] {
  const letters = lettersOf(typed);
  const isSpelledOut = (entry: Switch) => lettersOf(entry.name) === letters || lettersOf(shortName(entry)) === letters;
  if (letters === '') return items;
  for (const test of TESTS) {
    const meant = items.filter(({ entry }) => test(entry, letters));
    if (meant.length === 0) continue;
    return meant.map(({ entry, rank }) => ({
      entry,
      rank: rank !== RANKS.ineffective && isSpelledOut(entry) ? SPELLED_OUT : rank,
    }));
  }
  return [];
}

/** An element or key shares its place with others that are not ours, such as `<Version>`, so nothing is guessed. */
export const mayBeMeant = (label: string, typed: string): boolean => holds(label, lettersOf(typed));
