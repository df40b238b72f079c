import type { Catalog } from '../../catalog/catalog';
import { spellerOf } from '../../catalog/spelling';
import { lazy } from '../../text/collections';
import { quote, sameIgnoringCase } from '../../text/wording';
import type { Flaw } from '../finding';
import { renameElement } from '../xml/editing';
import type { XmlTree } from '../xml/tree';
import { isProperty } from './syntax';

/** Properties that are a slip away from one that stands for a switch. Any other property is none of our business. */
export function nearMissFlaws(tree: XmlTree, catalog: Catalog): Flaw[] {
  const referenced = lazy(() => new Set(tree.text.toLowerCase().match(/(?<=\$\()\w+/g)));
  return tree.elements.flatMap((element): Flaw[] => {
    const { name, nameSpan } = element;
    if (!isProperty(element) || !element.endTag || catalog.forProperty(name)) return [];
    // A leading underscore marks an SDK's private twin of a property.
    const isTwin = (known: string) => sameIgnoringCase(known.replace(/^_/, ''), name.replace(/^_/, ''));
    const byName = catalog.find(name)?.msbuild;
    const [meant] = byName ? [byName] : spellerOf(catalog, 'msbuild').slipsFor(name);
    if (!meant || isTwin(meant) || referenced().has(name.toLowerCase())) return [];
    return [
      {
        rule: 'misspelled-name',
        span: nameSpan,
        message: `The SDK has no property ${quote(name)}, so this sets no switch. Did you mean '${meant}'?`,
        fixes: () => [{ title: `Change to '${meant}'`, edits: renameElement(element, meant), preferred: true }],
      },
    ];
  });
}
