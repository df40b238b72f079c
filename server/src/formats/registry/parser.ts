import { span, type Span } from '../../text/span';

export interface RegistryValue {
  readonly name: string;
  /** Without the quotes. */
  readonly nameSpan: Span;
  /** All that follows the `=`. Undefined if the line has no name in quotes followed by one. */
  readonly data: { readonly raw: string; readonly span: Span } | undefined;
  readonly span: Span;
}

export interface RegistrySection {
  readonly key: string;
  readonly keySpan: Span;
  /** From the header to the end of the last value. */
  readonly span: Span;
  readonly values: readonly RegistryValue[];
}

export interface RegistryFile {
  readonly text: string;
  readonly sections: readonly RegistrySection[];
  readonly comments: readonly Span[];
}

/** A line without its indentation. Hex data may go on over several lines, each ending in a backslash. */
const STATEMENT = /\S(?:,\\(?:\r\n?|\n)|[^\r\n])*/g;
const VALUE = /^("?)((?:[^"\\=]|\\.)*)("?)(\s*=\s*)?/;
const DATA = /^"(?:[^"\\]|\\.)*"|^[^;]*/;

export const unescapeRegistry = (text: string): string => text.replace(/\\([\\"])/g, '$1');

/** Reads the sections of a .reg file whose keys are wanted. Exports can be large, so the others are passed over. */
export function parseRegistry(text: string, isWanted: (key: string) => boolean): RegistryFile {
  const sections: RegistrySection[] = [];
  const comments: Span[] = [];
  let section: (RegistrySection & { span: Span; values: RegistryValue[] }) | undefined;
  for (const { index, 0: statement } of text.matchAll(STATEMENT)) {
    const line = statement.trimEnd();
    const whole = span(index, index + line.length);
    if (line.startsWith(';')) {
      comments.push(whole);
    } else if (line.startsWith('[')) {
      const key = line.slice(1).split(']', 1)[0] ?? '';
      section = isWanted(key)
        ? { key, keySpan: span(index + 1, index + 1 + key.length), span: whole, values: [] }
        : undefined;
      if (section) sections.push(section);
    } else if (section && !line.startsWith('@')) {
      section.values.push(parseValue(line, whole));
      section.span = span(section.span.start, whole.end);
    }
  }
  return { text, sections, comments };
}

function parseValue(line: string, whole: Span): RegistryValue {
  const [head = '', open = '', name = '', close, equals] = VALUE.exec(line) ?? [];
  const raw = DATA.exec(line.slice(head.length))?.[0].trimEnd() ?? '';
  const [nameStart, dataStart] = [whole.start + open.length, whole.start + head.length];
  return {
    name: unescapeRegistry(name),
    nameSpan: span(nameStart, nameStart + name.length),
    data: open && close && equals ? { raw, span: span(dataStart, dataStart + raw.length) } : undefined,
    span: whole,
  };
}
