import type { Catalog } from '../../catalog/catalog';
import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Fix } from '../../model/fix';
import type { Setting } from '../../model/setting';
import { hasPlaceholder } from '../../runtime/intent';
import { decode, attributeText, type Decoded } from '../../syntax/xml/text';
import { attributeOf, type XmlElement } from '../../syntax/xml/tree';
import { sameIgnoringCase } from '../../text/characters';
import { insert, replace } from '../../text/edit';
import { removeWithLine } from '../../text/layout';
import { slice, trimSpan } from '../../text/span';
import { quote } from '../../wording/phrases';
import { effectIn, subpathOf, type ConfigFile } from './config-file';
import { keptAdds, keyOf, setsSwitch } from './section';
import type { SwitchList } from './switch-list';
import { APP_SETTINGS, ELEMENT, KEY_PREFIX, NOT_ASP_NET } from './syntax';
import { insertionsOf, isPlacedByPath, WITHOUT_TRANSFORM } from './transform';
import { addToList } from './writer';

/** The prefix, and the ways in which people get it nearly right. */
const NEAR_PREFIX = /^\s*AppContext(?:[.:]?(?:SetSwitch|Switch(?=:))[.:=]?|[.:](?=Switch\.))/i;

export const hasPrefix = (key: string): boolean => key.toLowerCase().startsWith(KEY_PREFIX.toLowerCase());

export const scopeOf = (element: XmlElement): string => `appSettings at ${element.parent?.span.start ?? 0}`;

/** All that `<add>` may have. Anything else makes System.Configuration reject the section. */
const ATTRIBUTE = /^(key|value|lock(Item|Attributes|Elements|AllAttributesExcept|AllElementsExcept)|xmlns|.+:.+)$/;

/** An `<add>` that sets a switch, or is meant to. */
interface SwitchKey {
  readonly element: XmlElement;
  readonly key: Decoded;
  /** The length of what stands before the name. */
  readonly prefix: number;
}

/** Why ASP.NET does not take a key as a switch. */
type Cause = Omit<FormatDiagnostic, 'span' | 'about'> & Partial<Pick<FormatDiagnostic, 'span'>>;

/** Reads the `<add>` elements of `<appSettings>` that set switches, or are meant to. */
export function readAppSettings(file: ConfigFile, catalog: Catalog): SwitchList[] {
  const sections = file.elements.filter(element => isAppSettings(file, element));
  const inSections = new Set(sections);
  return [
    ...file.elements.flatMap(element =>
      element.parent && !inSections.has(element.parent) ? misplacedKey(file, element) : [],
    ),
    ...sections.flatMap(section => readSection(file, section, catalog)),
  ];
}

function isAppSettings(file: ConfigFile, element: XmlElement): boolean {
  const { name, parent } = element;
  if (name !== 'appSettings') return false;
  // Under any other name, the file may be some tool's template with a structure of its own.
  return file.kind === 'other-config' || !parent?.parent || parent.name === 'location' || isPlacedByPath(file, element);
}

function misplacedKey(file: ConfigFile, element: XmlElement): SwitchList[] {
  const key = element.name === 'add' ? attributeOf(element, 'key') : undefined;
  if (!key || !hasPrefix(keyOf(file, element)) || isPlacedByPath(file, element)) return [];
  const message = 'ASP.NET ignores this key here. Move it directly inside <configuration><appSettings>.';
  return [{ settings: [], diagnostics: [{ rule: 'misplaced-setting', span: key.valueSpan, message }] }];
}

function readSection(file: ConfigFile, section: XmlElement, catalog: Catalog): SwitchList[] {
  const isInserted = insertionsOf(file);
  const isRejected = !file.isTransform && attributeOf(section, 'configSource') !== undefined;
  const kept = new Set(keptAdds(file, section));
  const last = new Map([...kept].map(element => [keyOf(file, element).toLowerCase(), element]));
  // An attribute that .NET rejects does its harm even on a key that is removed again.
  const adds = section.children.filter(child => kept.has(child) || (child.name === 'add' && unknownAttribute(child)));
  return adds.flatMap(element => {
    const found = effectIn(file, element) === 'finds' ? undefined : switchKeyOf(file, element, catalog);
    if (!found) return [];
    const setting = settingOf(file, found);
    const cause = causeOf(file, found, setting);
    // The last <add> of a key wins even if it sets nothing, and the finding on that one is enough.
    const winner = file.isTransform ? element : (last.get(found.key.text.toLowerCase()) ?? element);
    const isDisplaced = winner !== element && !setsSwitch(file, winner, setting.name);
    const effective = setting.effective && !cause && !isDisplaced && !isRejected;
    const read = { ...setting, effective, inserted: isInserted(element) };
    return [{ settings: [read], diagnostics: cause ? [{ span: found.key.span, ...cause, about: [read] }] : [] }];
  });
}

