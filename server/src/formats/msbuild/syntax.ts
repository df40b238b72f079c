import type { SettingSyntax } from '../../model/setting';
import { readBoolean, readInt32 } from '../../runtime/readers';
import { contentOf, decode, escapeXml } from '../../syntax/xml/text';
import { attributeIgnoringCase, type XmlElement } from '../../syntax/xml/tree';
import { sameIgnoringCase } from '../../text/characters';
import type { Span } from '../../text/span';

export const ITEM_TYPE = 'RuntimeHostConfigurationOption';

const unescapeCode = (_: string, hex: string): string => String.fromCharCode(parseInt(hex, 16));
export const unescapeMsbuild = (text: string): string =>
  text.includes('%') ? text.replace(/%([\da-f]{2})/gi, unescapeCode) : text;

const escapeCode = (character: string): string => `%${character.charCodeAt(0).toString(16).toUpperCase()}`;
const escape = (text: string): string => escapeXml(text.replace(/[%$@;*?]/g, escapeCode));

const inMsbuild = {
  origin: 'msbuild',
  runtime: 'core',
  writeName: escape,
  writeValue: value => escape(String(value)),
} satisfies Partial<SettingSyntax>;
export const ITEM: SettingSyntax = { ...inMsbuild, label: `${ITEM_TYPE} items` };
export const PROPERTY: SettingSyntax = { ...inMsbuild, label: 'this MSBuild property' };

export const hasExpression = (text: string): boolean => /[$@%]\(/.test(text);

/** Whether a text has `$(name)` anywhere, in any letter case. */
export const mentionsProperty = (text: string, name: string): boolean =>
  text.toLowerCase().includes(`$(${name.toLowerCase()})`);

/** The trimmed parts of a list such as `a; b`, each with its offset. */
export const splitList = (text: string): RegExpExecArray[] => [...text.matchAll(/[^;\s](?:[^;]*[^;\s])?/g)];

export const isProperty = (element: XmlElement): boolean => element.parent?.name === 'PropertyGroup';

export const isSwitchItem = (element: XmlElement): boolean =>
  element.parent?.name === 'ItemGroup' && sameIgnoringCase(element.name, ITEM_TYPE);

/** An item's metadata, written as an attribute or a child. */
export function metadataOf(
  text: string,
  item: XmlElement,
  name: string,
): { text: string; span: Span; child?: XmlElement }[] {
  const attribute = attributeIgnoringCase(item, name);
  const children = item.children.filter(child => sameIgnoringCase(child.name, name));
  return [
    ...(attribute ? [decode(text, attribute.valueSpan)] : []),
    ...children.map(child => ({ ...contentOf(text, child), child })),
  ];
}

/** The SDK writes a value as a JSON boolean or number if it parses as one. */
export function sdkText(value: string): string {
  const text = unescapeMsbuild(value);
  return String(readBoolean('appcontext', text) ?? readInt32(text) ?? text);
}
