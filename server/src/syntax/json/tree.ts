import { LIMITS } from '../../files/limits';
import { hasPlaceholder } from '../../runtime/intent';
import { span, type Span } from '../../text/span';
import { quote } from '../../wording/phrases';
import { Tokens, type Dialect, type Token } from './tokens';

export interface JsonContainer {
  readonly kind: 'object' | 'array';
  readonly span: Span;
  readonly members: readonly JsonMember[];
  readonly closed: boolean;
}

export type JsonScalar = Token & { readonly kind: 'string' | 'word' };
export type JsonNode = JsonContainer | JsonScalar;

/** A property, or an array's item, which has no key. */
export interface JsonMember {
  readonly key?: Token | undefined;
  readonly colon?: number | undefined;
  readonly value?: JsonNode | undefined;
  readonly comma?: number | undefined;
  readonly span: Span;
}

export interface JsonSyntaxError {
  readonly span: Span;
  readonly message: string;
  /** What the span should hold instead, where that is evident. */
  readonly remedy?: string | undefined;
}

export interface JsonTree {
  readonly text: string;
  readonly root: JsonNode | undefined;
  readonly comments: readonly Span[];
  /** The first reason why the dialect's reader rejects the text. */
  readonly syntaxError: JsonSyntaxError | undefined;
  readonly tooDeepAt: number | undefined;
}

export const asObject = (node: JsonNode | undefined): JsonContainer | undefined =>
  node?.kind === 'object' ? node : undefined;

export const membersNamed = (node: JsonNode | undefined, name: string): JsonMember[] =>
  asObject(node)?.members.filter(member => member.key?.text === name) ?? [];

/** Of two members with one name, the last counts. */
export const valueNamed = (node: JsonNode | undefined, name: string): JsonNode | undefined =>
  membersNamed(node, name).at(-1)?.value;

/** A token without its quotes. */
export function contentOf({ kind, span: whole, unclosed }: Token): Span {
  return kind === 'string' ? span(whole.start + 1, whole.end - (unclosed ? 0 : 1)) : whole;
}

export const parseJson = (text: string, dialect: Dialect): JsonTree => new Parser(text, dialect).parse();

const STRICT_WORD = /^(true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][-+]?\d+)?)$/;
const LOOSE_WORD =
  /^(true|false|null|undefined|NaN|-?Infinity|0[xX][\da-fA-F]+|0[0-7]+|-?([1-9]\d*|0)?(\.\d*)?([eE][-+]?\d+)?)$/;

class Parser {
  private readonly tokens: Tokens;
  private token: Token;
  private syntaxError: JsonSyntaxError | undefined;
  private tooDeepAt: number | undefined;

  constructor(
    private readonly text: string,
    private readonly dialect: Dialect,
  ) {
    this.tokens = new Tokens(text, dialect, (at, message) => this.report(at, message));
    this.token = this.tokens.next();
  }

  parse(): JsonTree {
    if (this.token.kind !== '{') this.report(this.token.span, "The file must hold an object, starting with '{'");
    const root = this.value(0);
    // The host stops reading at the end of the root object.
    if (root?.kind === 'object' && this.dialect !== 'host') {
      const rest = this.tokens.next();
      if (rest.kind !== 'end') this.report(rest.span, 'Nothing may follow the root object');
    }
    const { text, syntaxError, tooDeepAt } = this;
    return { text, root, comments: this.tokens.comments, syntaxError, tooDeepAt };
  }

  private value(depth: number): JsonNode | undefined {
    const { token } = this;
    if (token.kind === '{' || token.kind === '[') return this.container(token.kind === '{' ? 'object' : 'array', depth);
    if (token.kind !== 'string' && token.kind !== 'word') return undefined;
    const words = this.dialect === 'sdk' ? LOOSE_WORD : STRICT_WORD;
    if (token.kind === 'word' && !words.test(token.text) && !hasPlaceholder(token.text)) {
      const remedy = /^(true|false)$/i.test(token.text) ? token.text.toLowerCase() : undefined;
      this.report(token.span, `${quote(token.text)} is not a JSON value`, remedy);
    } else if (token.kind === 'word' && this.dialect === 'host' && Math.abs(Number(token.text)) === Infinity) {
      this.report(token.span, 'This number is too large');
    }
    return this.advance() as JsonScalar;
  }

  private container(kind: JsonContainer['kind'], depth: number): JsonContainer {
    const open = this.advance().span;
    if (depth >= LIMITS.nesting) this.tooDeepAt ??= open.start;
    const members: JsonMember[] = [];
    const closer = kind === 'object' ? '}' : ']';
    while (this.token.kind !== closer && this.token.kind !== 'end' && this.tooDeepAt === undefined) {
      const last = members.at(-1);
      if (last && last.comma === undefined) this.report(this.token.span, "A ',' is missing before this");
      const member = kind === 'object' ? this.property(depth) : this.item(depth);
      if (member) members.push(member);
      else this.report(this.token.span, `${quote(this.advance().text)} can't stand here`);
    }
    const closed = this.token.kind === closer;
    const comma = members.at(-1)?.comma;
    if (!closed) this.report(open, `This ${kind} has no closing '${closer}'`);
    else if (comma !== undefined && this.dialect === 'host')
      this.report(span(comma, comma + 1), "A ',' can't stand last", '');
    const { end } = (closed && depth > 0 ? this.advance() : this.token).span;
    return { kind, members, closed, span: span(open.start, end) };
  }

  private property(depth: number): JsonMember | undefined {
    if (this.token.kind !== 'string' && this.token.kind !== 'word') return undefined;
    if (this.token.kind === 'word' && !(this.dialect === 'sdk' && /^[\w$]+$/.test(this.token.text))) {
      this.report(this.token.span, `The name ${quote(this.token.text)} needs straight double quotes`);
    }
    const key = this.advance();
    const colon = this.skip(':');
    const value = colon === undefined || this.isAtKey() ? undefined : this.value(depth + 1);
    if (!value) this.report(key.span, `${quote(key.text)} needs a ':' and a value`);
    const end = value?.span.end ?? (colon === undefined ? key.span.end : colon + 1);
    return { key, colon, value, span: span(key.span.start, end), comma: this.skip(',') };
  }

  private item(depth: number): JsonMember | undefined {
    const value = this.value(depth + 1);
    return value && { value, span: value.span, comma: this.skip(',') };
  }

  /** A value is missing when the next property follows straight after the colon. */
  private isAtKey(): boolean {
    return this.token.kind === 'string' && this.text[this.token.span.end] === ':';
  }

  private skip(kind: Token['kind']): number | undefined {
    return this.token.kind === kind ? this.advance().span.start : undefined;
  }

  private advance(): Token {
    const { token } = this;
    this.token = this.tokens.next();
    return token;
  }

  private report(at: Span, message: string, remedy?: string): void {
    this.syntaxError ??= { span: at, message, remedy };
  }
}
