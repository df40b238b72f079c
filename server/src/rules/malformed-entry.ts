import type { FileContext } from '../effective/context';
import { isMsbuildDocument, isProjectFile } from '../formats/msbuild/index';
import { ITEM, ITEM_TYPE, metadataOf } from '../formats/msbuild/syntax';
import type { Setting } from '../model/setting';
import { attributeText } from '../syntax/xml/text';
import { attributeOf, type XmlElement } from '../syntax/xml/tree';
import { sameIgnoringCase } from '../text/characters';
import { appConfig } from './engine/examples';
import type { Rule } from './engine/rule';

export const malformedEntry: Rule = {
  id: 'malformed-entry',
  severity: 'error',
  summary: 'An entry lacks its name, its `=`, its value or an attribute, or has a comma or a space where `;` belongs.',
  why: '.NET Framework splits the list at `;` and each part at its first `=`. With a comma between two switches, the first gets a value that is not a boolean, and both are lost.',
  example: appConfig('Switch.System.IO.UseLegacyPathHandling=false,Switch.System.IO.BlockLongPaths=false'),
  fix: '`--fix` fixes the separator. Quick fixes supply a missing value or attribute.',
  hasSafeFixes: true,
  check: ({ context, fromFormat }) =>
    fromFormat.filter(({ about = [] }) => !about.some(setting => getsValueElsewhere(context, setting))),
};

/** An item without a `Value` can get one from an `<ItemDefinitionGroup>` or an `Update`, in any file of a build. */
function getsValueElsewhere({ workspace, document }: FileContext, { name, syntax }: Setting): boolean {
  if (syntax !== ITEM) return false;
  const { projects, roots } = workspace;
  const builds = isProjectFile(document.path)
    ? projects.buildsOf(document.path)
    : roots.flatMap(root => [...projects.buildsUnder(root)]);
  const files = new Set(builds.flatMap(({ files }) => (files.has(document.path) ? [...files] : [])));
  return [...files].some(path => {
    const other = workspace.document(path);
    return (
      other && isMsbuildDocument(other) && other.tree.elements.some(element => givesValue(other.text, element, name))
    );
  });
}

function givesValue(text: string, element: XmlElement, name: string): boolean {
  if (!sameIgnoringCase(element.name, ITEM_TYPE) || attributeOf(element, 'Include')) return false;
  const updated = attributeText(text, attributeOf(element, 'Update'));
  const reaches = updated === undefined || updated.includes(name) || /[*(]/.test(updated);
  return reaches && metadataOf(text, element, 'Value').length > 0;
}
