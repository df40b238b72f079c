import { stemmer } from 'stemmer';
import { lazy, memoized } from '../collections/caching';

/** Words that say nothing about which switch is meant. "Not" and its like are here too: a switch works both ways. */
const STOP_WORDS = new Set(
  `a about after all also an and any are as at be because been being but by can cannot could couldn did do does doesn
  don dont either for from get gets getting got had has have how i if in into is isn it its just may me must my no not
  of on once one or our s should since so some still such t than that the their them then there these they this those
  to too unable use used uses using via was we were what when where which while who why will with without won would
  you your app application bug dotnet error exception help issue microsoft net please problem switch system
  work working works`.split(/\s+/),
);

/** Words that bug reports use for the same thing. The first stands for the others. */
const SYNONYMS = [
  'hang freeze frozen stuck unresponsive deadlock',
  'slow slower slowly slowness lag laggy sluggish',
  'crash segfault',
  'throw thrown threw',
  'fail failure broken',
  'upgrade migrate retarget',
  'memory ram',
  'kubernetes aks eks openshift',
  'linux ubuntu debian rhel centos',
  'postgres postgresql',
  'certificate cert',
  'authentication auth',
  'cryptography crypto cryptographic',
  'globalization globalisation',
  'behavior behaviour',
  'folder directory',
  'long longer',
  'large big huge',
];

const synonyms = lazy(() => {
  const groups = SYNONYMS.map(group => group.split(' ').map(stemmer));
  return new Map(groups.flatMap(([first = '', ...others]) => others.map(other => [other, first])));
});

const stemOf = memoized(word => {
  const stem = stemmer(word);
  return synonyms().get(stem) ?? stem;
});

/** Capitals, a capitalized word, or a word in another script, each with the digits that follow it. */
const WORD = /(?:\p{Lu}{2,}s|\p{Lu}+)(?!\p{Ll})\d*|\p{Lu}?\p{Ll}+\d*|\p{Lo}+|\d+/gu;

/** The words of a text or a name, in lower case: `UseLegacyFIPSThrow` has four. */
export const wordsOf = (text: string): string[] => (text.match(WORD) ?? []).map(word => word.toLowerCase());

/** "TLS12", "tls 1.2" and "TLSv1.2" have the same stems, and so do "Http2" and "HTTP/2". */
export const stemsOf = (text: string): string[] =>
  wordsOf(text.replace(/v?(\d)\.(?=\d)/g, '$1').replace(/(?<=\p{L})(?=\d)/gu, ' '))
    .filter(word => !STOP_WORDS.has(word))
    .map(stemOf);

/** Two neighbours as one term, so that a phrase counts for more than its words apart. */
const pairsOf = (stems: readonly string[]): string[] =>
  stems.slice(1).map((stem, index) => `${stems[index] ?? ''} ${stem}`);

export const isPair = (term: string): boolean => term.includes(' ');

/** Each name of several words as one term, which also serves whoever leaves out the capitals: "oomkilled". */
export const compoundsOf = (text: string): string[] =>
  (text.match(/[\p{L}\d]+/gu) ?? []).filter(run => /.\p{Lu}\p{Ll}|\p{Ll}\p{Lu}/u.test(run)).map(stemOf);

/** What a text is found by. Each line is a phrase of its own. */
export const termsOf = (text: string): string[] =>
  text.split('\n').flatMap(line => {
    const stems = stemsOf(line);
    return [...stems, ...pairsOf(stems), ...compoundsOf(line)];
  });
