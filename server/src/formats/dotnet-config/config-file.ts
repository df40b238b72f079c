import { fileNameOf } from '../../files/paths';
import type { FileKind } from '../../model/file-kind';
import { hasPlaceholder } from '../../runtime/intent';
import { attributeText } from '../../syntax/xml/text';
import { attributeIgnoringCase, attributeOf, childOf, type XmlElement, type XmlTree } from '../../syntax/xml/tree';
import { isTypoOf } from '../words';
import { ELEMENT } from './syntax';
import { effectOf, verbOf, xdtPrefixOf, type Effect } from './transform';

/** A scanned `.config` file, and what its name and root say about it. */
export interface ConfigFile extends XmlTree {
  readonly kind: FileKind;
  /** It describes changes to another file: with XDT, or by being merged into it, as NuGet's `.transform` is. */
  readonly isTransform: boolean;
  /** Of an XDT transform's attributes. */
  readonly xdtPrefix: string | undefined;
  readonly isAspNetCore: boolean;
  readonly declaredSections: ReadonlySet<string | undefined>;
  /** Where .NET looks, as far as these exist. */
  readonly runtime: XmlElement | undefined;
  readonly overrides: XmlElement | undefined;
  readonly appSettings: XmlElement | undefined;
}

/** The names under which .NET reads a file itself. */
const MAIN_FILE = /^(app|web|.+\.exe|.+\.dll)\.config$/i;

export function configFileOf(tree: XmlTree, path: string): ConfigFile {
  const { text, root, elements } = tree;
  const name = fileNameOf(path);
  // A file that was made from a transform may keep the namespace's declaration.
  const isLeftOver = () => MAIN_FILE.test(name) && elements.every(element => verbOf(tree, element) === '');
  const declared = xdtPrefixOf(tree);
  const xdtPrefix = declared === undefined || isLeftOver() ? undefined : declared;
  const isWritten = (element: XmlElement) => xdtPrefix === undefined || effectOf(tree, element) === 'writes';
  const sections = childOf(root, 'configSections')?.children ?? [];
  return {
    ...tree,
    kind: root?.name === 'appSettings' ? 'config-section' : kindOf(name),
    isTransform: xdtPrefix !== undefined || /\.(xdt|transform)$/i.test(name),
    xdtPrefix,
    isAspNetCore: elements.some(element => element.name === 'aspNetCore'),
    declaredSections: new Set(sections.map(section => attributeText(text, attributeOf(section, 'name')))),
    runtime: elements.find(element => element.name === 'runtime' && !element.parent?.parent),
    overrides: elements.find(element => element.name === ELEMENT && isInRuntime(element) && isWritten(element)),
    appSettings: sectionsOf(tree, 'appSettings')[0],
  };
}

export function kindOf(fileName: string): FileKind {
  const name = fileName.toLowerCase();
  if (name.endsWith('.dll.config')) return 'library-config';
  if (name.startsWith('app.') || name.includes('.exe.')) return 'app-config';
  return name.startsWith('web.') ? 'web-config' : 'other-config';
}

/** The element, or a typo of it. */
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

/** Outside an XDT transform, every element says what it says. */
export const effectIn = (file: ConfigFile, element: XmlElement): Effect =>
  file.xdtPrefix === undefined ? 'writes' : effectOf(file, element);

/** Whether switches are written as keys of `<appSettings>` in this file. */
export const takesKeys = ({ kind }: ConfigFile): boolean => kind === 'web-config' || kind === 'config-section';

/** The native reader ignores the letter case of this attribute's name. */
export const listAttributeOf = (element: XmlElement) => attributeIgnoringCase(element, 'value');

/** The path of a `<location>` that is about only a part of the application. */
export function subpathOf({ text }: XmlTree, element: XmlElement | undefined): string | undefined {
  const path = element?.name === 'location' ? attributeText(text, attributeOf(element, 'path')) : undefined;
  return path === undefined || path === '' || path === '.' || hasPlaceholder(path) ? undefined : path;
}

/** The sections of a name that count for the whole application. */
export function sectionsOf(tree: XmlTree, name: string): XmlElement[] {
  const { root } = tree;
  if (root?.name === name) return [root];
  return (root?.children ?? [])
    .flatMap(child => (child.name === 'location' && subpathOf(tree, child) === undefined ? child.children : [child]))
    .filter(element => element.name === name);
}
