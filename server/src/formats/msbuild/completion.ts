import type { Catalog } from '../../catalog/catalog';
import type { CompletionContext, StructureOffer, ValueContext } from '../../model/completion';
import type { SettingSyntax } from '../../model/setting';
import { isInComment, newElementAt } from '../../syntax/xml/editing';
import { attributeText } from '../../syntax/xml/text';
import { attributeAt, attributeOf, contentSpan, elementAt, type XmlElement, type XmlTree } from '../../syntax/xml/tree';
import { sameIgnoringCase } from '../../text/characters';
import { touches } from '../../text/span';
import { wordAround } from '../words';
import { scopeOf } from './settings';
import { isProperty, isSwitchItem, ITEM, ITEM_TYPE, PROPERTY } from './syntax';
import { propertyFor } from './writer';

export function msbuildCompletionAt(tree: XmlTree, offset: number, catalog: Catalog): CompletionContext | undefined {
  const element = elementAt(tree, offset);
  if (!element || isInComment(tree, offset)) return undefined;
  const { text } = tree;
  const nameOf = (item: XmlElement) =>
    attributeText(text, attributeOf(item, 'Include') ?? attributeOf(item, 'Update'))?.trim() ?? '';

  const attribute = isSwitchItem(element) ? attributeAt(element, offset) : undefined;
  if (attribute) {
    const span = wordAround(text, offset, attribute.valueSpan);
    if (sameIgnoringCase(attribute.name, 'Value')) return { kind: 'value', span, syntax: ITEM, name: nameOf(element) };
    if (attribute.name === 'Include') return { kind: 'name', span, syntax: ITEM, scope: scopeOf(text, element) };
    return ['Update', 'Remove'].includes(attribute.name) ? { kind: 'name', span, syntax: ITEM } : undefined;
  }

  const content = contentSpan(element);
  if (element.form === 'open' && touches(content, offset)) {
    const valueContext = (syntax: SettingSyntax, name: string): ValueContext => ({
      kind: 'value',
      span: wordAround(text, offset, content),
      syntax,
      name,
    });
    const entry = isProperty(element) ? catalog.forProperty(element.name) : undefined;
    if (entry) return { ...valueContext(PROPERTY, entry.name), holder: element.span };
    const { parent } = element;
    if (parent && isSwitchItem(parent) && sameIgnoringCase(element.name, 'Value'))
      return valueContext(ITEM, nameOf(parent));
  }

  const position = newElementAt(tree, offset);
  const offers = position?.parent ? offersIn(position.parent, catalog) : [];
  return position && offers.length > 0 ? { kind: 'structure', span: position.span, offers } : undefined;
}

function offersIn(group: XmlElement, catalog: Catalog): StructureOffer[] {
  if (group.name === 'ItemGroup') return [{ label: ITEM_TYPE, snippet: `<${ITEM_TYPE} Include="$1" Value="$0" />` }];
  if (group.name !== 'PropertyGroup') return [];
  const taken = new Set(
    group.children.filter(child => child.form !== 'unfinished').map(child => child.name.toLowerCase()),
  );
  return catalog.withProperty().flatMap(({ name }) => {
    const label = propertyFor(catalog, name);
    return label && !taken.has(label.toLowerCase()) ? [{ label, name, snippet: `<${label}>$0</${label}>` }] : [];
  });
}
