// Words as a shell writes them. Dockerfiles and systemd units quote in the same way.
import type { VariableSetting, VariableValue } from '../../model/environment';
import { slice, span, type Span } from '../../text/span';
import { settingAt, type EnvironmentFile } from './reader';

const QUOTED = /^(?:"[^"\\]*"|'[^']*')$/;

const inside = ({ start, end }: Span): Span => span(start + 1, end - 1);

/** A word without its quotes and escapes. */
export function valueOfWord(text: string, word: Span): VariableValue {
  const raw = slice(text, word);
  if (QUOTED.test(raw)) return { span: inside(word), text: raw.slice(1, -1) };
  const unquote = (_: string, escaped?: string, single?: string, double?: string) =>
    escaped ?? single ?? double?.replace(/\\(["\\])/g, '$1') ?? '';
  return { span: word, text: raw.replace(/\\\r?\n|\\(.)|'([^']*)'|"([^"\\]*(?:\\.[^"\\]*)*)"/g, unquote) };
}

/** The spans of `NAME=value`, if the text there has that form. */
export function splitAssignment(text: string, whole: Span): { name: Span; value: Span } | undefined {
  const length = /^[A-Za-z_][\w.]*(?==)/.exec(slice(text, whole))?.[0].length;
  if (length === undefined) return undefined;
  return { name: span(whole.start, whole.start + length), value: span(whole.start + length + 1, whole.end) };
}

type Place = Parameters<typeof settingAt>[3];

/** `NAME=value`, in which quotes are part of the value. */
export function literalAssignment(file: EnvironmentFile, whole: Span, place?: Place): VariableSetting[] {
  const parts = splitAssignment(file.text, whole);
  return parts ? settingAt(file, parts.name, { span: parts.value, text: slice(file.text, parts.value) }, place) : [];
}

/** `NAME=value`, `NAME="value"` or `"NAME=value"`. */
export function wordAssignment(file: EnvironmentFile, word: Span, place?: Place): VariableSetting[] {
  if (QUOTED.test(slice(file.text, word))) return literalAssignment(file, inside(word), place);
  const parts = splitAssignment(file.text, word);
  return parts ? settingAt(file, parts.name, valueOfWord(file.text, parts.value), place) : [];
}

/** The span of a group in a match that was made with the `d` flag. */
export function groupSpan(match: RegExpExecArray, group: number): Span {
  const [start, end] = match.indices?.[group] ?? [match.index, match.index];
  return span(start, end);
}
