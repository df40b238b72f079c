/** A stretch of a text, in UTF-16 offsets. The end is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A span in a file. Paths are absolute and use `/`. */
export interface Location {
  readonly path: string;
  readonly span: Span;
}

export const span = (start: number, end: number): Span => ({ start, end });

export const slice = (text: string, { start, end }: Span): string => text.slice(start, end);

/** Includes both ends, because a cursor just behind a word is still on it. */
export const touches = ({ start, end }: Span, offset: number): boolean => start <= offset && offset <= end;

export const overlaps = (a: Span, b: Span): boolean => a.start <= b.end && b.start <= a.end;

export const enclosing = (a: Span, b: Span): Span => span(Math.min(a.start, b.start), Math.max(a.end, b.end));

export function trimSpan(text: string, outer: Span): Span {
  const content = slice(text, outer);
  const start = outer.end - content.trimStart().length;
  return span(start, start + content.trim().length);
}
