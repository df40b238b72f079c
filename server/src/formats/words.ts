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
