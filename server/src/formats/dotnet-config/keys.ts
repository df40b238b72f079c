import type { Key } from '../../model/key';
import { attributeText, decode, type Decoded } from '../../syntax/xml/text';
import { attributeOf, type XmlElement, type XmlTree } from '../../syntax/xml/tree';
import { sameIgnoringCase } from '../../text/characters';
import { KEY_PREFIX } from './syntax';

/** A key in an XPath expression: `Condition(@key='name')`. */
const KEY_IN_XPATH = /(?<=@key\s*=\s*(['"]))[^'"]+(?=\1)/g;

/** Every key of `<appSettings>`: added, removed, or looked for by a transform. */
export function appSettingsKeysOf({ text, elements }: XmlTree): Key[] {
  return elements
    .filter(({ parent }) => parent?.name === 'appSettings')
    .flatMap(element => {
      const attribute = attributeOf(element, 'key');
      const key = attribute && decode(text, attribute.valueSpan);
      const expressions = element.attributes.filter(({ name }) => /:(Locator|Transform)$/.test(name));
      const inXPath = expressions.flatMap(({ valueSpan }) => {
        const expression = decode(text, valueSpan);
        return [...expression.text.matchAll(KEY_IN_XPATH)].map(({ index, 0: found }) =>
          keyIn(expression, index, index + found.length, true),
        );
      });
      return key ? [keyIn(key, 0, key.text.length, selects(text, element)), ...inXPath] : inXPath;
    });
}

function selects(text: string, element: XmlElement): boolean {
  const locator = element.attributes.find(({ name }) => name.endsWith(':Locator'));
  return element.name === 'remove' || /^\s*Match\s*\(.*\bkey\b/.test(attributeText(text, locator) ?? '');
}

function keyIn(whole: Decoded, start: number, end: number, isSelector: boolean): Key {
  const text = whole.text.slice(start, end);
  const prefix = sameIgnoringCase(text.slice(0, KEY_PREFIX.length), KEY_PREFIX) ? KEY_PREFIX.length : 0;
  return {
    text,
    span: whole.spanOf(start, end),
    // Without the prefix it is an ordinary setting, whatever it is called.
    name: prefix > 0 ? text.slice(prefix) : '',
    nameSpan: whole.spanOf(start + prefix, end),
    selects: isSelector,
  };
}
