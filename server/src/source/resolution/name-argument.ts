import { slice, span, touches, type Span } from '../../text/span';
import type { Quoted } from '../lexing/token';
import type { NameArgument } from '../model';
import { argumentFor } from './overloads';
import type { Hit } from './uses';

/** The literal at an offset that gives one of these calls the whole name of its switch. */
export function findNameArgument(hits: readonly Hit[], text: string, offset: number): NameArgument | undefined {
  for (const { effect, call, file } of hits) {
    const [piece, ...affixes] = effect.name;
    if (piece?.kind !== 'parameter' || affixes.length > 0) continue;
    const quoted = argumentFor(effect.routine, piece.index, call, file.language)?.quoted;
    if (!quoted || !touches(quoted.content, offset)) continue;
    const content = intendedContent(quoted, text);
    if (touches(content, offset)) return { access: effect.access, type: effect.type, span: content };
  }
  return undefined;
}

/** A literal that lacks its closing quote runs on over code, which a completion must not replace. */
function intendedContent({ content, closed }: Quoted, text: string): Span {
  const written = slice(text, content);
  if (closed && !/[\r\n]/.test(written)) return content;
  const length = written.search(/[\s,);]|$/);
  return span(content.start, content.start + length);
}
