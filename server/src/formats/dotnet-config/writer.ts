import { groupBy } from '../../text/collections';
import { insert, remove, type Edit } from '../../text/edit';
import { layOut, lineEndOf, removeWithLine } from '../../text/layout';
import { slice, span, trimSpan } from '../../text/span';
import type { NewSetting, Setting, Writer } from '../model';
import { appendChildren, wrapIn } from '../xml/editing';
import { escapeXml } from '../xml/text';
import { childOf, type XmlElement } from '../xml/tree';
import { appSettingsOf, listAttributeOf, transformOf, type ConfigFile } from './config-file';
import { ELEMENT, KEY_PREFIX } from './places';

export const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';

export function configWriter(file: ConfigFile, all: readonly Setting[]): Writer {
  const written = ({ name, value }: NewSetting) => [escapeXml(name), escapeXml(String(value))] as const;
  return {
    add: settings =>
      file.role === 'web-config'
        ? addKeys(
            file,
            settings.map(setting => keyElement(...written(setting))),
          )
        : addToList(file, settings.map(setting => written(setting).join('=')).join(';')),
    remove: settings => removeSettings(file.text, all, new Set(settings)),
  };
}

/** Appends `a=true;b=false`, already escaped, to the element that .NET reads. */
export function addToList(file: ConfigFile, entries: string): Edit[] {
  const runtimes = file.elements.filter(({ name, parent }) => name === 'runtime' && !parent?.parent);
  const element = runtimes.map(runtime => childOf(runtime, ELEMENT)).find(Boolean);
  if (!element) return [addInside(file, 'runtime', runtimes[0], [`<${ELEMENT} value="${entries}" />`])];
  const attribute = listAttributeOf(element);
  if (!attribute) return [insert(element.nameSpan.end, ` value="${entries}"`)];
  const existing = trimSpan(file.text, attribute.valueSpan);
  const needsSeparator = entries !== '' && /[^;]$/.test(slice(file.text, existing));
  return [insert(existing.end, (needsSeparator ? ';' : '') + entries)];
}

export const addKeys = (file: ConfigFile, lines: readonly string[]): Edit[] => [
  addInside(file, 'appSettings', appSettingsOf(file), lines),
];

/** The keys that say what an element says. Undefined if some of its text would be lost. */
export function keysFor(file: ConfigFile, element: XmlElement, settings: readonly Setting[]): string[] | undefined {
  const list = listAttributeOf(element);
  const entries = list ? slice(file.text, list.valueSpan).split('=').length - 1 : 0;
  if (settings.length === 0 || settings.length < entries || file.isTransform || transformOf(file, element))
    return undefined;
  return settings.map(({ name, value }) =>
    keyElement(escapeXml(name.trim()), value ? slice(file.text, value.span).replaceAll('"', '&quot;') : ''),
  );
}

const keyElement = (name: string, value: string): string => `<add key="${KEY_PREFIX}${name}" value="${value}" />`;

function addInside(file: ConfigFile, name: string, section: XmlElement | undefined, lines: readonly string[]): Edit {
  const { text, root } = file;
  if (section) return appendChildren(text, section, lines);
  if (root) return appendChildren(text, root, wrapIn(name, lines));
  const body = layOut(text, wrapIn('configuration', wrapIn(name, lines)), '') + lineEndOf(text);
  return text.trim() === '' ? insert(0, XML_DECLARATION + body) : insert(text.trimEnd().length, body);
}

function removeSettings(text: string, all: readonly Setting[], unwanted: ReadonlySet<Setting>): Edit[] {
  return [...groupBy(all, setting => setting.holder.start).values()].flatMap(siblings => {
    const lastKept = siblings.findLastIndex(setting => !unwanted.has(setting));
    if (lastKept < 0) return [removeWithLine(text, siblings[0].holder)];
    return siblings.flatMap((setting, index) => {
      if (!unwanted.has(setting)) return [];
      // Take the separator behind the entry, or at the end of the list the one before it.
      const { start, end } = setting.span;
      const separated =
        index < lastKept ? span(start, text.indexOf(';', end) + 1) : span(text.lastIndexOf(';', start), end);
      return [remove(separated)];
    });
  });
}
