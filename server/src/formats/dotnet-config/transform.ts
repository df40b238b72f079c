import { lazy } from '../../collections/caching';
import { attributeText } from '../../syntax/xml/text';
import { lineageOf, type XmlElement, type XmlTree } from '../../syntax/xml/tree';

/** What a transform does with one of its elements: write its value, only find something by it, or pass over it. */
export type Effect = 'writes' | 'finds' | 'none';

export const WITHOUT_TRANSFORM =
  'Ignored: this element has no xdt:Transform. Add "Insert" for a new element, or "SetAttributes" to change one.';

const NAMESPACE = /xmlns:([\w.-]+)\s*=\s*["'][^"']*XML-Document-Transform/;

/** The prefix of the XDT attributes, if the file declares or uses any. */
export const xdtPrefixOf = ({ text }: XmlTree): string | undefined =>
  NAMESPACE.exec(text)?.[1] ?? (text.includes('xdt:Transform') ? 'xdt' : undefined);

/** An XDT attribute of the element itself, whatever its namespace's prefix. */
function xdtAttribute({ text }: XmlTree, element: XmlElement, name: 'Transform' | 'Locator'): string {
  const attribute = element.attributes.find(candidate => candidate.name.endsWith(`:${name}`));
  return attributeText(text, attribute)?.trim() ?? '';
}

/** The element's own transform without its arguments, such as `Insert`. Empty if it has none. */
export const verbOf = (tree: XmlTree, element: XmlElement): string =>
  xdtAttribute(tree, element, 'Transform').replace(/\s*\([^]*/, '');

export const isRemoval = (verb: string): boolean => verb === 'Remove' || verb === 'RemoveAll';

export function effectOf(tree: XmlTree, element: XmlElement): Effect {
  const [own = '', ...outer] = lineageOf(element).map(each => verbOf(tree, each));
  if ([own, ...outer].some(isRemoval)) return 'finds';
  // Any other transform copies its element with all that is inside.
  if (outer.some(verb => !['', 'SetAttributes', 'RemoveAttributes'].includes(verb))) return 'writes';
  if (own === '') return 'none';
  const [, listed] = /^SetAttributes\s*\(([^)]+)/.exec(xdtAttribute(tree, element, 'Transform')) ?? [];
  return own === 'RemoveAttributes' || (listed !== undefined && !/\bvalue\b/i.test(listed)) ? 'finds' : 'writes';
}

/** Whether an XPath decides where the element goes, so that its place in the transform says nothing. */
export const isPlacedByPath = (tree: XmlTree, element: XmlElement): boolean =>
  lineageOf(element).some(
    each =>
      /^Insert(After|Before)$/.test(verbOf(tree, each)) || xdtAttribute(tree, each, 'Locator').startsWith('XPath'),
  );

/** Tells of an element whether it is added to its section, of which the transform takes nothing away. */
export function insertionsOf(tree: XmlTree): (element: XmlElement) => boolean {
  const takesAway = (element: XmlElement) =>
    /^(Remove|RemoveAll|Replace|RemoveAttributes(\s*\(.*\bconfigSource\b.*)?)$/.test(
      xdtAttribute(tree, element, 'Transform'),
    );
  const changed = lazy(() => new Set(tree.elements.filter(takesAway).map(({ name }) => name)));
  return element =>
    verbOf(tree, element).startsWith('Insert') &&
    !lineageOf(element).some(({ name }) => name !== 'add' && changed().has(name));
}
