import { metadataOf } from '../../formats/msbuild/syntax';
import { decode } from '../../formats/xml/text';
import { attributeOf, type XmlElement } from '../../formats/xml/tree';
import type { Location } from '../../text/span';
import { sameIgnoringCase } from '../../text/wording';
import type { Evaluation, MsbuildFile } from './evaluation';
import { both, isKnown, UNKNOWN, type Truth } from './unknown';

export interface Item {
  readonly name: string;
  /** The first of the wanted metadata that it has. Unknown if the item itself may not exist. */
  readonly value: string;
  readonly location: Location;
}

/** MSBuild's item pass, for one item type. */
export function evaluateItems(evaluation: Evaluation, type: string, ...metadata: string[]): Item[] {
  let items: Item[] = [];
  for (const { file, group, applies: outer } of evaluation.itemGroups) {
    const elements = group.children.filter(element => sameIgnoringCase(element.name, type));
    const groupApplies = elements.length > 0 && both(outer, evaluation.conditionOf(file, group));
    for (const element of elements) {
      const applies = both(groupApplies, evaluation.conditionOf(file, element));
      if (applies === false) continue;
      const value = valueOf(evaluation, file, element, metadata);
      const operation = ['Include', 'Update', 'Remove'].find(name => attributeOf(element, name));
      for (const { name, location } of namesOf(evaluation, file, element, operation ?? '')) {
        if (operation === 'Include') items.push({ name, location, value: applies ? (value ?? '') : UNKNOWN });
        else if (operation === 'Remove') items = change(items, name, applies, () => []);
        else if (value !== undefined) items = change(items, name, applies, item => [{ ...item, value, location }]);
      }
    }
  }
  return items;
}

function change(items: Item[], name: string, applies: Truth, changed: (item: Item) => Item[]): Item[] {
  const isExact = isKnown(name) && !name.includes('*');
  return items.flatMap(item => {
    if (isExact && !sameIgnoringCase(item.name, name)) return [item];
    return isExact && applies ? changed(item) : [{ ...item, value: UNKNOWN }];
  });
}

function namesOf(
  evaluation: Evaluation,
  file: MsbuildFile,
  element: XmlElement,
  operation: string,
): Omit<Item, 'value'>[] {
  const attribute = attributeOf(element, operation);
  if (!attribute) return [];
  const list = decode(file.tree.text, attribute.valueSpan);
  const expanded = evaluation.expand(file, list.text);
  return [...expanded.matchAll(/[^;\s](?:[^;]*[^;\s])?/g)].map(({ 0: name, index }) => ({
    name,
    location: { path: file.path, span: expanded === list.text ? list.spanOf(index, index + name.length) : list.span },
  }));
}

function valueOf(
  evaluation: Evaluation,
  file: MsbuildFile,
  element: XmlElement,
  metadata: readonly string[],
): string | undefined {
  for (const name of metadata) {
    let value: string | undefined;
    for (const { text, child } of metadataOf(file.tree.text, element, name)) {
      const applies = child ? evaluation.conditionOf(file, child) : true;
      if (applies !== false) value = applies ? evaluation.expand(file, text) : UNKNOWN;
    }
    if (value !== undefined) return value;
  }
  return undefined;
}
