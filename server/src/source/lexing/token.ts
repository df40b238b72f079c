import type { Span } from '../../text/span';

export interface Token extends Span {
  readonly kind: 'word' | 'string' | 'number' | 'symbol' | 'end';
  /** An identifier without its escape marks, the value of a string, or else the token as written. */
  readonly text: string;
  /** What to compare with keywords and symbols. A string or an escaped identifier equals none. */
  readonly key: string;
  /** The column, if the token is the first of its line. */
  readonly indent: number | undefined;
  /** Whether the token stands within `#if`. */
  readonly guarded: boolean;
  /** The doc comment right before the token. */
  readonly docComment: Span | undefined;
  readonly quoted: Quoted | undefined;
}

/** What stands between a string's quotes. */
export interface Quoted {
  readonly content: Span;
  readonly closed: boolean;
}
