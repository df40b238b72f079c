import { createScanner } from 'jsonc-parser';
import { span, type Span } from '../../text/span';

/**
 * `host` is the .NET host's parser: JSON with comments. `jsonc` adds trailing commas.
 * `sdk` is Json.NET, which also takes single quotes, bare keys and numbers in hex or octal.
 */
export type Dialect = 'host' | 'jsonc' | 'sdk';

export interface Token {
  readonly kind: '{' | '}' | '[' | ']' | ':' | ',' | 'string' | 'word' | 'end';
  readonly span: Span;
  readonly text: string;
  readonly unclosed?: boolean;
}

const WORD = /[^ \t\r\n{}[\]:,"/]+|\//y;
const PLAIN_STRING = /"[^"\\\p{Cc}]*"/uy;
/** Json.NET also takes single quotes, the escape \' and control characters. */
const LOOSE_STRING = /(["'])(?:(?!\1)[^\\\r\n]|\\["'\\/bfnrt]|\\u[\da-fA-F]{4})*\1/y;
const PLACEHOLDER = /[#$]\{[^{}\r\n]+\}#?|\{\{[^{}"\r\n]+\}\}/y;
/** The host ends a line only at a line feed, and the whole text at a NUL. */
const HOST_COMMENT = /\/\/[^\n\0]*|\/\*[^\0]*?\*\//y;
const SPACE = { strict: /[ \t\r\n]*/y, loose: /\s*/y };

const isVisible = (code: number): boolean => code > 0x20 && code < 0x7f;

const unescapeLoose = (content: string): string =>
  content.replace(/\\(?:u.{4}|.)/g, escape => (escape === "\\'" ? "'" : (JSON.parse(`"${escape}"`) as string)));

/** Splits JSON into tokens. jsonc-parser decodes strings and comments; any other run of characters is a word. */
export class Tokens {
  readonly comments: Span[] = [];
  private readonly scanner;
  private offset = 0;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
    private readonly report: (at: Span, message: string) => void,
  ) {
    this.scanner = createScanner(text);
  }

  next(): Token {
    this.skipTrivia();
    const { text, offset: start } = this;
    const first = text[start];
    if (first === undefined) return this.token('end', start, '');
    if (first === ':' || first === ',') return this.token(first, this.offset++, first);
    if (this.skip(PLAIN_STRING)) return this.token('string', start, text.slice(start + 1, this.offset - 1));
    if (this.dialect === 'sdk' && this.skip(LOOSE_STRING)) {
      return this.token('string', start, unescapeLoose(text.slice(start + 1, this.offset - 1)));
    }
    if (first === '"') return this.string(start);
    if (this.skip(PLACEHOLDER)) return this.token('word', start, text.slice(start, this.offset));
    if (first === '{' || first === '}' || first === '[' || first === ']') {
      return this.token(first, this.offset++, first);
    }
    this.skip(WORD);
    return this.token('word', start, text.slice(start, this.offset));
  }

  private skipTrivia(): void {
    for (;;) {
      if (!isVisible(this.text.charCodeAt(this.offset))) this.skip(this.dialect === 'sdk' ? SPACE.loose : SPACE.strict);
      const start = this.offset;
      if (this.text[start] !== '/') return;
      if (!this.text.startsWith('//', start) && !this.text.startsWith('/*', start)) return;
      if (!this.comment(start)) this.report(span(start, start + 2), 'This comment is never closed');
      this.comments.push(span(start, this.offset));
    }
  }

  /** Skips a comment, and says whether it was closed. */
  private comment(start: number): boolean {
    if (this.dialect !== 'host') return this.scanFrom(start);
    if (!this.skip(HOST_COMMENT)) {
      this.scanFrom(start);
      return false;
    }
    if (this.text.endsWith('\r\n', this.offset + 1)) this.offset--;
    return true;
  }

  private string(start: number): Token {
    const isValid = this.scanFrom(start);
    const raw = this.text.slice(start + 1, this.offset);
    if (isValid || raw.endsWith('"')) {
      const value = this.scanner.getTokenValue();
      const hasHalfPair = this.dialect === 'host' && /\p{Surrogate}/u.test(value);
      if (!isValid || hasHalfPair)
        this.report(span(start, this.offset), 'This string holds a bad escape or a control character');
      return this.token('string', start, value);
    }
    // The rest of the line is more likely to be structure than part of a half-typed string.
    const typed = /^[^\s{}[\],]*/.exec(raw)?.[0] ?? '';
    this.offset = start + 1 + typed.length;
    this.report(span(start, this.offset), 'This string has no closing quote');
    return { ...this.token('string', start, typed), unclosed: true };
  }

  /** Lets jsonc-parser read one token, and says whether it was free of errors. */
  private scanFrom(start: number): boolean {
    this.scanner.setPosition(start);
    this.scanner.scan();
    this.offset = Math.min(this.scanner.getPosition(), this.text.length);
    const error: number = this.scanner.getTokenError();
    return error === 0;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const found = pattern.test(this.text);
    if (found) this.offset = pattern.lastIndex;
    return found;
  }

  private token(kind: Token['kind'], start: number, text: string): Token {
    return { kind, span: { start, end: this.offset }, text };
  }
}
