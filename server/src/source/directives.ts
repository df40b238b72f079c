import { span, trimSpan, type Span } from '../text/span';

/** A line such as `#:property Name=Value` or `#:package Name@1.0`, which makes a C# file an app of its own. */
export interface Directive {
  readonly kind: string;
  readonly span: Span;
  readonly name: string;
  readonly nameSpan: Span;
  /** Absent without the `=` or `@`. It runs to the end of the line, where `//` begins no comment. */
  readonly value: { readonly text: string; readonly span: Span } | undefined;
}

/** White space, a comment, or a line that begins with `#`. Directives must come before any code and any `#if`. */
const HEADER_PART = /\s+|\/\/.*|\/\*[^]*?\*\/|#(?![ \t]*if\b).*/y;

/** The lines at the top of a C# file that begin with `#:` or `#!`. */
function markedLinesOf(path: string, text: string): Span[] {
  const lines: Span[] = [];
  if (!/\.cs$/i.test(path)) return lines;
  for (let start = (HEADER_PART.lastIndex = 0); HEADER_PART.test(text); start = HEADER_PART.lastIndex) {
    if (text.startsWith('#:', start) || text.startsWith('#!', start)) lines.push(span(start, HEADER_PART.lastIndex));
  }
  return lines;
}

/** Whether a file says that it is run with `dotnet run app.cs`. */
export const isFileBasedApp = (path: string, text: string): boolean => markedLinesOf(path, text).length > 0;

export function directivesOf(path: string, text: string): Directive[] {
  return markedLinesOf(path, text).flatMap(line => {
    const [head, kind] = /^#:[ \t]*(\S+)[ \t]*/.exec(text.slice(line.start, line.end)) ?? [];
    if (!head || !kind) return [];
    const start = line.start + head.length;
    const separator = text.slice(start, line.end).indexOf(kind === 'property' ? '=' : '@');
    const nameSpan = trimSpan(text, span(start, separator < 0 ? line.end : start + separator));
    const valueSpan = separator < 0 ? undefined : trimSpan(text, span(start + separator + 1, line.end));
    const value = valueSpan && { text: text.slice(valueSpan.start, valueSpan.end), span: valueSpan };
    return [{ kind, span: line, name: text.slice(nameSpan.start, nameSpan.end), nameSpan, value }];
  });
}
