const MAX_LENGTH = 4000;
const COMMENT_MARKS = /^[ \t]*(?:\/\/\/|'''|\/\*\*|\*(?!\/))|\*\/$/gm;
const ENTITIES: Partial<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };

/** A doc comment's summary, or all of it if it has none, as one line of plain text. */
export function plainDocumentation(comment: string): string | undefined {
  const xml = comment.slice(0, MAX_LENGTH).replace(COMMENT_MARKS, '');
  const summary = /<summary>([^]*?)(?:<\/summary>|$)/.exec(xml)?.[1] ?? xml;
  const text = summary
    .replace(/<(?:see|seealso|paramref|typeparamref)\s+\w+="(?:[A-Z]:)?([^"<>]*)"\s*\/>/g, '$1')
    .replace(/<\/?(?:para|br|item|remarks|returns|value)\s*\/?>/g, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(\w+);/g, (entity, name: string) => ENTITIES[name] ?? entity)
    .replace(/\s+/g, ' ')
    .trim();
  return text === '' ? undefined : text;
}
