import type { Catalog } from '../../catalog/catalog';
import { lazy } from '../../collections/caching';
import { groupBy } from '../../collections/grouping';
import type { Writer } from '../../model/document';
import type { NewSetting } from '../../model/setting';
import { appendChildren, wrapIn } from '../../syntax/xml/editing';
import { attributeOf, type XmlElement } from '../../syntax/xml/tree';
import { remove, type Edit } from '../../text/edit';
import { removeWithLine } from '../../text/layout';
import { span } from '../../text/span';
import type { Entry } from './settings';
import { isSwitchItem, ITEM, ITEM_TYPE } from './syntax';

/** The property to write for a switch. An SDK's private properties are not safe to rely on. */
export function propertyFor(catalog: Catalog, name: string): string | undefined {
  const entry = catalog.find(name, 'core');
  return entry?.msbuild?.startsWith('_') ? undefined : entry?.msbuild;
}

export function msbuildWriter(text: string, root: XmlElement, entries: readonly Entry[], catalog: Catalog): Writer {
  const groups = (name: string) =>
    root.children.filter(child => child.name === name && !attributeOf(child, 'Condition'));
  const append = (name: string, group: XmlElement | undefined, lines: string[]): Edit[] =>
    lines.length === 0
      ? []
      : [group ? appendChildren(text, group, lines) : appendChildren(text, root, wrapIn(name, lines))];
  const owners = lazy(() => new Map(entries.flatMap(entry => entry.settings.map(setting => [setting, entry]))));

  return {
    add(settings: readonly NewSetting[]) {
      const properties: string[] = [];
      const items: string[] = [];
      for (const { name, value } of settings) {
        const property = propertyFor(catalog, name);
        if (property) properties.push(`<${property}>${ITEM.writeValue(value)}</${property}>`);
        else items.push(`<${ITEM_TYPE} Include="${ITEM.writeName(name)}" Value="${ITEM.writeValue(value)}" />`);
      }
      const itemGroup = groups('ItemGroup').find(group => group.children.some(isSwitchItem));
      return [
        ...append('PropertyGroup', groups('PropertyGroup')[0], properties),
        ...append('ItemGroup', itemGroup, items),
      ];
    },

    remove(settings) {
      return [...groupBy(new Set(settings), setting => owners().get(setting))].flatMap(([entry, leaving]) => {
        if (!entry) return [];
        if (leaving.length === entry.settings.length) return [removeWithLine(text, entry.element.span)];
        return leaving.map(({ nameSpan: { start, end } }) => remove(span(start, text[end] === ';' ? end + 1 : end)));
      });
    },
  };
}
