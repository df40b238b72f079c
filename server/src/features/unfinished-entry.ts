import type { FileContext } from '../effective/context';
import type { Diagnostic } from '../rules/engine/check';
import { startOfLine } from '../text/layout';
import { enclosing, slice, span, touches, type Span } from '../text/span';
import { complete } from './completion';

/** The entry at the cursor, if it still lacks a known name or a whole value. */
export function unfinishedEntryAt(context: FileContext, cursor: number): Span | undefined {
  const { text, settings } = context.document;
  const completions = complete(context, cursor);
  if (!completions) return undefined;
  const { kind, span: typed, suggestions } = completions;
  if (kind === 'structure') return typed;

  const setting =
    kind === 'name'
      ? settings.find(({ nameSpan }) => touches(nameSpan, cursor))
      : settings.findLast(({ nameSpan }) => touches(span(startOfLine(text, cursor), cursor), nameSpan.start));
  const written = withoutPunctuation(slice(text, typed));
  const isUnfinished =
    kind === 'name'
      ? !setting?.value?.text || !context.entryOf(setting)
      : written === '' || suggestions.some(suggestion => isBeginningOf(suggestion.text, written));
  if (!isUnfinished) return undefined;
  return setting ? enclosing(setting.span, typed) : typed;
}

const withoutPunctuation = (value: string): string => value.replace(/[",]/g, '');

function isBeginningOf(value: string, written: string): boolean {
  const whole = withoutPunctuation(value);
  return whole !== written && whole.startsWith(written);
}

/** A parser notices that something is missing only at the next token, so a syntax error may stand beside the entry. */
export function isAboutEntry(text: string, entry: Span, { rule, span: { start, end } }: Diagnostic): boolean {
  if (start <= entry.end && entry.start <= end) return true;
  const between = start > entry.end ? text.slice(entry.end, start) : text.slice(end, entry.start);
  return rule === 'syntax-error' && /^[\s"',]*$/.test(between);
}
