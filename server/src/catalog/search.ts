import type { Switch } from './entry';

/** What a switch does, in one line. */
export const summaryOf = (entry: Switch): string =>
  entry.description ??
  (entry.whenTrue ? `True: ${entry.whenTrue}` : entry.whenFalse ? `False: ${entry.whenFalse}` : '');

/** Entries that hold every word, best first. People search by symptom, so descriptions count too. */
export function searchSwitches(entries: readonly Switch[], query: string): Switch[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean).map(singular);
  return entries
    .map(entry => ({ entry, score: scoreOf(entry, words) }))
    .filter(({ score }) => score >= 0)
    .sort((a, b) => b.score - a.score || a.entry.name.localeCompare(b.entry.name, 'en'))
    .map(({ entry }) => entry);
}

/** "paths" should find "path", but "tls" must stay whole. */
const singular = (word: string): string => (word.length > 4 ? word.replace(/s$/, '') : word);

function scoreOf(entry: Switch, words: readonly string[]): number {
  if (words.length === 0) return 0;
  const title = [entry.name, entry.msbuild, ...(entry.keywords ?? [])].join(' ').toLowerCase();
  const prose = [entry.component, entry.description, entry.whenTrue, entry.whenFalse].join(' ').toLowerCase();
  if (!words.every(word => title.includes(word) || prose.includes(word))) return -1;
  return 2 * words.filter(word => title.includes(word)).length + (entry.common ? 1 : 0);
}
