import type { Catalog } from '../../catalog/catalog';
import { lazy } from '../../collections/caching';
import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Fix } from '../../model/fix';
import type { Setting, Value } from '../../model/setting';
import { hasPlaceholder } from '../../runtime/intent';
import { contentOf, decode, attributeText } from '../../syntax/xml/text';
import { attributeOf, lineageOf, type XmlElement, type XmlTree } from '../../syntax/xml/tree';
import { insert, replace } from '../../text/edit';
import { trimSpan, type Span } from '../../text/span';
import { quote } from '../../wording/phrases';
import { propertyReadsOf } from './other-uses';
import {
  hasExpression,
  isProperty,
  isSwitchItem,
  ITEM,
  ITEM_TYPE,
  metadataOf,
  PROPERTY,
  sdkText,
  splitList,
  unescapeMsbuild,
} from './syntax';

export interface Entry {
  readonly element: XmlElement;
  readonly settings: readonly Setting[];
  readonly diagnostic?: FormatDiagnostic;
}

/** The items and properties of a file that set switches. */
export function readEntries(tree: XmlTree, catalog: Catalog): Entry[] {
  const reads = lazy(() => propertyReadsOf(tree));
  return tree.elements.flatMap(element => {
    if (isSwitchItem(element)) return [readItem(tree.text, element)];
    const entry = isProperty(element) ? catalog.forProperty(element.name) : undefined;
    if (entry) return [readProperty(tree.text, element, entry.name, reads().get(element.name.toLowerCase()))];
    return element.name === ITEM_TYPE && element.parent?.name !== 'ItemDefinitionGroup' ? misplacedItem(element) : [];
  });
}

/** Entries under the same conditions always apply together. */
export function scopeOf(text: string, element: XmlElement): string {
  const conditions = lineageOf(element).map(outer =>
    ['When', 'Otherwise', 'Target'].includes(outer.name)
      ? outer.span.start
      : (attributeText(text, attributeOf(outer, 'Condition')) ?? ''),
  );
  return [isProperty(element) ? 'property' : 'item', ...conditions.filter(condition => condition !== '')].join('\n');
}

const isUnderCondition = (scope: string): boolean => scope.includes('\n');

function valueFrom(source: string, { text, span }: { text: string; span: Span }): Value {
  return {
    span: trimSpan(source, span),
    text: hasExpression(text) || hasPlaceholder(text) ? undefined : sdkText(text),
  };
}

function readProperty(text: string, element: XmlElement, name: string, reads: readonly number[] = []): Entry {
  const content = contentOf(text, element);
  // An empty property is the way to unset one.
  const value = content.text.trim() === '' || !element.endTag ? undefined : valueFrom(text, content);
  const { nameSpan, span } = element;
  const scope = scopeOf(text, element);
  return {
    element,
    settings: [
      {
        name,
        nameSpan,
        indirect: true,
        value,
        syntax: PROPERTY,
        span,
        holder: span,
        // A value that something reads before it is set again is no duplicate.
        scope: `${scope} after ${reads.filter(at => at <= span.start).length} reads`,
        effective: value !== undefined,
        conditional: isUnderCondition(scope),
      },
    ],
  };
}

function readItem(text: string, element: XmlElement): Entry {
  const include = attributeOf(element, 'Include');
  const names = include ?? attributeOf(element, 'Update');
  const malformed = (message: string, settings: Setting[], fixes: Fix[] = []): Entry => ({
    element,
    settings,
    ...(element.form !== 'unfinished' && {
      diagnostic: { rule: 'malformed-entry', span: element.nameSpan, message, about: settings, fixes: () => fixes },
    }),
  });
  if (attributeOf(element, 'Remove')) return { element, settings: [] };
  if (!names) {
    const misnamed = element.attributes.find(({ name }) => /^(include|name|key)$/i.test(name));
    const fixes = misnamed
      ? [
          {
            title: "Rename the attribute to 'Include'",
            edits: [replace(misnamed.nameSpan, 'Include')],
            preferred: true,
          },
        ]
      : [];
    // In a target, such an element changes the items that there are.
    if (!misnamed && element.parent?.parent?.name === 'Target') return { element, settings: [] };
    return malformed("This item names no switch. Put the name in an 'Include' attribute.", [], fixes);
  }

  const list = decode(text, names.valueSpan);
  const written = metadataOf(text, element, 'Value').at(-1);
  const isConditional = written?.child !== undefined && attributeOf(written.child, 'Condition') !== undefined;
  const scope = scopeOf(text, element);
  const settings = (hasExpression(list.text) ? [] : splitList(list.text))
    .filter(({ 0: name }) => !hasPlaceholder(name))
    .map(({ index, 0: name }): Setting => ({
      name: unescapeMsbuild(name),
      nameSpan: list.spanOf(index, index + name.length),
      value: written && valueFrom(text, written),
      syntax: ITEM,
      span: element.span,
      holder: element.span,
      scope: include && !isConditional ? scope : undefined,
      effective: written !== undefined,
      conditional: isConditional || isUnderCondition(scope),
    }));
  if (list.text.trim() === '') return malformed("'Include' is empty. Put the switch's name in it.", []);
  const [first] = settings;
  if (written || !include || !first) return { element, settings };
  const fixes = [true, false].map(choice => ({
    title: `Set to ${choice}`,
    edits: [insert(names.valueSpan.end + 1, ` Value="${choice}"`)],
  }));
  return malformed(`${quote(first.name)} is set to an empty string. Add a 'Value' attribute.`, settings, fixes);
}

function misplacedItem(element: XmlElement): Entry[] {
  if (!attributeOf(element, 'Include')) return [];
  const message = `<${ITEM_TYPE}> is not valid here. Move it into an <ItemGroup>.`;
  return [{ element, settings: [], diagnostic: { rule: 'misplaced-setting', span: element.nameSpan, message } }];
}
