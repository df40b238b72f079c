import { LIMITS } from '../files/limits';

/** What a property function returns. Undefined where that is not known. */
export type Result = string | number | boolean | readonly string[] | undefined;

/** The arguments are known and unescaped. An overload that is not covered gives undefined. */
type Method = (text: string, args: readonly string[]) => Result;

const COMPARISON = /^(?:(?:System\.)?StringComparison\.)?(?:Ordinal|(?:Invariant|Current)Culture)(IgnoreCase)?$/i;

/** A method that takes a text and perhaps a `StringComparison`. */
const comparing =
  (compare: (text: string, part: string) => Result): Method =>
  (text, [part, comparison = 'Ordinal', ...more]) => {
    const match = COMPARISON.exec(comparison);
    if (part === undefined || !match || more.length > 0) return undefined;
    return match[1] ? compare(text.toLowerCase(), part.toLowerCase()) : compare(text, part);
  };

const trimming =
  (sides: { start?: boolean; end?: boolean }): Method =>
  (text, args) => {
    const characters = args.join('') || ' \t\r\n';
    let [start, end] = [0, text.length];
    while (sides.start && start < end && characters.includes(text.charAt(start))) start++;
    while (sides.end && start < end && characters.includes(text.charAt(end - 1))) end--;
    return text.slice(start, end);
  };

const substring: Method = (text, args) => {
  const [start = NaN, length = text.length - start] = args.map(Number);
  return start >= 0 && length >= 0 && start + length <= text.length ? text.slice(start, start + length) : undefined;
};

const replace: Method = (text, [from, to, ...more]) => {
  if (!from || to === undefined || more.length > 0) return undefined;
  const parts = text.split(from);
  return parts.length * to.length > LIMITS.propertyLength ? undefined : parts.join(to);
};

const METHODS = new Map<string, Method>([
  ['contains', comparing((text, part) => text.includes(part))],
  ['startswith', comparing((text, part) => text.startsWith(part))],
  ['endswith', comparing((text, part) => text.endsWith(part))],
  ['equals', comparing((text, part) => text === part)],
  ['indexof', comparing((text, part) => text.indexOf(part))],
  ['lastindexof', comparing((text, part) => text.lastIndexOf(part))],
  ['length', text => text.length],
  ['replace', replace],
  ['split', (text, [separator, ...more]) => (separator?.length === 1 && !more[0] ? text.split(separator) : undefined)],
  ['substring', substring],
  ['tolower', text => text.toLowerCase()],
  ['tolowerinvariant', text => text.toLowerCase()],
  ['toupper', text => text.toUpperCase()],
  ['toupperinvariant', text => text.toUpperCase()],
  ['tostring', (text, args) => (args.length === 0 ? text : undefined)],
  ['trim', trimming({ start: true, end: true })],
  ['trimstart', trimming({ start: true })],
  ['trimend', trimming({ end: true })],
]);

export const callMethod = (text: string, name: string, args: readonly string[]): Result =>
  METHODS.get(name.toLowerCase())?.(text, args);
