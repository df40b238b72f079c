import type { Catalog } from '../../catalog/catalog';
import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Fix } from '../../model/fix';
import type { Setting } from '../../model/setting';
import { hasPlaceholder } from '../../runtime/intent';
import { decode, attributeText, type Decoded } from '../../syntax/xml/text';
import { attributeOf, type XmlElement } from '../../syntax/xml/tree';
import { insert, replace } from '../../text/edit';
import { removeWithLine } from '../../text/layout';
import { slice, trimSpan } from '../../text/span';
import { quote } from '../../wording/phrases';
import { isAppSetting, isRemoved, type ConfigFile } from './config-file';
import type { SwitchList } from './switch-list';
import { APP_SETTINGS, ELEMENT, KEY_PREFIX } from './syntax';
import { addToList } from './writer';

/** The prefix, and the ways in which people get it nearly right. */
const NEAR_PREFIX = /^\s*AppContext(?:[.:]?(?:SetSwitch|Switch(?=:))[.:=]?|[.:](?=Switch\.))/i;

export const hasPrefix = (key: string): boolean => key.toLowerCase().startsWith(KEY_PREFIX.toLowerCase());

export const scopeOf = (element: XmlElement): string => `appSettings at ${element.parent?.span.start ?? 0}`;

/** Reads the `<add>` elements of `<appSettings>` that set switches, or are meant to. */
export function readAppSettings(file: ConfigFile, catalog: Catalog): SwitchList[] {
  return [
    ...misplacedKeys(file),
    ...keptAdds(file).flatMap(element => {
      const attribute = attributeOf(element, 'key');
      const key = attribute && decode(file.text, attribute.valueSpan);
      if (!key || hasPlaceholder(key.text)) return [];
      const prefix = hasPrefix(key.text) ? KEY_PREFIX.length : (NEAR_PREFIX.exec(key.text)?.[0].length ?? 0);
      // Libraries may read their own switch names from appSettings; .NET never does.
      const isBareSwitch = key.text.includes('.') && catalog.find(key.text)?.source === 'built-in';
      return prefix > 0 || isBareSwitch ? [readKey(file, element, key, prefix)] : [];
    }),
  ];
}

function misplacedKeys({ text, elements }: ConfigFile): SwitchList[] {
  return elements.flatMap((element): SwitchList[] => {
    const key =
      element.name === 'add' && element.parent && !isAppSetting(element) ? attributeOf(element, 'key') : undefined;
    if (!key || !hasPrefix(slice(text, key.valueSpan))) return [];
    const message = 'ASP.NET ignores this key here. Move it directly inside <appSettings>.';
    return [{ settings: [], diagnostics: [{ rule: 'misplaced-setting', span: key.valueSpan, message }] }];
  });
}

/** Leaves out what a later `<remove>` or `<clear>` takes back. */
function keptAdds(file: ConfigFile): XmlElement[] {
  const undone = new Set<string | XmlElement | undefined>();
  const keyOf = (element: XmlElement) => attributeText(file.text, attributeOf(element, 'key'))?.toLowerCase() ?? '';
  const kept: XmlElement[] = [];
  for (const element of file.elements.filter(({ parent }) => parent?.name === 'appSettings').reverse()) {
    if (element.name === 'clear') undone.add(element.parent);
    if (element.name === 'remove') undone.add(keyOf(element));
    const isUndone = undone.has(element.parent) || undone.has(keyOf(element)) || isRemoved(file, element);
    if (isAppSetting(element) && !isUndone) kept.push(element);
  }
  return kept.reverse();
}

function readKey(file: ConfigFile, element: XmlElement, key: Decoded, prefix: number): SwitchList {
  const attribute = attributeOf(element, 'value');
  const text = attributeText(file.text, attribute) ?? '';
  const name = key.text.slice(prefix);
  const isComplete = attribute !== undefined && text.trim() !== '' && name.trim() !== '';
  const isDesktop = file.kind === 'app-config';
  const setting: Setting = {
    name,
    nameSpan: key.spanOf(prefix, key.text.length),
    value: isComplete
      ? { span: trimSpan(file.text, attribute.valueSpan), text: hasPlaceholder(text) ? undefined : text }
      : undefined,
    syntax: APP_SETTINGS,
    span: element.span,
    holder: element.span,
    scope: file.isTransform ? undefined : scopeOf(element),
    effective: isComplete && hasPrefix(key.text) && !isDesktop,
  };
  const diagnostic = (rule: FormatDiagnostic['rule'], message: string, fixes: () => Fix[]): SwitchList => ({
    settings: [setting],
    diagnostics: [{ rule, span: key.span, message, fixes, about: [setting] }],
  });

  if (isDesktop) {
    const message = `Ignored: only ASP.NET reads switches from appSettings. Use <${ELEMENT}> in <runtime> instead.`;
    return diagnostic('misplaced-setting', message, () => moveIntoElement(file, element, setting));
  }
  if (!hasPrefix(key.text)) {
    const message = `ASP.NET does not read this key as a switch. Start it with '${KEY_PREFIX}'.`;
    const edits = [replace(key.spanOf(0, prefix), KEY_PREFIX)];
    return diagnostic('misplaced-setting', message, () => [
      { title: `Start with '${KEY_PREFIX}'`, edits, preferred: true },
    ]);
  }
  if (isComplete || element.form === 'unfinished' || (file.isTransform && !attribute)) {
    return { settings: [setting], diagnostics: [] };
  }
  if (name.trim() === '')
    return diagnostic(
      'malformed-entry',
      `Ignored: this key names no switch. Add the name after '${KEY_PREFIX}'.`,
      () => [],
    );
  const complete = (choice: boolean): Fix => ({
    title: `Set to ${choice}`,
    edits: [attribute ? replace(attribute.valueSpan, `${choice}`) : insert(key.span.end + 1, ` value="${choice}"`)],
  });
  return diagnostic('malformed-entry', `Ignored: ${quote(name)} has no value. Set it to true or false.`, () =>
    [true, false].map(complete),
  );
}

function moveIntoElement(file: ConfigFile, element: XmlElement, { nameSpan, value }: Setting): Fix[] {
  const entry = value && `${slice(file.text, nameSpan)}=${slice(file.text, value.span)}`;
  if (!entry || /["';]/.test(entry) || file.isTransform) return [];
  const edits = [removeWithLine(file.text, element.span), ...addToList(file, entry)];
  return [{ title: `Move into <${ELEMENT}>`, edits, preferred: true }];
}
