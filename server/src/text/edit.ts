import { span, type Span } from './span';

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** Edits to one file. A file that is created starts out empty. */
export interface FileChange {
  readonly path: string;
  readonly edits: readonly Edit[];
  readonly operation?: 'create' | 'delete';
}

export const replace = (target: Span, text: string): Edit => ({ span: target, text });

export const insert = (offset: number, text: string): Edit => ({ span: span(offset, offset), text });

export const remove = (target: Span): Edit => ({ span: target, text: '' });

/** Sorts edits and joins those that touch, so that removing two neighbours never overlaps. */
export function mergeEdits(edits: readonly Edit[]): Edit[] {
  const merged: Edit[] = [];
  for (const edit of edits.toSorted((a, b) => a.span.start - b.span.start || a.span.end - b.span.end)) {
    const last = merged.at(-1);
    if (last && edit.span.start <= last.span.end) {
      const both = span(last.span.start, Math.max(last.span.end, edit.span.end));
      merged[merged.length - 1] = replace(both, last.text + edit.text);
    } else {
      merged.push(edit);
    }
  }
  return merged;
}

export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let copied = 0;
  for (const edit of mergeEdits(edits)) {
    result += text.slice(copied, edit.span.start) + edit.text;
    copied = edit.span.end;
  }
  return result + text.slice(copied);
}

/** One edit that turns a text into another, and leaves their common beginning and end alone. */
export function editBetween(before: string, after: string): Edit {
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (tail < shorter - head && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  // A position between CR and LF can't be expressed as a line and a column.
  if (before[head - 1] === '\r') head--;
  if (tail > 0 && before.at(-tail) === '\n') tail--;
  return replace(span(head, before.length - tail), after.slice(head, after.length - tail));
}
