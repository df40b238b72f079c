import { lazy } from '../../collections/caching';
import { groupBy } from '../../collections/grouping';
import type { Writer } from '../../model/document';
import type { NewSetting, Setting } from '../../model/setting';
import { hasPlaceholder } from '../../runtime/intent';
import { appendChildren, wrapIn } from '../../syntax/xml/editing';
import { escapeXml } from '../../syntax/xml/text';
import { attributeOf, type XmlElement } from '../../syntax/xml/tree';
import { insert, mergeEdits, remove, type Edit } from '../../text/edit';
import { layOut, lineEndOf, removeWithLine } from '../../text/layout';
import { slice, span, trimSpan, type Span } from '../../text/span';
import { listAttributeOf, takesKeys, type ConfigFile } from './config-file';
import { separatorOf } from './list-layout';
import { ELEMENT, KEY_PREFIX } from './syntax';

export const XML_DECLARATION = '<?xml version="1.0" encoding="utf-8"?>';

export function configWriter(file: ConfigFile, all: readonly Setting[]): Writer {
  const holders = lazy(() => groupBy(all, setting => setting.holder.start));
  const written = ({ name, value }: NewSetting) => [escapeXml(name), escapeXml(String(value))] as const;
  return {
    add(settings) {
      // What a transform has to say depends on the file that it changes.
      if (file.isTransform) return [];
      if (!takesKeys(file)) return addToList(file, settings.map(setting => written(setting).join('=')).join(';'));
      return addKeys(
        file,
        settings.map(setting => keyElement(...written(setting))),
      );
    },
    remove: settings => removeSettings(file.text, holders(), settings),
  };
}

/** Appends `a=true;b=false`, already escaped, to the element that .NET reads. */
export function addToList(file: ConfigFile, entries: string): Edit[] {
  const element = file.overrides;
  if (!element) return [addInside(file, 'runtime', file.runtime, [`<${ELEMENT} value="${entries}" />`])];
  const attribute = listAttributeOf(element);
  if (!attribute) return [insert(element.nameSpan.end, ` value="${entries}"`)];
  const existing = trimSpan(file.text, attribute.valueSpan);
  const needsSeparator = entries !== '' && /[^;]$/.test(slice(file.text, existing));
  return [insert(existing.end, (needsSeparator ? separatorOf(file.text, existing) : '') + entries)];
}

/** A section that is in another file, or encrypted, must have no keys beside that. */
function addKeys(file: ConfigFile, lines: readonly string[]): Edit[] {
  const section = file.appSettings;
  const isClosed = section && ['configSource', 'configProtectionProvider'].some(name => attributeOf(section, name));
  return isClosed ? [] : [addInside(file, 'appSettings', section, lines)];
}

const keyElement = (name: string, value: string): string => `<add key="${KEY_PREFIX}${name}" value="${value}" />`;

function addInside(file: ConfigFile, name: string, section: XmlElement | undefined, lines: readonly string[]): Edit {
  const { text, root } = file;
  if (section) return appendChildren(text, section, lines);
  if (root) return appendChildren(text, root, wrapIn(name, lines));
  const body = layOut(text, wrapIn('configuration', wrapIn(name, lines)), '') + lineEndOf(text);
  return text.trim() === '' ? insert(0, XML_DECLARATION + body) : insert(text.trimEnd().length, body);
}

function removeSettings(
  text: string,
  holders: ReadonlyMap<number, readonly Setting[]>,
  settings: readonly Setting[],
): Edit[] {
  const affected = groupBy(settings, setting => setting.holder.start);
  return [...affected].flatMap(([start, leaving]) => {
    const { holder, span: first } = leaving[0];
    // While another element remains, taking this one away could put that one into effect.
    const isWholeList = leaving.length === holders.get(start)?.length && affected.size === holders.size;
    // A placeholder may stand for further entries.
    if (first.start === start || (isWholeList && !hasPlaceholder(slice(text, holder))))
      return [removeWithLine(text, holder)];
    return mergeEdits(leaving.map(setting => remove(withSeparator(text, setting.span)))).map(edit =>
      // At the end of the list, the separator before the entries goes too, with its line break.
      text[edit.span.end - 1] !== ';' && text[edit.span.start - 1] === ';'
        ? remove(span(trimSpan(text, span(holder.start, edit.span.start - 1)).end, edit.span.end))
        : edit,
    );
  });
}

function withSeparator(text: string, { start, end }: Span): Span {
  const separator = /\s*;/y;
  separator.lastIndex = end;
  return span(start, separator.test(text) ? separator.lastIndex : end);
}
