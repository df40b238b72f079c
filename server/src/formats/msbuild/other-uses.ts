import { groupBy } from '../../collections/grouping';
import type { Setting } from '../../model/setting';
import { contentOf, attributeText } from '../../syntax/xml/text';
import { attributeOf, elementAt, lineageOf, type XmlElement, type XmlTree } from '../../syntax/xml/tree';
import { sameIgnoringCase } from '../../text/characters';
import { slice } from '../../text/span';
import type { MsbuildDocument } from './index';
import { isProperty, isSwitchItem, splitList } from './syntax';

/** What an item says about its switch and itself. Any other attribute or child is metadata for some other task. */
const OWN_PARTS = /^(include|update|exclude|condition|label|value)$/i;

/** Where a file reads each property, by its name in lower case. Reading it to give it a default does not count. */
export function propertyReadsOf(tree: XmlTree): Map<string, number[]> {
  const comments = tree.comments.values();
  let comment = comments.next().value;
  const reads: { name: string; at: number }[] = [];
  for (const { index, 0: name } of tree.text.matchAll(/(?<=\$\(\s*)\w+/g)) {
    while (comment && comment.end <= index) comment = comments.next().value;
    const element = comment && comment.start < index ? undefined : elementAt(tree, index);
    if (!element || (isProperty(element) && sameIgnoringCase(element.name, name))) continue;
    reads.push({ name: name.toLowerCase(), at: runsAfterProperties(element) ? Infinity : element.span.start });
  }
  return new Map([...groupBy(reads, read => read.name)].map(([name, group]) => [name, group.map(({ at }) => at)]));
}

const runsAfterProperties = (element: XmlElement): boolean =>
  lineageOf(element).some(({ name }) => ['ItemGroup', 'ItemDefinitionGroup', 'Target'].includes(name));

/**
 * For each switch that a property sets: what the readers of that property see of this file, as a text to compare.
 * A file that `isReadElsewhere` stands for may be imported at any `<Import>`, or after the end.
 */
export function valuesSeenByReaders(
  { tree, settings }: MsbuildDocument,
  isReadElsewhere: (property: string) => boolean,
): Map<string, { property: string; seen: string }> {
  const reads = propertyReadsOf(tree);
  const imports = tree.elements.filter(({ name }) => name === 'Import').map(({ span }) => span.start);
  const properties = groupBy(
    settings.filter(({ indirect }) => indirect),
    setting => setting.name,
  );
  const result = new Map<string, { property: string; seen: string }>();
  for (const [name, assignments] of properties) {
    const property = slice(tree.text, assignments[0].nameSpan);
    const key = property.toLowerCase();
    const readers = [...(reads.get(key) ?? []), ...(isReadElsewhere(key) ? [...imports, Infinity] : [])];
    if (readers.length > 0) result.set(name, { property, seen: seenAt(tree, assignments, readers) });
  }
  return result;
}

function seenAt({ text }: XmlTree, assignments: readonly Setting[], readers: readonly number[]): string {
  const pending = assignments.toReversed();
  const lastByScope = new Map<string | undefined, string>();
  const seen = readers
    .toSorted((a, b) => (a === b ? 0 : a - b))
    .map(reader => {
      for (let next = pending.at(-1); next && next.span.start < reader; pending.pop(), next = pending.at(-1)) {
        // Conditions ignore letter case.
        lastByScope.set(next.scope, next.value ? slice(text, next.value.span).toLowerCase() : '');
      }
      return [...lastByScope.values()];
    });
  return JSON.stringify(seen);
}

/** For each switch that an item sets: the metadata beside `Value`, such as `Trim="true"`. */
export function extraMetadataOf({ text, elements }: XmlTree): Map<string, Set<string>> {
  const extras = new Map<string, Set<string>>();
  for (const item of elements.filter(isSwitchItem)) {
    const include = attributeOf(item, 'Include');
    const metadata = [
      ...item.attributes.map(attribute => ({ name: attribute.name, value: attributeText(text, attribute) ?? '' })),
      ...item.children.map(child => ({ name: child.name, value: contentOf(text, child).text })),
    ].filter(({ name }) => !OWN_PARTS.test(name));
    for (const [name] of splitList(attributeText(text, include ?? attributeOf(item, 'Update')) ?? '')) {
      if (include && !extras.has(name)) extras.set(name, new Set());
      for (const part of metadata) extras.get(name)?.add(`${part.name}="${part.value}"`);
    }
  }
  return extras;
}
