import type { Token } from '../metadata/schema';

export interface Call {
  readonly caller: Token;
  readonly callee: Token;
  /** `this` is the first. */
  readonly args: readonly Value[];
}

export interface Literal {
  readonly kind: 'literal';
  readonly token: Token;
  /** In a static constructor, the field that is being given its value. */
  initializes?: Token;
}

export interface Parameter {
  readonly kind: 'parameter';
  readonly method: Token;
  readonly index: number;
}

/** Where branches meet, and all that a variable is ever given. */
export interface Either {
  readonly kind: 'either';
  readonly options: Value[];
}

/** What is known about an operand without running the code. */
export type Value =
  | { readonly kind: 'unknown' }
  | { readonly kind: 'true' }
  | Literal
  | { readonly kind: 'text'; readonly text: string }
  | Parameter
  | Either
  | { readonly kind: 'field'; readonly field: Token }
  | { readonly kind: 'result'; readonly call: Call }
  | { readonly kind: 'joined'; readonly parts: readonly Value[] }
  /** Where a string is wanted, it stands for any of its elements. */
  | { readonly kind: 'array'; readonly elements: Value[] }
  | { readonly kind: 'type'; readonly type: Token }
  /** The address of a variable, which collects the parts of an interpolated string. */
  | { readonly kind: 'address'; readonly parts: Value[] };

export const UNKNOWN: Value = { kind: 'unknown' };

export const text = (content: string): Value => ({ kind: 'text', text: content });
export const joined = (parts: readonly Value[]): Value => ({ kind: 'joined', parts });
