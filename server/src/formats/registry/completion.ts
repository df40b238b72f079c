import type { CompletionContext } from '../../model/completion';
import { endOfLine, startOfLine } from '../../text/layout';
import { span, touches } from '../../text/span';
import { wordAround } from '../words';
import { KEYS, SYNTAXES, viewOf } from './keys';
import type { RegistryFile } from './parser';

export function registryCompletionAt({ text, sections }: RegistryFile, offset: number): CompletionContext | undefined {
  const line = span(startOfLine(text, offset), endOfLine(text, offset));
  const typed = text.slice(line.start, offset);
  if (typed.startsWith('[')) {
    const offers = Object.values(KEYS).map(key => ({ label: key, snippet: `[${key}]` }));
    return /^\[[^\]]*\]?$/.test(text.slice(line.start, line.end))
      ? { kind: 'structure', span: line, offers }
      : undefined;
  }
  const section = sections.findLast(({ span: { start } }) => start < line.start);
  if (!section || /^\s*\[/m.test(text.slice(section.span.end, line.start)) || /^\s*;/.test(typed)) return undefined;

  const scope = viewOf(section.key);
  const syntax = SYNTAXES[scope];
  const value = section.values.find(({ span: whole }) => touches(whole, offset));
  if (value?.data && touches(value.data.span, offset))
    return { kind: 'value', span: value.data.span, syntax, name: value.name };
  if (value && !touches(value.nameSpan, offset)) return undefined;

  const word = wordAround(text, offset, line);
  const before = text[word.start - 1] === '"' ? '' : '"';
  if (value?.data) return { kind: 'name', span: value.nameSpan, syntax, scope };
  return {
    kind: 'name',
    span: span(word.start, word.end + (text[word.end] === '"' ? 1 : 0)),
    syntax,
    before,
    after: '"=',
    scope,
  };
}
