import { cached } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import { metadataOf, splitList } from '../formats/msbuild/syntax';
import { attributeText, decode } from '../syntax/xml/text';
import { attributeOf, type XmlElement } from '../syntax/xml/tree';
import type { Location } from '../text/span';
import type { Evaluation, MsbuildFile, PendingItems } from './evaluation';
import { ItemList } from './item-list';
import { keyOf } from './properties';
import { both, UNKNOWN, type Truth } from './unknown';

export interface Item {
  readonly name: string;
  /** The first of the wanted metadata that it has. Unknown if the item itself may not exist. */
  readonly value: string;
  readonly location: Location;
}

interface Query {
  readonly type: string;
  /** The first of these that an item has is its value. */
  readonly metadata: readonly string[];
  /** Lower-case names. Items that plainly have another may be left out. */
  readonly wanted?: ReadonlySet<string> | undefined;
}

/** MSBuild's item pass, for one item type. */
export function evaluateItems(evaluation: Evaluation, type: string, ...metadata: string[]): Item[] {
  return queryItems(evaluation, { type, metadata });
}

export function queryItems(evaluation: Evaluation, query: Query): Item[] {
  const { beforeSdk, afterSdk, inTargets } = evaluation.itemGroups;
  return applyGroups(evaluation, [...beforeSdk, ...afterSdk, ...inTargets], query, []);
}

/** What some groups make of the items so far. */
export function applyGroups<Earlier extends Omit<Item, 'location'> = Item>(
  evaluation: Evaluation,
  groups: readonly PendingItems[],
  { type, metadata, wanted }: Query,
  earlier: readonly Earlier[],
): (Earlier | Item)[] {
  const items = new ItemList<Earlier | Item>(earlier);
  const fallback = definedValue(evaluation, { type, metadata });
  for (const { file, element, applies, appliesTo } of elementsOf(evaluation, groups, type, wanted)) {
    const value = metadataValue(evaluation, file, element, metadata);
    const operation = ['Include', 'Update', 'Remove'].find(name => attributeOf(element, name));
    const holdsFor = ({ name }: Earlier | Item) => appliesTo(name);
    // In a target, an element that neither adds nor removes changes every item, whatever its Update says.
    if (element.parent?.parent?.name === 'Target' && (operation ?? 'Update') === 'Update') {
      if (value !== undefined) items.change(UNKNOWN, holdsFor, item => item);
      continue;
    }
    const added = new ItemList<Item>([]);
    for (const { name, location } of namesOf(evaluation, file, element, operation ?? '')) {
      if (operation === 'Include') added.add({ name, location, value: applies ? (value ?? fallback) : UNKNOWN });
      else if (operation === 'Remove') items.change(name, holdsFor, () => undefined);
      else if (value !== undefined) items.change(name, holdsFor, item => ({ name: item.name, value, location }));
    }
    for (const { name } of namesOf(evaluation, file, element, 'Exclude')) {
      added.change(
        name,
        () => true,
        () => undefined,
      );
    }
    for (const item of added.all) items.add(item);
  }
  return items.all;
}

interface ItemElement {
  readonly file: MsbuildFile;
  readonly element: XmlElement;
  readonly applies: Truth;
  /** The same for one item, since a condition may ask for its name. */
  readonly appliesTo: (name: string) => Truth;
}

const groupsByType = new WeakMap<XmlElement, ReadonlyMap<string, readonly XmlElement[]>>();

/** The elements of a type whose conditions may hold. */
export function elementsOf(
  evaluation: Evaluation,
  groups: readonly PendingItems[],
  type: string,
  wanted?: Query['wanted'],
): ItemElement[] {
  const key = keyOf(type);
  const found: ItemElement[] = [];
  for (const { file, group, applies: outer } of groups) {
    const byType = cached(groupsByType, group, () => groupBy(group.children, ({ name }) => keyOf(name)));
    const ofType = byType.get(key);
    const elements = wanted ? ofType?.filter(element => mayName(file, element, wanted)) : ofType;
    if (!elements?.length) continue;
    const groupApplies = both(outer(), evaluation.conditionOf(file, group));
    if (groupApplies === false) continue;
    for (const element of elements) {
      const appliesTo = (name?: string) => both(groupApplies, evaluation.conditionOf(file, element, undefined, name));
      const applies = appliesTo();
      if (applies !== false) found.push({ file, element, applies, appliesTo });
    }
  }
  return found;
}

const plainNames = new WeakMap<XmlElement, string | undefined>();

function mayName({ tree }: MsbuildFile, element: XmlElement, wanted: ReadonlySet<string>): boolean {
  const name = cached(plainNames, element, () => {
    const include = attributeText(tree.text, attributeOf(element, 'Include')) ?? '';
    return /^[\w.-]+$/.test(include) ? include.toLowerCase() : undefined;
  });
  return name === undefined || wanted.has(name);
}

/** What an `<ItemDefinitionGroup>` gives the items that have no value of their own, wherever it stands. */
function definedValue(evaluation: Evaluation, { type, metadata }: Query): string {
  return elementsOf(evaluation, evaluation.itemDefinitions, type).reduce((before, { file, element, applies }) => {
    const value = metadataValue(evaluation, file, element, metadata);
    return value === undefined ? before : applies ? value : UNKNOWN;
  }, '');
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
  return splitList(expanded).map(({ 0: name, index }) => ({
    name,
    location: { path: file.path, span: expanded === list.text ? list.spanOf(index, index + name.length) : list.span },
  }));
}

function metadataValue(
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
