import type { SwitchDocument } from '../../model/document';
import { replace, type Edit } from '../../text/edit';
import { appendToBlock, indentAt, layOut, nested } from '../../text/layout';
import { span, type Span } from '../../text/span';
import { contentSpan, elementAt, type XmlElement, type XmlTree } from './tree';

export const wrapIn = (name: string, lines: readonly string[]): string[] => [
  `<${name}>`,
  ...nested(lines),
  `</${name}>`,
];

export function appendChildren(text: string, parent: XmlElement, lines: readonly string[]): Edit {
  if (parent.form !== 'empty') return appendToBlock(text, parent.span.start, contentSpan(parent).end, lines);
  const slash = text.slice(0, parent.span.end - '/>'.length).trimEnd().length;
  const body = layOut(text, [...nested(lines), `</${parent.name}>`], indentAt(text, parent.span.start));
  return replace(span(slash, parent.span.end), `>${body}`);
}

export function renameElement({ name, nameSpan, endTag }: XmlElement, newName: string): Edit[] {
  const inEndTag = endTag ? [span(endTag.start + 2, endTag.start + 2 + name.length)] : [];
  return [nameSpan, ...inEndTag].map(target => replace(target, newName));
}

/** The parts of a document that all XML formats share. */
export function xmlComments(tree: XmlTree): Pick<SwitchDocument, 'comments' | 'statementAt' | 'writeComment'> {
  return {
    comments: () => tree.comments,
    statementAt: offset => elementAt(tree, offset + 1)?.span.start ?? offset,
    writeComment: text => `<!-- ${text} -->`,
  };
}

export const isInComment = ({ comments }: XmlTree, offset: number): boolean =>
  comments.some(({ start, end }) => start < offset && offset < end);

/** Where a new element is being typed, or could be: its parent, and the `<Word` typed so far. */
export function newElementAt(
  tree: XmlTree,
  offset: number,
): { parent: XmlElement | undefined; span: Span } | undefined {
  const typed = /<?[\w.]{0,100}$/.exec(tree.text.slice(Math.max(offset - 101, 0), offset))?.[0] ?? '';
  const start = offset - typed.length;
  const rest = /^[\w.]*/.exec(tree.text.slice(offset, offset + 100))?.[0] ?? '';
  const typing = elementAt(tree, start + 1);
  if (typing?.span.start === start && typed !== '' && typing.form !== 'unfinished') return undefined;
  const parent = elementAt(tree, start);
  if (parent) {
    const content = contentSpan(parent);
    if (parent.form !== 'open' || start < content.start || start > content.end) return undefined;
  }
  return { parent, span: span(start, offset + rest.length) };
}
