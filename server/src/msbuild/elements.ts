// What elements say before anything is evaluated. Every project meets those of shared files again, so each is read once.
import { groupBy } from '../collections/grouping';
import { hasExpression, splitList } from '../formats/msbuild/syntax';
import { attributeText, contentOf, decode, type Decoded } from '../syntax/xml/text';
import { attributeOf, type XmlElement, type XmlTree } from '../syntax/xml/tree';
import type { Span } from '../text/span';
import { keyOf } from './properties';

export function readOnce<Value>(read: (tree: XmlTree, element: XmlElement) => Value) {
  const known = new WeakMap<XmlElement, Value>();
  return (tree: XmlTree, element: XmlElement): Value => {
    let value = known.get(element);
    if (value === undefined) known.set(element, (value = read(tree, element)));
    return value;
  };
}

export const conditionText = readOnce(({ text }, element) => attributeText(text, attributeOf(element, 'Condition')));

export const propertyText = readOnce(({ text }, element) => contentOf(text, element).text);

/** The children of an item group, by their lower-case type. */
export const itemsByType = readOnce((_, group) => groupBy(group.children, ({ name }) => keyOf(name)));

/** An attribute such as `Include`. */
export interface NameList {
  readonly written: Decoded;
  /** Absent if the list holds an expression. */
  readonly names: readonly { readonly name: string; readonly span: Span }[] | undefined;
}

export interface ItemSyntax {
  readonly operation: (typeof OPERATIONS)[number] | undefined;
  readonly list: NameList | undefined;
  readonly excluded: NameList | undefined;
  /** In lower case, if it includes just one plain name. */
  readonly onlyName: string | undefined;
}

const OPERATIONS = ['Include', 'Update', 'Remove'] as const;

export const itemSyntaxOf = readOnce(({ text }, element): ItemSyntax => {
  const listIn = (name: string | undefined) => {
    const attribute = name === undefined ? undefined : attributeOf(element, name);
    return attribute && nameListOf(decode(text, attribute.valueSpan));
  };
  const operation = OPERATIONS.find(name => attributeOf(element, name));
  const list = listIn(operation);
  const included = operation === 'Include' ? (list?.written.text ?? '') : '';
  const onlyName = /^[\w.-]+$/.test(included) ? included.toLowerCase() : undefined;
  return { operation, list, excluded: listIn('Exclude'), onlyName };
});

function nameListOf(written: Decoded): NameList {
  if (hasExpression(written.text)) return { written, names: undefined };
  const parts = splitList(written.text);
  return {
    written,
    names: parts.map(({ 0: name, index }) => ({ name, span: written.spanOf(index, index + name.length) })),
  };
}
