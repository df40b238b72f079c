import { appendChildren, wrapIn } from '../../syntax/xml/editing';
import type { XmlElement } from '../../syntax/xml/tree';
import { insert, type Edit } from '../../text/edit';
import { indentAt, lineEndOf } from '../../text/layout';
import { slice } from '../../text/span';
import type { ConfigFile } from './config-file';
import { ELEMENT } from './syntax';
import { verbOf } from './transform';

/** Writes a transform's misplaced element into `<runtime>`, so that it does there what it was meant to do. */
export function moveWithinTransform(file: ConfigFile, element: XmlElement, list: string): Edit[] {
  const { text, root, xdtPrefix = 'xdt' } = file;
  if (!root) return [];
  const sections = root.children.filter(child => child.name === 'runtime');
  const withVerb = (...verbs: string[]) => sections.findLast(section => verbs.includes(verbOf(file, section)));

  // What is copied with its parent must have no transform of its own, or it would be inserted twice.
  const plain = [`<${ELEMENT} value="${list}" />`];
  const copied = withVerb('Insert', 'Replace');
  if (copied) return [appendChildren(text, copied, plain)];
  const section = withVerb('');
  const into = (lines: string[], before: string[] = []) =>
    section
      ? appendChildren(text, section, lines)
      : appendChildren(text, root, [...before, ...wrapIn('runtime', lines)]);
  if (verbOf(file, root) === 'Replace') return [into(plain)];

  const verb = verbOf(file, element);
  const lines = [verb ? slice(text, element.span) : `<${ELEMENT} value="${list}" ${xdtPrefix}:Transform="Insert" />`];
  // Inserting fails, and publishing with it, if the file that is transformed has no <runtime>.
  const needsSection = (verb === '' || verb.startsWith('Insert')) && !withVerb('InsertIfMissing');
  if (!needsSection) return [into(lines)];
  const ensure = `<runtime ${xdtPrefix}:Transform="InsertIfMissing" />`;
  if (!section) return [into(lines, [ensure])];
  return [insert(section.span.start, ensure + lineEndOf(text) + indentAt(text, section.span.start)), into(lines)];
}
