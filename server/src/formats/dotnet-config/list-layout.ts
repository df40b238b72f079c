import type { Fix } from '../../model/fix';
import type { Setting } from '../../model/setting';
import { decode } from '../../syntax/xml/text';
import type { XmlAttribute } from '../../syntax/xml/tree';
import { withoutInvisibles } from '../../text/characters';
import { applyEdits, replace } from '../../text/edit';
import { indentAt, indentUnitOf, lineEndOf, startsLine } from '../../text/layout';
import { overlaps, span, type Span } from '../../text/span';
import { isOverrides, listAttributeOf, type ConfigFile } from './config-file';

/** What goes before a list's next entry: `;`, on a new line if the list's last `;` begins one. */
export function separatorOf(text: string, list: Span): string {
  const last = text.lastIndexOf(';', list.end - 1);
  return last > list.start && startsLine(text, last) ? `${lineEndOf(text)}${indentAt(text, last)};` : ';';
}

/** Offers to break the selected list before each `;`. .NET trims values and not names, so only there is a break harmless. */
export function oneSwitchPerLine(file: ConfigFile, settings: readonly Setting[], selection: Span): Fix[] {
  const element = file.elements.find(each => overlaps(each.startTag, selection) && isOverrides(each));
  const attribute = element && listAttributeOf(element);
  if (!attribute || file.syntaxError) return [];
  const listed = settings.filter(({ holder }) => holder.start === element.span.start);
  // A list with a mistake is left to the fixes, since a new layout could change what it sets.
  const isSound = listed.every(({ name, effective }) => effective && withoutInvisibles(name) === name);
  if (listed.length < 2 || !isSound) return [];

  const { text } = file;
  const separator = `${lineEndOf(text)}${indentAt(text, element.span.start)}${indentUnitOf(text)};`;
  const edits = gapsOf(text, attribute).map(gap => replace(gap, separator));
  const isDone = applyEdits(text, edits).replace(/[ \t]+/g, '') === text.replace(/[ \t]+/g, '');
  return isDone ? [] : [{ title: 'Put each switch on its own line', edits }];
}

/** What stands between the entries of a list: a value's trailing white space, `;` and any empty entries. */
function gapsOf(text: string, { valueSpan }: XmlAttribute): Span[] {
  const list = decode(text, valueSpan);
  const entries = [...list.text.matchAll(/[^;]+/g)]
    .filter(([entry]) => entry.trim() !== '')
    .map(({ index, 0: entry }) => list.spanOf(index, index + entry.trimEnd().length));
  return entries.slice(1).map((entry, index) => span(entries[index]?.end ?? entry.start, entry.start));
}
