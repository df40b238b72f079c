import { isLineEnd } from '../../text/layout';
import { span, type Span } from '../../text/span';
import { fold, type Language } from '../languages';
import { LEXICONS, type Lexicon } from './lexicon';
import { decodeEscapes, readChunk, runLength, type StringSyntax } from './strings';
import type { Quoted, Token } from './token';

/**
 * Splits any text into tokens and comments. An interpolated string comes out as the concatenation it stands for, so
 * `$"a{b}c"` gives the tokens of `("a" + (b) + "c")` and later stages need not know about holes.
 */
export function lex(language: Language, text: string): { tokens: Token[]; comments: Span[] } {
  const lexer = new Lexer(language, text);
  lexer.run();
  return { tokens: lexer.tokens, comments: lexer.comments };
}

interface Hole {
  readonly syntax: StringSyntax;
  openBrackets: number;
}

const BLANKS = /[^\S\r\n]+/y;
const NUMBER = /\d\w*(?:\.\d\w*)?/y;
const DIRECTIVE = /#[ \t]*[a-z!:].*/iy;
const FORMAT = /[^}"\r\n]*/y;

class Lexer {
  readonly tokens: Token[] = [];
  readonly comments: Span[] = [];
  private readonly lexicon: Lexicon;
  private readonly holes: Hole[] = [];
  private offset = 0;
  /** Where the line starts, until it has a token. */
  private lineStart: number | undefined = 0;
  private openIfs = 0;
  private docComment: Span | undefined;

  constructor(
    private readonly language: Language,
    private readonly text: string,
  ) {
    this.lexicon = LEXICONS[language];
  }

  run(): void {
    if (this.text.startsWith('\ufeff')) this.lineStart = this.offset = 1;
    for (this.take(BLANKS); this.offset < this.text.length; this.take(BLANKS)) {
      if (isLineEnd(this.text[this.offset])) this.lineStart = ++this.offset;
      else if (!this.comment() && !this.directive() && !this.word() && !this.literal()) this.symbol();
    }
  }

  private comment(): boolean {
    const start = this.offset;
    const { lineComment, blockComment, docComment } = this.lexicon;
    if (blockComment && this.take(blockComment.opener)) this.offset = blockComment.end(this.text, this.offset);
    else if (!this.take(lineComment)) return false;

    this.comments.push(span(start, this.offset));
    if (docComment.test(this.since(start))) this.docComment = span(this.docComment?.start ?? start, this.offset);
    return true;
  }

  private directive(): boolean {
    const start = this.offset;
    if (this.lineStart === undefined || !this.take(DIRECTIVE)) return false;
    if (/^#\s*if\b/i.test(this.since(start))) this.openIfs++;
    else if (/^#\s*end\s*if\b/i.test(this.since(start)) && this.openIfs > 0) this.openIfs--;
    return true;
  }

  private word(): boolean {
    const start = this.offset;
    if (this.take(this.lexicon.word)) {
      const word = this.since(start);
      this.emit('word', start, word, fold(this.language, word));
    } else if (this.take(this.lexicon.escapedWord)) {
      this.emit('word', start, this.since(start).replace(/[@`[\]]/g, ''));
    }
    return this.offset > start;
  }

  private literal(): boolean {
    const start = this.offset;
    const { stringOpener, stringSyntax, character } = this.lexicon;
    if (this.take(stringOpener)) {
      this.stringChunk(start, stringSyntax(this.since(start)), 'first');
    } else if (this.take(NUMBER)) {
      this.emit('number', start, this.since(start));
    } else if (character && this.take(character)) {
      const content = span(start + 1, this.offset - 1);
      this.emit('string', start, decodeEscapes(this.since(start).slice(1, -1)), '', { content, closed: true });
    }
    return this.offset > start;
  }

  private stringChunk(start: number, syntax: StringSyntax, position: 'first' | 'later'): void {
    const { content, value, endsAt, next } = readChunk(this.text, this.offset, syntax);
    if (position === 'later') this.imply(start, ')', '+');
    else if (endsAt === 'hole') this.imply(start, '(');

    this.offset = next;
    // F# may give a hole a format, which is not text.
    const plain = endsAt === 'hole' && this.language === 'fsharp' ? value.replace(/%s$/, '') : value;
    this.emit('string', start, plain, '', { content, closed: endsAt !== 'nothing' });

    if (endsAt === 'hole') {
      this.imply(next, '+', '(');
      this.holes.push({ syntax, openBrackets: 0 });
    } else if (position === 'later') {
      this.imply(next, ')');
    }
  }

  private symbol(): void {
    const start = this.offset;
    const hole = this.holes.at(-1);
    if (hole?.openBrackets === 0 && this.text[start] === '}') {
      this.holes.pop();
      this.offset += runLength(this.text, start, hole.syntax.braces);
      this.stringChunk(start, hole.syntax, 'later');
      return;
    }

    this.take(this.lexicon.symbol);
    const symbol = this.since(start);
    this.emit('symbol', start, symbol, symbol);
    if (!hole) return;
    if ('([{'.includes(symbol)) hole.openBrackets++;
    else if (')]}'.includes(symbol) && hole.openBrackets > 0) hole.openBrackets--;
    else if (symbol === ':' && hole.openBrackets === 0) this.take(FORMAT);
  }

  private take(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    const matched = pattern.test(this.text);
    if (matched) this.offset = pattern.lastIndex;
    return matched;
  }

  private since(start: number): string {
    return this.text.slice(start, this.offset);
  }

  /** Adds symbols that take up no text. */
  private imply(at: number, ...symbols: string[]): void {
    for (const symbol of symbols) this.emit('symbol', at, symbol, symbol, undefined, at);
  }

  private emit(kind: Token['kind'], start: number, text: string, key = '', quoted?: Quoted, end = this.offset): void {
    const indent = this.lineStart === undefined ? undefined : start - this.lineStart;
    const guarded = this.openIfs > 0;
    this.tokens.push({ kind, start, end, text, key, indent, guarded, docComment: this.docComment, quoted });
    this.lineStart = this.docComment = undefined;
  }
}