function switchKeyOf({ text }: ConfigFile, element: XmlElement, catalog: Catalog): SwitchKey | undefined {
  const attribute = attributeOf(element, 'key') ?? element.attributes.find(({ name }) => /^(key|name)$/i.test(name));
  const key = attribute && decode(text, attribute.valueSpan);
  if (!key || hasPlaceholder(key.text)) return undefined;
  const prefix = hasPrefix(key.text) ? KEY_PREFIX.length : (NEAR_PREFIX.exec(key.text)?.[0].length ?? 0);
  // Libraries may read their own switch names from appSettings; .NET never does.
  const isBareSwitch = key.text.includes('.') && catalog.find(key.text)?.source === 'built-in';
  return prefix > 0 || isBareSwitch ? { element, key, prefix } : undefined;
}

function settingOf(file: ConfigFile, { element, key, prefix }: SwitchKey): Setting {
  const attribute = attributeOf(element, 'value');
  const text = attributeText(file.text, attribute) ?? '';
  const name = key.text.slice(prefix);
  const isComplete = attribute !== undefined && text.trim() !== '' && name.trim() !== '';
  return {
    name,
    nameSpan: key.spanOf(prefix, key.text.length),
    value: isComplete
      ? { span: trimSpan(file.text, attribute.valueSpan), text: hasPlaceholder(text) ? undefined : text }
      : undefined,
    syntax: APP_SETTINGS,
    span: element.span,
    holder: element.span,
    scope: file.isTransform ? undefined : scopeOf(element),
    effective: isComplete,
  };
}

function causeOf(file: ConfigFile, { element, key, prefix }: SwitchKey, setting: Setting): Cause | undefined {
  const rejection = unknownAttribute(element);
  if (rejection) return rejection;
  if (file.kind === 'app-config') {
    return { rule: 'misplaced-setting', message: NOT_ASP_NET, fixes: () => moveIntoElement(file, element, setting) };
  }
  const subpath = file.kind === 'web-config' ? subpathOf(file, element.parent?.parent) : undefined;
  if (subpath !== undefined && hasPrefix(key.text)) {
    return {
      rule: 'misplaced-setting',
      message: `Ignored: a switch holds for the whole site, and can't be set for ${quote(subpath)}. Move it out of <location>.`,
      belongsInAppSettings: !file.isTransform,
    };
  }
  if (!hasPrefix(key.text)) {
    const edits = [replace(key.spanOf(0, prefix), KEY_PREFIX)];
    return {
      rule: 'misplaced-setting',
      message: `ASP.NET does not read this key as a switch. Start it with '${KEY_PREFIX}'.`,
      fixes: () => [{ title: `Start with '${KEY_PREFIX}'`, edits, preferred: true }],
    };
  }
  if (element.form === 'unfinished') return undefined;
  if (effectIn(file, element) === 'none') return { rule: 'malformed-entry', message: WITHOUT_TRANSFORM };
  return setting.value ? undefined : missingPart(file, element, key, setting.name);
}

function unknownAttribute(element: XmlElement): Cause | undefined {
  const unknown = element.attributes.find(({ name }) => !ATTRIBUTE.test(name));
  if (!unknown || element.form === 'unfinished') return undefined;
  const meant = /^(key|name)$/i.test(unknown.name) ? 'key' : 'value';
  const isFree = !attributeOf(element, meant);
  const edits = [replace(unknown.nameSpan, meant)];
  const isEvident = meant === 'key' || sameIgnoringCase(unknown.name, meant);
  return {
    rule: 'malformed-entry',
    span: unknown.nameSpan,
    message: `.NET rejects <appSettings>, since <add> has no attribute ${quote(unknown.name)}. ${isFree ? `Write '${meant}'` : 'Remove it'}.`,
    fixes: () => (isFree ? [{ title: `Rename the attribute to '${meant}'`, edits, preferred: isEvident }] : []),
  };
}

function missingPart(file: ConfigFile, element: XmlElement, key: Decoded, name: string): Cause | undefined {
  const attribute = attributeOf(element, 'value');
  if (file.isTransform && !attribute) return undefined;
  if (name.trim() === '') {
    const message = `Ignored: this key names no switch. Add the name after '${KEY_PREFIX}'.`;
    return { rule: 'malformed-entry', message };
  }
  const complete = (choice: boolean): Fix => ({
    title: `Set to ${choice}`,
    edits: [attribute ? replace(attribute.valueSpan, `${choice}`) : insert(key.span.end + 1, ` value="${choice}"`)],
  });
  return {
    rule: 'malformed-entry',
    message: `${quote(name)} has no value, which leaves it unset. Set it to true or false.`,
    fixes: () => [true, false].map(complete),
  };
}

function moveIntoElement(file: ConfigFile, element: XmlElement, { nameSpan, value }: Setting): Fix[] {
  const entry = value && `${slice(file.text, nameSpan)}=${slice(file.text, value.span)}`;
  if (!entry || /["';]/.test(entry) || file.isTransform) return [];
  const edits = [removeWithLine(file.text, element.span), ...addToList(file, entry)];
  return [{ title: `Move into <${ELEMENT}>`, edits, preferred: true }];
}
