import type { FormatDiagnostic } from '../../model/diagnostic';
import type { SwitchDocument } from '../../model/document';
import { insert, remove, replace, type Edit } from '../../text/edit';
import { appendToBlock, indentAt, nested, removeWithLine } from '../../text/layout';
import { slice, span } from '../../text/span';
import type { JsonContainer, JsonMember, JsonTree } from './tree';

/** A member as lines, with a tab for each level of indentation. */
export type MemberLines = readonly string[];

export const escapeJson = (text: string): string => JSON.stringify(text).slice(1, -1);

const withCommas = (members: readonly MemberLines[]): string[] =>
  members.flatMap((lines, index) => lines.with(-1, `${lines.at(-1) ?? ''}${index < members.length - 1 ? ',' : ''}`));

export function objectLines(key: string | undefined, members: readonly MemberLines[]): string[] {
  return [key === undefined ? '{' : `"${key}": {`, ...nested(withCommas(members)), '}'];
}

/** A member as it is written, with its comments, ready to be put elsewhere. */
export function linesOf(text: string, member: JsonMember): string[] {
  const indent = indentAt(text, member.span.start);
  return slice(text, member.span)
    .split(/\r\n?|\n/)
    .map(line => (line.startsWith(indent) ? line.slice(indent.length) : line));
}

export function appendMembers(text: string, container: JsonContainer, members: readonly MemberLines[]): Edit[] {
  const last = container.members.at(-1);
  const lines = withCommas(members);
  const comma = last && last.comma === undefined ? [insert(last.span.end, ',')] : [];
  const isOneLine = !/[\r\n]/.test(slice(text, container.span)) && lines.length === members.length;
  if (last && isOneLine)
    return [...comma, insert(last.comma === undefined ? last.span.end : last.comma + 1, ` ${lines.join(' ')}`)];
  return [...comma, appendToBlock(text, container.span.start, container.span.end - 1, lines)];
}

/** Removes members with their commas. Comments stay. */
export function removeMembers(text: string, container: JsonContainer, unwanted: ReadonlySet<JsonMember>): Edit[] {
  const commaOf = ({ comma }: JsonMember) => (comma === undefined ? [] : [remove(span(comma, comma + 1))]);
  const edits = [...unwanted].flatMap(member =>
    member.comma === member.span.end
      ? [removeWithLine(text, span(member.span.start, member.comma + 1))]
      : [removeWithLine(text, member.span), ...commaOf(member)],
  );
  const last = container.members.at(-1);
  const lastKept = container.members.findLast(member => !unwanted.has(member));
  return lastKept && last !== lastKept && last?.comma === undefined ? [...edits, ...commaOf(lastKept)] : edits;
}

export function jsonSyntaxDiagnostics({ syntaxError, root }: JsonTree, consequence: string): FormatDiagnostic[] {
  if (!syntaxError) return [];
  const { remedy } = syntaxError;
  const title = remedy ? `Change to ${remedy}` : 'Remove the comma';
  return [
    {
      rule: 'syntax-error',
      span: syntaxError.span,
      message: `${syntaxError.message}. ${consequence}`,
      // An editor has nothing against an empty file, an array or, as it is set up for the template, a trailing comma.
      plainJson: root?.kind === 'object' && remedy !== '',
      fixes: () =>
        remedy === undefined ? [] : [{ title, edits: [replace(syntaxError.span, remedy)], preferred: true }],
    },
  ];
}

export function jsonComments(tree: JsonTree): Pick<SwitchDocument, 'comments' | 'statementAt' | 'writeComment'> {
  return { comments: () => tree.comments, statementAt: offset => offset, writeComment: text => `// ${text}` };
}
