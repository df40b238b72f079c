import { distance } from 'fastest-levenshtein';
import { span, type Span } from '../text/span';

/** Everything that can't end a name in some format. */
const NAME_CHARACTER = /[^\s;=,"'<>{}[\]/]/;

/** The dotted word around the cursor, within the given bounds. */
export function wordAround(text: string, offset: number, bounds: Span): Span {
  let [start, end] = [offset, offset];
  while (start > bounds.start && NAME_CHARACTER.test(text.charAt(start - 1))) start--;
  while (end < bounds.end && NAME_CHARACTER.test(text.charAt(end))) end++;
  return span(start, end);
}

/** Whether a word is a long keyword, give or take letter case and two keystrokes. */
export const isTypoOf = (word: string, keyword: string): boolean =>
  Math.abs(word.length - keyword.length) <= 2 && distance(word.toLowerCase(), keyword.toLowerCase()) <= 2;
