import { slice, span, trimSpan, type Span } from '../../text/span';
import { contentSpan, type XmlAttribute, type XmlElement } from './tree';

const ENTITIES: Readonly<Record<string, string>> = { lt: '<', gt: '>', amp: '&', quot: '"', apos: "'" };
const REFERENCE = /&(?:#(\d+)|#x([\da-fA-F]+)|(lt|gt|amp|quot|apos));/g;

/** Text with its references resolved, and the way back to where each part of it was written. */
export interface Decoded {
  readonly text: string;
  readonly span: Span;
  spanOf(start: number, end: number): Span;
}

/** Only the five built-in entities and character references count: declared entities are never expanded. */
export function decode(source: string, whole: Span): Decoded {
  const raw = slice(source, whole);
  if (!raw.includes('&')) {
    return { text: raw, span: whole, spanOf: (start, end) => span(whole.start + start, whole.start + end) };
  }
  const offsets: number[] = [];
  let copied = 0;
  const copyUpTo = (end: number) => {
    while (copied < end) offsets.push(whole.start + copied++);
  };
  const text = raw.replace(REFERENCE, (match, decimal?: string, hex?: string, entity?: string, at?: number) => {
    const code = Number(decimal ?? `0x${hex ?? ''}`);
    const character = ENTITIES[entity ?? ''] ?? String.fromCodePoint(code <= 0x10ffff ? code : 0xfffd);
    copyUpTo(at ?? 0);
    offsets.push(...Array<number>(character.length).fill(whole.start + copied));
    copied += match.length;
    return character;
  });
  copyUpTo(raw.length);
  return { text, span: whole, spanOf: (start, end) => span(offsets[start] ?? whole.end, offsets[end] ?? whole.end) };
}

export const attributeText = (source: string, attribute: XmlAttribute | undefined): string | undefined =>
  attribute && decode(source, attribute.valueSpan).text;

/** An element's text across CDATA sections and comments, and the span of its visible part. */
export function contentOf(source: string, element: XmlElement): { text: string; span: Span } {
  const content = contentSpan(element);
  let text = '';
  let visible: Span | undefined;
  for (const match of slice(source, content).matchAll(/<!--[^]*?(?:-->|$)|<!\[CDATA\[([^]*?)(?:\]\]>|$)|([^<]+)/g)) {
    const [, cdata, plain] = match;
    const start = content.start + match.index + (cdata === undefined ? 0 : '<![CDATA['.length);
    const run = span(start, start + (cdata ?? plain ?? '').length);
    text += cdata ?? decode(source, run).text;
    const trimmed = trimSpan(source, run);
    if (trimmed.end > trimmed.start) visible = span((visible ?? trimmed).start, trimmed.end);
  }
  return { text, span: visible ?? span(content.start, content.start) };
}

/** Safe in content and in either kind of quotes. */
export function escapeXml(text: string): string {
  const escape = (character: string) => {
    const entity = Object.keys(ENTITIES).find(name => ENTITIES[name] === character);
    return `&${entity ?? `#${character.charCodeAt(0)}`};`;
  };
  return text.replace(/[<>&"'\t\r\n]/g, escape);
}
