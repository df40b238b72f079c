import { metadataOf, splitList } from '../formats/msbuild/syntax';
import type { XmlElement } from '../syntax/xml/tree';
import type { Location } from '../text/span';
import { itemsByType, itemSyntaxOf, type NameList } from './elements';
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
  const elements = elementsOf(evaluation, groups, type, wanted);
  if (elements.length === 0) return [...earlier];
  const items = new ItemList<Earlier | Item>(earlier);
  const fallback = definedValue(evaluation, { type, metadata });
  for (const { file, element, applies, appliesTo } of elements) {
    const value = metadataValue(evaluation, file, element, metadata);
    const { operation, list, excluded } = itemSyntaxOf(file.tree, element);
    const names = namesOf(evaluation, file, list);
    const holdsFor = ({ name }: Earlier | Item) => appliesTo(name);
    if (operation === 'Include') {
      const added = names.map(({ name, location }) => ({
        name,
        location,
        value: applies ? (value ?? fallback) : UNKNOWN,
      }));
      for (const item of excluded ? without(added, namesOf(evaluation, file, excluded)) : added) items.add(item);
    } else if (operation === 'Remove') {
      for (const { name } of names) items.change(name, holdsFor, () => undefined);
    } else if (value !== undefined) {
      // In a target, an element that neither adds nor removes changes every item, whatever its Update says.
      if (element.parent?.parent?.name === 'Target') items.change(UNKNOWN, holdsFor, item => item);
      else
        for (const { name, location } of names)
          items.change(name, holdsFor, item => ({ name: item.name, value, location }));
    }
  }
  return items.all;
}

function without(items: readonly Item[], excluded: readonly Pick<Item, 'name'>[]): Item[] {
  const list = new ItemList(items);
  const [always, remove] = [() => true, () => undefined];
  for (const { name } of excluded) list.change(name, always, remove);
  return list.all;
}

interface ItemElement {
  readonly file: MsbuildFile;
  readonly element: XmlElement;
  readonly applies: Truth;
  /** The same for one item, since a condition may ask for its name. */
  readonly appliesTo: (name: string) => Truth;
}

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
    const ofType = itemsByType(file.tree, group).get(key);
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

function mayName({ tree }: MsbuildFile, element: XmlElement, wanted: ReadonlySet<string>): boolean {
  const { onlyName } = itemSyntaxOf(tree, element);
  return onlyName === undefined || wanted.has(onlyName);
}

/** What an `<ItemDefinitionGroup>` gives the items that have no value of their own, wherever it stands. */
function definedValue(evaluation: Evaluation, { type, metadata }: Query): string {
  return elementsOf(evaluation, evaluation.itemDefinitions, type).reduce((before, { file, element, applies }) => {
    const value = metadataValue(evaluation, file, element, metadata);
    return value === undefined ? before : applies ? value : UNKNOWN;
  }, '');
}

function namesOf(evaluation: Evaluation, file: MsbuildFile, list: NameList | undefined): Omit<Item, 'value'>[] {
  if (!list) return [];
  const { text, span } = list.written;
  const names = list.names ?? splitList(evaluation.expand(file, text)).map(([name]) => ({ name, span }));
  return names.map(({ name, span }) => ({ name, location: { path: file.path, span } }));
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
