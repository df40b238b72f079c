import type { FileKind } from '../../model/file-kind';
import { attributeText } from '../../syntax/xml/text';
import {
  attributeIgnoringCase,
  attributeOf,
  childOf,
  lineageOf,
  type XmlElement,
  type XmlTree,
} from '../../syntax/xml/tree';
import { isTypoOf } from '../words';
import { ELEMENT } from './syntax';

/** A scanned `.config` file, and what its name and root say about it. */
export interface ConfigFile extends XmlTree {
  readonly kind: FileKind;
  /** An XDT transform, which describes changes to another file. */
  readonly isTransform: boolean;
  readonly declaredSections: ReadonlySet<string | undefined>;
  /** Where .NET looks, as far as these exist. */
  readonly runtime: XmlElement | undefined;
  readonly overrides: XmlElement | undefined;
  readonly appSettings: XmlElement | undefined;
}

export function configFileOf(tree: XmlTree, path: string, kind: FileKind): ConfigFile {
  const { text, root, elements } = tree;
  const sections = childOf(root, 'configSections')?.children ?? [];
  return {
    ...tree,
    kind,
    isTransform: /XML-Document-Transform|xdt:Transform/.test(text) || !/\.config$/i.test(path),
    declaredSections: new Set(sections.map(section => attributeText(text, attributeOf(section, 'name')))),
    runtime: elements.find(({ name, parent }) => name === 'runtime' && !parent?.parent),
    overrides: elements.find(element => element.name === ELEMENT && isInRuntime(element)),
    appSettings: appSettingsOf(tree),
  };
}

export function kindOf(fileName: string): FileKind {
  const name = fileName.toLowerCase();
  if (name.endsWith('.dll.config')) return 'library-config';
  if (name.startsWith('app.') || name.includes('.exe.')) return 'app-config';
  return name.startsWith('web.') ? 'web-config' : 'other-config';
}

/** The element, or a slip for it. */
export const isOverrides = (element: XmlElement): boolean => isTypoOf(element.name, ELEMENT);

export const isAppSetting = (element: XmlElement): boolean =>
  element.name === 'add' && element.parent?.name === 'appSettings';

/** Whether the element is where the runtime looks: directly in `<runtime>`, directly in the root. */
export function isInRuntime({ parent }: XmlElement): boolean {
  // A root of <runtime> is a piece that some tool pastes into the real file.
  return parent?.name === 'runtime' && !parent.parent?.parent;
}

export const isDeclaredSection = ({ root, declaredSections }: ConfigFile, element: XmlElement): boolean =>
  element.parent === root && declaredSections.has(element.name);

/** The `xdt:Transform` that applies to the element itself, whatever its namespace's prefix. */
export function transformOf({ text }: XmlTree, element: XmlElement): string | undefined {
  return attributeText(
    text,
    element.attributes.find(attribute => attribute.name.endsWith(':Transform')),
  );
}

export const isRemoved = (file: ConfigFile, element: XmlElement): boolean =>
  file.isTransform && lineageOf(element).some(outer => transformOf(file, outer)?.startsWith('Remove'));

/** The native reader ignores the letter case of this attribute's name. */
export const listAttributeOf = (element: XmlElement) => attributeIgnoringCase(element, 'value');

function appSettingsOf({ root }: XmlTree): XmlElement | undefined {
  if (root?.name === 'appSettings') return root;
  const holders = [root, ...(root?.children.filter(child => child.name === 'location') ?? [])];
  return holders.map(holder => childOf(holder, 'appSettings')).find(Boolean);
}
