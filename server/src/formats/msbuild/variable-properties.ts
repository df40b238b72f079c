import type { Catalog } from '../../catalog/catalog';
import { intendedReading } from '../../catalog/variable-reading';
import { matchVariable } from '../../catalog/variable-spelling';
import type { Variable } from '../../catalog/variables';
import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Fix } from '../../model/fix';
import { renameElement } from '../../syntax/xml/editing';
import { contentOf } from '../../syntax/xml/text';
import type { XmlElement, XmlTree } from '../../syntax/xml/tree';
import { replace } from '../../text/edit';
import { quote } from '../../wording/phrases';
import { isProperty, ITEM_TYPE, mentionsProperty, PROPERTY } from './syntax';

/** Environment variables written as properties. MSBuild reads variables as properties, but never the other way. */
export function variablePropertyDiagnostics({ text, elements }: XmlTree, catalog: Catalog): FormatDiagnostic[] {
  return elements.flatMap((element): FormatDiagnostic[] => {
    const { name, nameSpan } = element;
    const match = /^(DOTNET|COMPlus)_/i.test(name) && isProperty(element) ? matchVariable(catalog, name) : undefined;
    // A target of the project's own may hand the property on.
    if (!match || match.kind === 'typo' || mentionsProperty(text, name)) return [];
    const { variable } = match;
    return [
      {
        rule: 'misplaced-setting',
        span: nameSpan,
        severity: 'warning',
        message: `Ignored: ${quote(name)} is an environment variable, and a property does not set one. ${remedyFor(variable)}`,
        fixes: () => toProperty(text, element, variable),
      },
    ];
  });
}

function remedyFor({ hasKey, entry: { name, msbuild } }: Variable): string {
  if (!hasKey) return 'Set it where the app starts.';
  return msbuild ? `Use <${msbuild}>.` : `Use a ${ITEM_TYPE} item for ${quote(name)}.`;
}

function toProperty(text: string, element: XmlElement, variable: Variable): Fix[] {
  const { name, msbuild } = variable.entry;
  const content = contentOf(text, element);
  const meant = intendedReading(variable, content.text);
  if (!msbuild || !element.endTag || meant === undefined) return [];
  const edits = [...renameElement(element, msbuild), replace(content.span, PROPERTY.writeValue(meant))];
  return [{ title: `Change to <${msbuild}>`, edits, about: [name], preferred: true }];
}
