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
  /** REGEDIT4 spells the bytes of a string in the ANSI code page, and version 5 in UTF-16. */
  readonly isAnsi: boolean;
  /** Without those that a later `[-key]` deletes. */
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
  const sections = new Set<RegistrySection>();
  const comments: Span[] = [];
  let section: (RegistrySection & { span: Span; values: RegistryValue[] }) | undefined;
  for (const { index, 0: statement } of text.matchAll(STATEMENT)) {
    const line = statement.trimEnd();
    const whole = span(index, index + line.length);
    if (line.startsWith(';')) {
      comments.push(whole);
    } else if (line.startsWith('[')) {
      const key = line.slice(1).split(']', 1)[0] ?? '';
      if (key.startsWith('-')) deleteKey(sections, key.slice(1));
      section = isWanted(key)
        ? { key, keySpan: span(index + 1, index + 1 + key.length), span: whole, values: [] }
        : undefined;
      if (section) sections.add(section);
    } else if (section && !line.startsWith('@')) {
      section.values.push(parseValue(line, whole));
      section.span = span(section.span.start, whole.end);
    }
  }
  return { text, isAnsi: /^\s*REGEDIT4/.test(text), sections: [...sections], comments };
}

/** Keys ignore case, and may end in a backslash. */
export const normalizeKey = (key: string): string => key.replace(/\\$/, '').toLowerCase();

/** Deleting a key deletes those below it too. */
function deleteKey(sections: Set<RegistrySection>, key: string): void {
  const prefix = `${normalizeKey(key)}\\`;
  for (const section of sections) if (`${normalizeKey(section.key)}\\`.startsWith(prefix)) sections.delete(section);
}

/** The values that remain once the file is imported: `"name"=-` deletes what the lines before it set. */
export function keptValues(sections: readonly RegistrySection[]): Set<RegistryValue> {
  const deleted = new Set<string>();
  const kept = new Set<RegistryValue>();
  for (const { key, values } of sections.toReversed()) {
    for (const value of values.toReversed()) {
      const path = `${normalizeKey(key)}\n${value.name.toLowerCase()}`;
      if (value.data?.raw === '-') deleted.add(path);
      else if (!deleted.has(path)) kept.add(value);
    }
  }
  return kept;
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
