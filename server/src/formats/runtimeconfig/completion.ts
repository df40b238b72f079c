import type { CompletionContext } from '../../model/completion';
import { objectLines } from '../../syntax/json/editing';
import type { Token } from '../../syntax/json/tokens';
import { contentOf, type JsonContainer, type JsonMember } from '../../syntax/json/tree';
import { insert, type Edit } from '../../text/edit';
import { span, touches, type Span } from '../../text/span';
import { PROPERTIES, type RuntimeconfigFile } from './shape';
import { CONFIG_PROPERTIES as syntax } from './values';

/** Where the cursor stands in an object. */
interface Position {
  readonly offset: number;
  /** The last member that begins before it. */
  readonly member: JsonMember | undefined;
  readonly part: 'key' | 'value' | 'gap';
  /** What has to follow a completion, to keep it apart from the next member. */
  readonly separator: ',' | '';
}

export function runtimeconfigCompletionAt(file: RuntimeconfigFile, offset: number): CompletionContext | undefined {
  if (file.comments.some(comment => isInComment(file.text, comment, offset))) return undefined;
  if (file.text.trim() === '')
    return offer(objectLines(undefined, [skeleton(file.route)]).join('\n'), span(offset, offset));

  const level = file.objects.findLastIndex(object => isInside(object, offset));
  const object = file.objects[level];
  if (!object) return undefined;
  const position = positionIn(object, offset);
  const isAmongSwitches = level === file.route.length;
  // Only the deepest object that exists lacks its next step.
  if (!isAmongSwitches && object !== file.objects.at(-1)) return undefined;
  const context = isAmongSwitches ? amongSwitches(position) : onTheRoute(position, file.route.slice(level));
  return context && { ...context, edits: commaBefore(object, position, context.span) };
}

/** The comma that the member before lacks. An editor takes no edit that touches the text which it replaces. */
function commaBefore({ members }: JsonContainer, { offset, member, part }: Position, replaced: Span): Edit[] {
  const previous = part === 'gap' ? member : member && members[members.indexOf(member) - 1];
  if (!previous?.value || (previous.comma ?? Infinity) < offset) return [];
  return previous.span.end < replaced.start ? [insert(previous.span.end, ',')] : [];
}

const isInComment = (text: string, { start, end }: Span, offset: number): boolean =>
  start < offset && (offset < end || (offset === end && text.startsWith('//', start)));

const isInside = ({ span: { start, end }, closed }: JsonContainer, offset: number): boolean =>
  start < offset && offset < end + (closed ? 0 : 1);

function positionIn({ members }: JsonContainer, offset: number): Position {
  const member = members.findLast(({ span: { start } }) => start <= offset);
  const { key, colon = Infinity, value, comma } = member ?? {};
  const isInValue = colon < offset && offset <= (value?.span.end ?? comma ?? Infinity);
  const part = key && touches(key.span, offset) ? 'key' : isInValue ? 'value' : 'gap';
  const needsComma = member !== members.at(-1) && (comma === undefined || (part === 'gap' && comma < offset));
  return { offset, member, part, separator: needsComma ? ',' : '' };
}

function amongSwitches({ offset, member, part, separator }: Position): CompletionContext | undefined {
  const here = span(offset, offset);
  if (!member?.key || part === 'gap')
    return { kind: 'name', span: here, syntax, before: '"', after: '": ', trailing: separator, scope: PROPERTIES };
  const { key, value, colon } = member;
  if (part === 'key')
    return touches(contentOf(key), offset) ? nameContext(key, colon !== undefined, separator) : undefined;
  if (value && 'members' in value) return undefined;
  const replaced = value && touches(value.span, offset) ? value.span : here;
  return { kind: 'value', span: replaced, syntax, name: key.text, after: separator };
}

function nameContext(key: Token, hasColon: boolean, trailing: string): CompletionContext {
  const content = contentOf(key);
  const position = { kind: 'name', syntax, scope: PROPERTIES, before: key.kind === 'word' ? '"' : '' } as const;
  if (!hasColon) return { ...position, span: span(content.start, key.span.end), after: '": ', trailing };
  return { ...position, span: content, after: content.end === key.span.end ? '"' : '' };
}

function onTheRoute(
  { offset, member, part, separator }: Position,
  missing: readonly string[],
): CompletionContext | undefined {
  const newKey = part === 'key' && member?.colon === undefined ? member?.key?.span : undefined;
  const replaced = part === 'gap' ? span(offset, offset) : newKey;
  return replaced && offer(skeleton(missing).join('\n') + separator, replaced);
}

const skeleton = (keys: readonly string[]): string[] =>
  keys.reduceRight((inner, key) => objectLines(key, [inner]), ['$0']);

const offer = (snippet: string, replaced: Span): CompletionContext => ({
  kind: 'structure',
  span: replaced,
  offers: [{ label: PROPERTIES, snippet }],
});
