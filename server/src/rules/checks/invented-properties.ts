import { aliasNamed } from '../../catalog/aliases';
import type { Switch } from '../../catalog/entry';
import { readValue } from '../../catalog/reading';
import type { FileContext } from '../../effective/context';
import { isMsbuildDocument } from '../../formats/msbuild';
import { hasExpression, isProperty, ITEM_TYPE } from '../../formats/msbuild/syntax';
import { propertyFor } from '../../formats/msbuild/writer';
import type { RuleDiagnostic } from '../../model/diagnostic';
import type { Fix } from '../../model/fix';
import { renameElement } from '../../syntax/xml/editing';
import { contentOf } from '../../syntax/xml/text';
import { attributeOf, lineageOf, type XmlElement } from '../../syntax/xml/tree';
import { removeWithLine } from '../../text/layout';
import { quote } from '../../wording/phrases';
import { diagnoseEach } from '../engine/rule';
import { isUsedByBuild } from './mentions';

/** Properties such as `<GCHeapHardLimit>`, which sound as if they set a switch. */
export function inventedProperties(context: FileContext): RuleDiagnostic[] {
  const { document } = context;
  if (!isMsbuildDocument(document)) return [];
  return diagnoseEach(document.tree.elements, element => {
    const entry = isProperty(element) && element.endTag ? switchMeantBy(context, element.name) : undefined;
    if (!entry) return undefined;
    const property = propertyFor(context.catalog, entry.name);
    const advice = property
      ? `Use <${property}> to set '${entry.name}'.`
      : `Set '${entry.name}' with a ${ITEM_TYPE} item.`;
    return {
      span: element.nameSpan,
      message: `Ignored: the SDK has no property ${quote(element.name)}. ${advice}`,
      fixes: () =>
        property
          ? [
              {
                title: `Change to '${property}'`,
                edits: renameElement(element, property),
                about: [entry.name],
                preferred: true,
              },
            ]
          : replacementByItem(context, element, entry),
    };
  });
}

function switchMeantBy(context: FileContext, name: string): Switch | undefined {
  const alias = aliasNamed(context.catalog, name);
  // A real property is fine, and a real variable has a finding of its own.
  if (!alias || alias.kind === 'property' || alias.kind === 'variable') return undefined;
  // An import that could not be read may use it.
  return context.builds.some(build => build.isOpaque) || isUsedByBuild(context, name) ? undefined : alias.entry;
}

function replacementByItem({ document: { text, writer } }: FileContext, element: XmlElement, entry: Switch): Fix[] {
  const value = contentOf(text, element).text.trim();
  const lineage = lineageOf(element);
  const isConditional = lineage.length > 3 || lineage.some(outer => attributeOf(outer, 'Condition'));
  if (!writer || isConditional || hasExpression(value) || readValue(entry, value) === undefined) return [];
  const edits = [removeWithLine(text, element.span), ...writer.add([{ name: entry.name, value }])];
  return [{ title: `Replace with a ${ITEM_TYPE} item`, edits, about: [entry.name], preferred: true }];
}
