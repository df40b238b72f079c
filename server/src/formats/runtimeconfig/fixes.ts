import type { Fix } from '../../model/fix';
import { appendMembers, linesOf, removeMembers } from '../../syntax/json/editing';
import { asObject, type JsonContainer, type JsonMember } from '../../syntax/json/tree';
import { insert, remove, replace } from '../../text/edit';
import { indentAt, indentUnitOf, lineEndOf, removeWithLine } from '../../text/layout';
import { slice, span } from '../../text/span';
import { addProperties, OPTIONS, PROPERTIES, type RuntimeconfigFile } from './shape';

/** Brings a `configProperties` to where it is read. */
export function moveProperties(file: RuntimeconfigFile, parent: JsonContainer, member: JsonMember): Fix | undefined {
  const { text, objects, route } = file;
  const removal = removeMembers(text, parent, new Set([member]));
  const home = objects[route.length - 1];
  if (!home) {
    const wrapped = [`"${OPTIONS}": {`, ...linesOf(text, member).map(line => indentUnitOf(text) + line), '}'];
    const lineStart = lineEndOf(text) + indentAt(text, member.span.start);
    return { title: `Wrap in '${OPTIONS}'`, edits: [replace(member.span, wrapped.join(lineStart))], safe: true };
  }
  if (!file.properties) {
    const edits = [...removal, ...appendMembers(text, home, [linesOf(text, member)])];
    return {
      title: `Move '${PROPERTIES}' ${file.isTemplate ? 'to the top' : `into '${OPTIONS}'`}`,
      edits,
      safe: true,
    };
  }
  const members = asObject(member.value)?.members.map(inner => linesOf(text, inner)) ?? [];
  const losesComments = file.comments.some(({ start }) => start > member.span.start && start < member.span.end);
  if (losesComments || objects.length <= route.length) return undefined;
  return {
    title: `Merge into the other '${PROPERTIES}'`,
    edits: [...removal, ...addProperties(file, members)],
    preferred: true,
  };
}

/** Lifts the members of an object one level, with their comments. */
export function unwrap(text: string, member: JsonMember, wrapper: JsonContainer): Fix {
  const { start, end } = wrapper.span;
  const edits = [removeWithLine(text, span(member.span.start, start + 1))];

  const [first] = wrapper.members;
  const extra = first ? indentAt(text, first.span.start).length - indentAt(text, member.span.start).length : 0;
  for (const { index, 0: indent } of slice(text, wrapper.span).matchAll(/(?<=[\r\n])[ \t]+/g)) {
    if (extra > 0) edits.push(remove(span(start + index, start + index + Math.min(extra, indent.length))));
  }

  // The wrapper's comma passes to its last member.
  const { comma } = member;
  const last = wrapper.members.at(-1);
  if (comma !== undefined && last && last.comma === undefined) edits.push(insert(last.span.end, ','));
  if (comma !== undefined && comma > end) edits.push(remove(span(comma, comma + 1)));
  edits.push(removeWithLine(text, span(end - 1, comma === end ? end + 1 : end)));
  return { title: `Remove the '${OPTIONS}' wrapper`, edits, safe: true };
}

/** Moves some members of an inner object to the end of the outer one. */
export function lift(text: string, outer: JsonContainer, inner: JsonContainer, members: readonly JsonMember[]): Fix {
  const added = appendMembers(
    text,
    outer,
    members.map(member => linesOf(text, member)),
  );
  return {
    title: 'Move the settings to the top',
    edits: [...removeMembers(text, inner, new Set(members)), ...added],
    safe: true,
  };
}

/** Replaces a member by the given `"name": value` members of `configProperties`. */
export function rewriteAsProperties(
  file: RuntimeconfigFile,
  parent: JsonContainer,
  member: JsonMember,
  flat: readonly string[],
): Fix {
  const { text, objects, route } = file;
  const title = `Move into '${PROPERTIES}'`;
  if (parent !== objects.at(-1)) {
    const added = addProperties(
      file,
      flat.map(line => [line]),
    );
    return { title, edits: [...removeMembers(text, parent, new Set([member])), ...added], preferred: true };
  }
  // The member is already in the deepest object of the route, so the rest can take its place.
  const missing = route.slice(objects.length - 1);
  const inPlace = missing.reduceRight((inner, key) => `"${key}": { ${inner} }`, flat.join(', '));
  return {
    title: missing.length > 0 ? title : 'Flatten into dotted names',
    edits: [replace(member.span, inPlace)],
    preferred: true,
  };
}
