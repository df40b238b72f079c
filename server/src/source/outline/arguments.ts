import { span } from '../../text/span';
import type { Range } from '../lexing/tokens';
import { afterContinuation, expressionIn, literalIn, type Context } from './expressions';
import type { Argument } from './facts';

const LABEL_MARKS = { csharp: ':', 'visual-basic': ':=', fsharp: '=' };

export function readArgument(context: Context, range: Range): Argument {
  const { tokens } = context;
  const start = afterContinuation(tokens, range.from);
  const isLabelled = tokens.isWord(start) && tokens.key(start + 1) === LABEL_MARKS[tokens.language];
  const value = { from: isLabelled ? start + 2 : start, to: range.to };
  const first = tokens.at(value.from);
  const literal = literalIn(tokens, value);
  const expression = literal && literal.type !== 'string' ? undefined : expressionIn(context, value);
  const isOperand = ['+', '&', '.'].includes(tokens.key(value.from + 1)) && value.from + 1 < value.to;
  return {
    label: isLabelled ? tokens.at(start).text : undefined,
    span: literal?.span ?? span(first.start, Math.max(first.start, tokens.at(value.to - 1).end)),
    expression,
    literal,
    quoted: isOperand ? undefined : first.quoted,
  };
}
