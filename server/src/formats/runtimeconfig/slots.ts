import { span, touches, type Span } from '../../text/span';
import { objectLines } from '../json/editing';
import { contentOf, type JsonContainer, type JsonMember } from '../json/tree';
import type { Slot } from '../model';
import { PROPERTIES, type RuntimeconfigFile } from './shape';
import { CONFIG_PROPERTIES as place } from './values';

export function runtimeconfigSlotAt(file: RuntimeconfigFile, offset: number): Slot | undefined {
  const isInComment = ({ start, end }: Span) =>
    start < offset && (offset < end || (offset === end && file.text[start + 1] === '/'));
  if (file.comments.some(isInComment)) return undefined;
  if (file.text.trim() === '') return structure(file.route, span(offset, offset), undefined);

  const level = file.objects.findLastIndex(object => isInside(object, offset));
  const object = file.objects[level];
  if (!object) return undefined;
  const member = object.members.findLast(({ span: { start } }) => start <= offset);
  const isInSwitches = level === file.route.length;
  const lacksComma = member?.comma === undefined && member !== object.members.at(-1);

  if (member?.key && touches(member.key.span, offset)) {
    const { key } = member;
    if (isInSwitches) return nameSlot(member, key, offset);
    const isNewKey = member.colon === undefined && file.objects.length === level + 1;
    return isNewKey ? structure(file.route.slice(level), key.span, lacksComma ? ',' : '') : undefined;
  }
  if (member?.colon !== undefined && offset > member.colon && (member.comma ?? Infinity) >= offset) {
    const { value, key } = member;
    if (!value || offset <= value.span.end) {
      if (!isInSwitches || (value && value.kind !== 'string' && value.kind !== 'word')) return undefined;
      const replaced = value && touches(value.span, offset) ? value.span : span(offset, offset);
      return { kind: 'value', span: replaced, place, name: key?.text ?? '', after: lacksComma ? ',' : '' };
    }
  }
  if (isInSwitches)
    return { kind: 'name', span: span(offset, offset), place, before: '"', after: '": ', scope: PROPERTIES };
  const isLast = member === object.members.at(-1);
  return file.objects.length === level + 1
    ? structure(file.route.slice(level), span(offset, offset), isLast ? '' : ',')
    : undefined;
}

const isInside = ({ span: { start, end }, closed }: JsonContainer, offset: number): boolean =>
  start < offset && offset < end + (closed ? 0 : 1);

function nameSlot({ colon }: JsonMember, key: NonNullable<JsonMember['key']>, offset: number): Slot | undefined {
  const content = contentOf(key);
  if (!touches(content, offset)) return undefined;
  const slot = { kind: 'name', place, scope: PROPERTIES, before: key.kind === 'word' ? '"' : '' } as const;
  if (colon === undefined) return { ...slot, span: span(content.start, key.span.end), after: '": ' };
  return { ...slot, span: content, after: content.end === key.span.end ? '"' : '' };
}

/** `after` is undefined in an empty file, which needs its root object too. */
function structure(missing: readonly string[], replaced: Span, after: string | undefined): Slot {
  const member = missing.reduceRight((inner, key) => objectLines(key, [inner]), ['$0']);
  const snippet = after === undefined ? objectLines(undefined, [member]).join('\n') : member.join('\n') + after;
  return { kind: 'structure', span: replaced, offers: [{ label: PROPERTIES, snippet }] };
}
