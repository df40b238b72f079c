import { isLineEnd } from '../../text/layout';
import { slice, span, trimSpan, type Span } from '../../text/span';

export interface StringSyntax {
  /** How many quotes close the string. */
  readonly quotes: number;
  /** How many braces open a hole; none unless the string is interpolated. */
  readonly braces: number;
  readonly escapes: 'backslash' | 'doubling' | 'none';
  readonly spansLines: boolean;
}

/** A string's text up to its end or its next hole. */
export interface Chunk {
  readonly content: Span;
  readonly value: string;
  readonly endsAt: 'quote' | 'hole' | 'nothing';
  /** The offset behind the closing quotes or the opening braces. */
  readonly next: number;
}

export function readChunk(text: string, start: number, syntax: StringSyntax): Chunk {
  const chunk = (end: number, endsAt: Chunk['endsAt'], next: number): Chunk => {
    const content = contentOf(text, span(start, end), syntax, endsAt);
    return { content, value: decode(slice(text, content), syntax), endsAt, next };
  };

  let at = start;
  while (at < text.length) {
    const character = text[at];
    if (character === '"') {
      const run = runLength(text, at, syntax.escapes === 'doubling' ? 2 : syntax.quotes);
      if (run === syntax.quotes) return chunk(at, 'quote', at + run);
      at += run;
    } else if (character === '{' && syntax.braces > 0) {
      const run = runLength(text, at, Infinity);
      at += run;
      const opensHole = syntax.escapes === 'none' ? run >= syntax.braces : run % 2 === 1;
      if (opensHole) return chunk(at - Math.min(run, syntax.braces), 'hole', at);
    } else if (isLineEnd(character) && !syntax.spansLines) {
      return chunk(at, 'nothing', at);
    } else {
      at += character === '\\' && syntax.escapes === 'backslash' && !isLineEnd(text[at + 1]) ? 2 : 1;
    }
  }
  return chunk(text.length, 'nothing', text.length);
}

/** How often the character at `start` stands there in a row, up to a limit. */
export function runLength(text: string, start: number, limit: number): number {
  let length = 1;
  while (length < limit && text[start + length] === text[start]) length++;
  return length;
}

/** The lines that hold a raw string's quotes, and its indentation, are no part of its value. */
function contentOf(text: string, between: Span, syntax: StringSyntax, endsAt: Chunk['endsAt']): Span {
  const isBlock = syntax.escapes === 'none' && endsAt === 'quote' && isLineEnd(text[between.start]);
  return isBlock ? trimSpan(text, between) : between;
}

function decode(written: string, { escapes, braces }: StringSyntax): string {
  if (escapes === 'none') return written;
  const plain = braces > 0 ? written.replace(/([{}])\1/g, '$1') : written;
  return escapes === 'doubling' ? plain.replaceAll('""', '"') : decodeEscapes(plain);
}

const ESCAPE = /\\(?:u([\da-fA-F]{4})|U(00(?:0[\da-fA-F]|10)[\da-fA-F]{4})|x([\da-fA-F]{1,4})|(.))/g;
const CONTROLS: Partial<Record<string, string>> = {
  0: '\0',
  a: '\x07',
  b: '\b',
  e: '\x1b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

export function decodeEscapes(written: string): string {
  return written.replace(ESCAPE, (escape, short?: string, long?: string, varying?: string) => {
    const digits = short ?? long ?? varying;
    if (digits) return String.fromCodePoint(parseInt(digits, 16));
    return CONTROLS[escape.charAt(1)] ?? (`"'\\`.includes(escape.charAt(1)) ? escape.charAt(1) : escape);
  });
}
