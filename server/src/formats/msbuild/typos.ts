import type { Catalog } from '../../catalog/catalog';
import { spellerOf } from '../../catalog/spelling';
import { lazy } from '../../collections/caching';
import type { FormatDiagnostic } from '../../model/diagnostic';
import { renameElement } from '../../syntax/xml/editing';
import type { XmlElement, XmlTree } from '../../syntax/xml/tree';
import { sameIgnoringCase } from '../../text/characters';
import { quote } from '../../wording/phrases';
import { isTypoOf } from '../words';
import { isProperty, isSwitchItem, ITEM_TYPE } from './syntax';

/** Typos of the item's name, or of a property that sets a switch. */
export function typoDiagnostics(tree: XmlTree, catalog: Catalog): FormatDiagnostic[] {
  const referenced = lazy(() => new Set(tree.text.toLowerCase().match(/(?<=[$@]\()\w+/g)));
  return tree.elements.flatMap((element): FormatDiagnostic[] => {
    const { name, nameSpan } = element;
    const meant = isProperty(element) ? element.endTag && propertyMeantBy(name, catalog) : itemMeantBy(element);
    if (!meant || referenced().has(name.toLowerCase())) return [];
    return [
      {
        rule: 'misspelled-name',
        span: nameSpan,
        message: `Ignored: the SDK has no ${meant === ITEM_TYPE ? 'item' : 'property'} ${quote(name)}. Did you mean '${meant}'?`,
        fixes: () => [{ title: `Change to '${meant}'`, edits: renameElement(element, meant), preferred: true }],
      },
    ];
  });
}

export function propertyMeantBy(name: string, catalog: Catalog): string | undefined {
  if (catalog.forProperty(name)) return undefined;
  const meant = catalog.find(name)?.msbuild ?? spellerOf(catalog, 'msbuild').correctionsFor(name)[0];
  return meant && !isPrivateTwin(name, meant) ? meant : undefined;
}

function itemMeantBy(element: XmlElement): string | undefined {
  const { name, parent, form } = element;
  const isOtherItem =
    parent?.name === 'ItemGroup' && form !== 'unfinished' && !name.startsWith('_') && !isSwitchItem(element);
  return isOtherItem && isTypoOf(name, ITEM_TYPE) ? ITEM_TYPE : undefined;
}

/** SDKs keep a copy of a property under the same name with a leading underscore. */
const isPrivateTwin = (a: string, b: string): boolean => sameIgnoringCase(a.replace(/^_+/, ''), b.replace(/^_+/, ''));
