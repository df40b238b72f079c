import { span } from '../../text/span';
import { fold } from '../languages';
import type { Range, Read, Tokens } from '../lexing/tokens';
import type { Expression, Literal, Part, Path } from './facts';
import type { Scopes } from './scopes';

/** The tokens, and the variables in force at the one being read. */
export interface Context {
  readonly tokens: Tokens;
  readonly scopes: Pick<Scopes<unknown>, 'local'>;
}

/** No real name comes near these; they bound the work on hostile text. */
const MAX_NESTING = 8;
const MAX_PARTS = 32;
const MAX_LITERAL_LENGTH = 500;

const SELF = { csharp: ['this', 'base'], 'visual-basic': ['me', 'myclass', 'mybase'], fsharp: ['this', 'base'] };

export const isSelf = ({ language }: Tokens, name = ''): boolean => SELF[language].includes(fold(language, name));

/** The string that fills a range, if it is made of nothing but literals, names, `nameof` and concatenation. */
export function expressionIn(context: Context, { from, to }: Range): Expression | undefined {
  const read = readExpression(context, from);
  return read?.next === to ? read.value : undefined;
}

/** Reads for as long as the tokens make a string expression. The caller judges whether that is all of it. */
export function readExpression(context: Context, from: number, nesting = 0): Read<Expression> | undefined {
  const { tokens } = context;
  const value: Part[] = [];
  for (let next = from; ; next++) {
    const term = readTerm(context, afterContinuation(tokens, next), nesting);
    if (!term || value.push(...term.value) > MAX_PARTS) return undefined;
    next = afterContinuation(tokens, term.next);
    const key = tokens.key(next);
    if (key !== '+' && (key !== '&' || tokens.language !== 'visual-basic')) return { value, next };
  }
}

export const afterContinuation = (tokens: Tokens, index: number): number =>
  tokens.language === 'visual-basic' && tokens.key(index) === '_' ? index + 1 : index;

function readTerm(context: Context, from: number, nesting: number): Read<Expression> | undefined {
  const { tokens } = context;
  const { key, text, quoted } = tokens.at(from);
  if (quoted) {
    const isCharacter = tokens.language === 'visual-basic' && tokens.key(from + 1) === 'c';
    const value: Expression = [{ kind: 'text', text, literal: quoted.content }];
    return quoted.closed && text.length <= MAX_LITERAL_LENGTH
      ? { value, next: from + (isCharacter ? 2 : 1) }
      : undefined;
  }
  if (key === '(') {
    const inner = nesting < MAX_NESTING ? readExpression(context, from + 1, nesting + 1) : undefined;
    return inner && tokens.key(inner.next) === ')' ? { value: inner.value, next: inner.next + 1 } : undefined;
  }
  if (key === 'nameof') {
    const isBracketed = tokens.key(from + 1) === '(';
    const operand = tokens.path(from + (isBracketed ? 2 : 1));
    const name = operand.value.at(-1);
    const next = isBracketed ? tokens.after(from + 1) : operand.next;
    return name === undefined ? undefined : { value: [{ kind: 'text', text: name }], next };
  }
  const path = tokens.path(from);
  const value = valueOfName(context, path.value);
  return value && { value, next: path.next };
}

function valueOfName({ tokens, scopes }: Context, path: Path): Expression | undefined {
  const [first, ...rest] = path;
  if (first === undefined) return undefined;
  if (isSelf(tokens, first)) return [{ kind: 'reference', path: rest }];
  const local = scopes.local(first);
  if (!local) return [{ kind: 'reference', path }];
  return rest.length === 0 ? local.value : undefined;
}

/** The literal that fills a range, with the text that its `ToString` gives. */
export function literalIn(tokens: Tokens, { from, to }: Range): Literal | undefined {
  const sign = tokens.key(from) === '-' ? '-' : '';
  if (to - from !== sign.length + 1) return undefined;
  const { kind, key, text, quoted, end } = tokens.at(to - 1);
  const whole = span(tokens.at(from).start, end);
  if (quoted?.closed) return { type: 'string', text, span: quoted.content };
  if (key === 'true' || key === 'false') return { type: 'boolean', text: key, span: whole };
  const number = kind === 'number' ? numberText(text) : undefined;
  return number === undefined ? undefined : { type: 'number', text: sign + number, span: whole };
}

function numberText(written: string): string | undefined {
  const plain = written.replaceAll('_', '');
  const integer = /^(0x[\da-f]{1,16}|0b[01]{1,64}|\d{1,20})[ul]{0,2}$/i.exec(plain)?.[1];
  if (integer) return BigInt(integer).toString();
  const real = /^(\d{1,15}(?:\.\d{1,15})?)[fd]?$/i.exec(plain)?.[1];
  return real && Number(real).toString();
}
