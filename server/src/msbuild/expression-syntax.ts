import { memoized } from '../collections/caching';

/** A text is made of these. An item list, most metadata and whatever is malformed are `unknown`. */
export type Part =
  { readonly kind: 'text'; readonly text: string } | { readonly kind: 'identity' | 'unknown' } | Reference;

/** The content of a `$(…)`: a property or a static function, and the calls chained to it. */
export interface Reference {
  readonly kind: 'reference';
  readonly written: string;
  /** The class of a static function. */
  readonly type: string | undefined;
  readonly name: string;
  readonly args: readonly string[];
  readonly steps: readonly Step[];
}

/** `.Method(…)` or `[0]`. */
export type Step = { readonly method: string; readonly args: readonly string[] } | { readonly index: number };

const QUOTES = `'"\``;
const UNKNOWN_PART: Part = { kind: 'unknown' };

/** Every project meets the expressions of shared files again. */
export const parseExpression = memoized((text): readonly Part[] => {
  const parts: Part[] = [];
  let copied = 0;
  const opening = /[$@%]\(/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const end = closingOf(text, opening.lastIndex);
    if (match.index > copied) parts.push({ kind: 'text', text: text.slice(copied, match.index) });
    parts.push(partOf(match[0], text.slice(opening.lastIndex, end).trim()));
    copied = opening.lastIndex = end + 1;
  }
  if (copied < text.length) parts.push({ kind: 'text', text: text.slice(copied) });
  return parts;
});

function partOf(opening: string, content: string): Part {
  if (opening === '$(') return referenceOf(content) ?? UNKNOWN_PART;
  return opening === '%(' && /^(\w+\.)?identity$/i.test(content) ? { kind: 'identity' } : UNKNOWN_PART;
}

function referenceOf(written: string): Reference | undefined {
  const [head, type, name] = /^(?:\[([\w.]+)\]::)?([\w-]+)/.exec(written) ?? [];
  if (head === undefined || name === undefined) return undefined;

  let offset = head.length;
  const takeArguments = (): string[] => {
    if (written[offset] !== '(') return [];
    const start = offset + 1;
    offset = closingOf(written, start) + 1;
    return splitArguments(written.slice(start, offset - 1));
  };

  const args = type ? takeArguments() : [];
  const steps: Step[] = [];
  while (offset < written.length) {
    const [step, method, index] = /^\s*(?:\.(\w+)|\[(\d+)\])/.exec(written.slice(offset)) ?? [];
    if (step === undefined) return undefined;
    offset += step.length;
    steps.push(method ? { method, args: takeArguments() } : { index: Number(index) });
  }
  return { kind: 'reference', written, type, name, args, steps };
}

/** The offset of the `)` that closes a parenthesis whose content begins at `start`. */
export function closingOf(text: string, start: number): number {
  let open = 1;
  for (let offset = start; offset < text.length; offset++) {
    if (text[offset] === '(') open++;
    else if (text[offset] === ')' && --open === 0) return offset;
    else offset = endOfQuote(text, offset);
  }
  return text.length;
}

/** The offset of the closing quote if one opens here, and otherwise the same offset. */
function endOfQuote(text: string, offset: number): number {
  const character = text.charAt(offset);
  return QUOTES.includes(character) ? Math.max(offset, text.indexOf(character, offset + 1)) : offset;
}

function splitArguments(list: string): string[] {
  if (list.trim() === '') return [];
  const parts: string[] = [];
  let start = 0;
  for (let offset = 0; offset <= list.length; offset++) {
    if (offset === list.length || list[offset] === ',') {
      parts.push(list.slice(start, offset));
      start = offset + 1;
    } else offset = list[offset] === '(' ? closingOf(list, offset + 1) : endOfQuote(list, offset);
  }
  return parts.map(part => part.trim().replace(/^(['"`])([^]*)\1$/, '$2'));
}
