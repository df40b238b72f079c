/**
 * Stands in a text for a part that can't be known without running MSBuild. It is no legal character of XML,
 * and it lets `$(Unknown);net48` keep its known half.
 */
export const UNKNOWN = '\uffff';

export const isKnown = (text: string): boolean => !text.includes(UNKNOWN);

export const ifKnown = (text: string): string | undefined => (isKnown(text) ? text : undefined);

/** True, false or unknown. */
export type Truth = boolean | undefined;

export const both = (a: Truth, b: Truth): Truth => (a === false || b === false ? false : a && b);

export const either = (a: Truth, b: Truth): Truth => not(both(not(a), not(b)));

export const not = (a: Truth): Truth => (a === undefined ? undefined : !a);

export const isTrue = (text: string): Truth => (isKnown(text) ? text.trim().toLowerCase() === 'true' : undefined);

/** Whether a text with unknown parts may turn out to be a known one, ignoring case. */
export function mayBe(partial: string, known: string): boolean {
  const [first = '', ...rest] = partial.toLowerCase().split(UNKNOWN);
  const text = known.toLowerCase();
  const last = rest.pop();
  if (last === undefined) return first === text;
  let offset = first.length;
  for (const part of rest) {
    const found = text.indexOf(part, offset);
    if (found < 0) return false;
    offset = found + part.length;
  }
  return text.startsWith(first) && text.endsWith(last) && offset <= text.length - last.length;
}
