import type { Key } from '../../model/key';
import { decode } from '../../syntax/xml/text';
import { attributeOf, type XmlTree } from '../../syntax/xml/tree';
import { isSwitchItem, splitList, unescapeMsbuild } from './syntax';

const OPERATIONS = ['Include', 'Exclude', 'Update', 'Remove'];

/** Every name that a switch item includes, excludes, updates or removes. */
export function itemKeysOf({ text, elements }: XmlTree): Key[] {
  return elements.filter(isSwitchItem).flatMap(item =>
    OPERATIONS.flatMap(operation => {
      const attribute = attributeOf(item, operation);
      if (!attribute) return [];
      const list = decode(text, attribute.valueSpan);
      return splitList(list.text).map(({ index, 0: written }) => {
        const name = unescapeMsbuild(written);
        const span = list.spanOf(index, index + written.length);
        return { text: name, span, name, nameSpan: span, selects: operation !== 'Include' };
      });
    }),
  );
}
