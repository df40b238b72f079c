const LONGEST_QUOTE = 160;
const ESCAPES: Readonly<Record<string, string>> = { '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Spells out characters that can't be seen, or that would steer a terminal. */
export function printable(text: string): string {
  const escape = (character: string) => `\\u${(character.codePointAt(0) ?? 0).toString(16).padStart(4, '0')}`;
  return text.replace(/(?! )[\p{Cc}\p{Cf}\p{Z}]/gu, character => ESCAPES[character] ?? escape(character));
}

/** Users' text for a message: quoted, on one line and of bounded length. */
export function quote(text: string): string {
  return `'${printable(text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text)}'`;
}

/** "a, b and c", with each item once. */
export function series(items: readonly string[], conjunction: 'and' | 'or' = 'and'): string {
  const distinct = [...new Set(items)];
  const last = distinct.pop() ?? '';
  return distinct.length > 0 ? `${distinct.join(', ')} ${conjunction} ${last}` : last;
}

export const counted = (count: number, noun: string, plural = `${noun}s`): string =>
  `${count} ${count === 1 ? noun : plural}`;

const MOST_NAMED = 3;

/** "a, b, c and 2 others". */
export function shortSeries(items: readonly string[]): string {
  const rest = items.length - MOST_NAMED;
  return series(rest > 0 ? [...items.slice(0, MOST_NAMED), counted(rest, 'other')] : items);
}
