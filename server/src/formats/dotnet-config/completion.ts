import type { CompletionContext, StructureOffer } from '../../model/completion';
import { isInComment, newElementAt, wrapIn } from '../../syntax/xml/editing';
import { attributeText } from '../../syntax/xml/text';
import { attributeAt, attributeOf, elementAt, type XmlAttribute, type XmlElement } from '../../syntax/xml/tree';
import { slice, span } from '../../text/span';
import { wordAround } from '../words';
import { hasPrefix, scopeOf as keyScopeOf } from './app-settings';
import {
  isAppSetting,
  isDeclaredSection,
  isOverrides,
  listAttributeOf,
  subpathOf,
  takesKeys,
  type ConfigFile,
} from './config-file';
import { scopeOf } from './overrides';
import { APP_SETTINGS, DECLARED_SECTION, ELEMENT, KEY_PREFIX, OVERRIDES } from './syntax';
import { XML_DECLARATION } from './writer';

export function configCompletionAt(file: ConfigFile, offset: number): CompletionContext | undefined {
  if (isInComment(file, offset)) return undefined;
  const element = elementAt(file, offset);
  const attribute = element && attributeAt(element, offset);
  if (element && attribute) {
    if (isAppSetting(element)) return inAppSetting(file, element, attribute, offset);
    return isOverrides(element) && attribute === listAttributeOf(element)
      ? inList(file, element, attribute, offset)
      : undefined;
  }
  const position = newElementAt(file, offset);
  const offer = position && structureIn(file, position.parent, position.span.start);
  return offer && { kind: 'structure', span: position.span, offers: [offer] };
}

function inList(file: ConfigFile, element: XmlElement, { valueSpan }: XmlAttribute, offset: number): CompletionContext {
  const syntax = isDeclaredSection(file, element) ? DECLARED_SECTION : OVERRIDES;
  const word = wordAround(file.text, offset, valueSpan);
  const before = slice(file.text, span(valueSpan.start, word.start));
  const [name = '', value] = before.slice(before.lastIndexOf(';') + 1).split('=');
  if (value !== undefined) return { kind: 'value', span: word, syntax, name: name.trim() };
  const hasEquals = slice(file.text, span(word.end, valueSpan.end)).trimStart().startsWith('=');
  return { kind: 'name', span: word, syntax, after: hasEquals ? '' : '=', scope: scopeOf(element) };
}

function inAppSetting(
  file: ConfigFile,
  element: XmlElement,
  attribute: XmlAttribute,
  offset: number,
): CompletionContext | undefined {
  const { valueSpan } = attribute;
  const key = attributeText(file.text, attributeOf(element, 'key')) ?? '';
  const syntax = APP_SETTINGS;
  if (attribute.name === 'value' && hasPrefix(key)) {
    return {
      kind: 'value',
      span: wordAround(file.text, offset, valueSpan),
      syntax,
      name: key.slice(KEY_PREFIX.length),
    };
  }
  if (attribute.name !== 'key') return undefined;
  const nameSpan = span(valueSpan.start + KEY_PREFIX.length, valueSpan.end);
  if (hasPrefix(key) && offset >= nameSpan.start) {
    return { kind: 'name', span: wordAround(file.text, offset, nameSpan), syntax, scope: keyScopeOf(element) };
  }
  if (!takesKeys(file) || !KEY_PREFIX.toLowerCase().startsWith(key.toLowerCase())) return undefined;
  return { kind: 'structure', span: valueSpan, offers: [{ label: KEY_PREFIX, snippet: `${KEY_PREFIX}$0` }] };
}

/** The element or key, wrapped in as much as is missing around it. */
function structureIn(file: ConfigFile, parent: XmlElement | undefined, offset: number): StructureOffer | undefined {
  const isWeb = takesKeys(file);
  const section = isWeb ? 'appSettings' : 'runtime';
  const lines = [isWeb ? `<add key="${KEY_PREFIX}$1" value="$0" />` : `<${ELEMENT} value="$0" />`];
  const offer = (snippet: string[]) => ({ label: isWeb ? KEY_PREFIX : ELEMENT, snippet: snippet.join('\n') });

  if (!parent) {
    if (file.root && file.root.form !== 'unfinished') return undefined;
    return offer([...(offset === 0 ? [XML_DECLARATION] : []), ...wrapIn('configuration', wrapIn(section, lines))]);
  }
  if (parent.name === section) {
    const isTaken = !isWeb && parent.children.some(child => child.name === ELEMENT && child.form !== 'unfinished');
    const isIgnored = isWeb
      ? attributeOf(parent, 'configSource') !== undefined || subpathOf(file, parent.parent) !== undefined
      : parent.parent?.parent !== undefined;
    return isTaken || isIgnored ? undefined : offer(lines);
  }
  const hasSection = isWeb ? file.appSettings : file.runtime;
  const isApplication = file.kind !== 'other-config' && parent.name === 'configuration';
  return parent === file.root && isApplication && !hasSection ? offer(wrapIn(section, lines)) : undefined;
}
