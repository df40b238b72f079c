import { insert, remove, type Edit } from './edit';
import { span, type Span } from './span';

export const isLineEnd = (character: string | undefined): boolean => character === '\n' || character === '\r';
const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

/** A file shows its style within this many characters. */
const SAMPLE = 8192;

export const lineEndOf = (text: string): string => /\r\n?|\n/.exec(text.slice(0, SAMPLE))?.[0] ?? '\n';

/** One level of the file's own indentation. */
export const indentUnitOf = (text: string): string => /^(\t| {2,4})(?=\S)/m.exec(text.slice(0, SAMPLE))?.[0] ?? '  ';

export function startOfLine(text: string, offset: number): number {
  while (offset > 0 && !isLineEnd(text[offset - 1])) offset--;
  return offset;
}

export function endOfLine(text: string, offset: number): number {
  while (offset < text.length && !isLineEnd(text[offset])) offset++;
  return offset;
}

/** The indentation of the line that holds the offset. */
export function indentAt(text: string, offset: number): string {
  const start = startOfLine(text, offset);
  return text.slice(start, skipBlanks(text, start));
}

function skipBlanks(text: string, offset: number): number {
  while (isBlank(text[offset])) offset++;
  return offset;
}

function skipBlanksBack(text: string, offset: number): number {
  while (isBlank(text[offset - 1])) offset--;
  return offset;
}

export function startsLine(text: string, offset: number): boolean {
  const start = skipBlanksBack(text, offset);
  return start === 0 || isLineEnd(text[start - 1]);
}

/** Removes a span, and its line too if nothing else stands there. */
export function removeWithLine(text: string, target: Span): Edit {
  const end = skipBlanks(text, target.end);
  if (!startsLine(text, target.start) || !isLineEnd(text[end])) return remove(target);
  return remove(span(skipBlanksBack(text, target.start), end + (text.startsWith('\r\n', end) ? 2 : 1)));
}

/** Lines are written with a leading tab for each level; this gives them the file's own layout. */
export function layOut(text: string, lines: readonly string[], indent: string): string {
  const [lineEnd, unit] = [lineEndOf(text), indentUnitOf(text)];
  return lines.map(line => lineEnd + indent + line.replace(/^\t+/, tabs => unit.repeat(tabs.length))).join('');
}

export const nested = (lines: readonly string[]): string[] => lines.map(line => `\t${line}`);

/** Adds lines as the last content of a block that opens at `open` and whose closing token stands at `close`. */
export function appendToBlock(text: string, open: number, close: number, lines: readonly string[]): Edit {
  const indent = indentAt(text, open);
  if (!startsLine(text, close))
    return insert(skipBlanksBack(text, close), layOut(text, [...nested(lines), ''], indent));
  const lineEnd = lineEndOf(text);
  return insert(skipBlanksBack(text, close), layOut(text, nested(lines), indent).slice(lineEnd.length) + lineEnd);
}

export function insertLineAbove(text: string, offset: number, line: string): Edit {
  return insert(startOfLine(text, offset), indentAt(text, offset) + line + lineEndOf(text));
}
