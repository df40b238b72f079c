import { LIMITS } from '../../files/limits';
import { span, type Span } from '../../text/span';
import { quote } from '../../wording/phrases';
import type { XmlAttribute, XmlElement, XmlSyntaxError, XmlTree } from './tree';

type Draft = { -readonly [Key in keyof XmlElement]: XmlElement[Key] } & { children: XmlElement[] };

const NAME = /[\p{L}_:][\p{L}\p{N}\p{M}_:.·-]*/uy;
const SPACE = /[ \t\r\n]*/y;
const EQUALS = /[ \t\r\n]*=[ \t\r\n]*/y;
const QUOTED = { '"': /[^"<]*/y, "'": /[^'<]*/y };
const DOCTYPE = /<![^<>[]*(\[[^\]]*\]?[^<>]*)?>?/y;
const DECLARATION = /^<\?xml(\s+(version|encoding|standalone)\s*=\s*("[\w.:-]+"|'[\w.:-]+'))+\s*\?>$/;
const BARE_AMPERSAND = /&(?!#\d+;|#x[\da-fA-F]+;|(lt|gt|amp|quot|apos);)/;

/** Reads any text as XML, with exact offsets. It recovers from whatever a half-typed file holds. */
export const scanXml = (text: string): XmlTree => new Scanner(text).scan();

class Scanner {
  private offset = 0;
  private readonly open: Draft[] = [];
  private readonly elements: XmlElement[] = [];
  private readonly comments: Span[] = [];
  private syntaxError: XmlSyntaxError | undefined;
  private declaresEntities = false;
  /** Most files have none, and so no references to check. */
  private readonly hasAmpersand: boolean;

  constructor(private readonly text: string) {
    this.hasAmpersand = text.includes('&');
  }

  scan(): XmlTree {
    const { text, elements, comments } = this;
    while (this.open.length <= LIMITS.nesting && this.skipText()) this.markup();
    const tooDeepAt = this.open[LIMITS.nesting]?.span.start;
    this.abandonFrom(0, text.length);
    return { text, root: elements[0], elements, comments, syntaxError: this.syntaxError, tooDeepAt };
  }

  /** Moves to the next `<`, and says whether there is one. */
  private skipText(): boolean {
    const next = this.text.indexOf('<', this.offset);
    this.checkReferences(this.offset, next < 0 ? this.text.length : next);
    this.offset = next;
    return next >= 0;
  }

  private markup(): void {
    const start = this.offset;
    const mark = this.text[start + 1];
    if (mark === '/') this.endTag(start);
    else if (mark === '?') this.instruction(start);
    else if (mark !== '!') this.startTag(start);
    else if (this.startsWith('<!--')) this.comment();
    else if (this.startsWith('<![CDATA[')) this.skipPast(']]>', 'This CDATA section');
    else this.declaresEntities = this.take(DOCTYPE).includes('ENTITY');
  }

  private instruction(start: number): void {
    this.skipPast('?>', 'This declaration');
    const written = this.text.slice(start, this.offset);
    const isDeclaration = /^<\?xml[\s?]/.test(written);
    if (isDeclaration ? !DECLARATION.test(written) : !/^<\?[\p{L}_][\p{L}\p{N}_.:-]*(\s|\?>)/u.test(written)) {
      this.report(span(start, this.offset), 'The declaration must read like <?xml version="1.0" encoding="utf-8"?>');
    }
  }

  private comment(): void {
    const start = this.offset;
    this.offset += '<!--'.length;
    const dashes = this.text.indexOf('--', this.offset);
    this.skipPast('-->', 'This comment', start);
    if (dashes >= 0 && dashes < this.offset - '-->'.length)
      this.report(span(dashes, dashes + 2), "A comment can't hold '--'");
    this.comments.push(span(start, this.offset));
  }

  private skipPast(end: string, what: string, start = this.offset): void {
    const found = this.text.indexOf(end, this.offset);
    if (found < 0) this.report(span(start, start + 2), `${what} has no closing '${end}'`);
    this.offset = found < 0 ? this.text.length : found + end.length;
  }

  private startTag(start: number): void {
    this.offset++;
    const name = this.take(NAME);
    if (!name) {
      this.report(span(start, start + 1), "A '<' that begins no tag must be written as &lt;");
      return;
    }
    const nameSpan = span(start + 1, this.offset);
    const attributes: XmlAttribute[] = [];
    const form = this.restOfTag(attributes);
    if (form === 'unfinished') this.report(nameSpan, `The tag ${quote(name)} has no closing '>'`);
    const startTag = span(start, this.offset);
    const parent = this.open.at(-1);
    if (!parent && this.elements.length > 0) this.report(nameSpan, 'A file can have only one root element');
    const element: Draft = {
      name,
      nameSpan,
      parent,
      attributes,
      children: [],
      span: startTag,
      startTag,
      form,
      endTag: undefined,
    };
    parent?.children.push(element);
    this.elements.push(element);
    if (form === 'open') this.open.push(element);
  }

  private restOfTag(attributes: XmlAttribute[]): XmlElement['form'] {
    for (;;) {
      const end = this.offset;
      this.take(SPACE);
      if (this.skip('/>')) return 'empty';
      if (this.skip('>')) return 'open';
      if (this.offset >= this.text.length || this.startsWith('<')) {
        this.offset = end;
        return 'unfinished';
      }
      const attribute = this.attribute();
      if (attribute) attributes.push(attribute);
    }
  }

  private attribute(): XmlAttribute | undefined {
    const start = this.offset;
    const name = this.take(NAME);
    if (!name) {
      this.report(span(start, ++this.offset), `${quote(this.text.charAt(start))} can't stand here in a tag`);
      return undefined;
    }
    const nameSpan = span(start, this.offset);
    const mark = this.take(EQUALS) && this.text[this.offset];
    if (mark !== '"' && mark !== "'") {
      this.report(nameSpan, `The attribute ${quote(name)} needs a value in straight quotes`);
      return undefined;
    }
    return { name, nameSpan, valueSpan: this.quoted(mark, nameSpan) };
  }

  private quoted(mark: '"' | "'", nameSpan: Span): Span {
    const start = ++this.offset;
    const content = this.take(QUOTED[mark]);
    const reachesQuote = this.skip(mark);
    // In `key="abc value="true"`, the quote that seems to close one value opens the next.
    const opensNext = reachesQuote && content.endsWith('=') && /[^\s/>]/.test(this.text.charAt(this.offset));
    const nextAttribute = opensNext ? content.lastIndexOf(' ') : -1;
    if (reachesQuote && nextAttribute < 0) {
      const valueSpan = span(start, this.offset - 1);
      this.checkReferences(start, valueSpan.end);
      return valueSpan;
    }
    this.report(nameSpan, "This attribute's value has no closing quote, or holds a '<'");
    const end = opensNext ? nextAttribute : content.search(/\/?>|$/);
    this.offset = start + content.slice(0, end).trimEnd().length;
    return span(start, this.offset);
  }

  private endTag(start: number): void {
    this.offset += '</'.length;
    const name = this.take(NAME);
    this.take(SPACE);
    if (!this.skip('>')) this.report(span(start, this.offset), "This end tag has no closing '>'");
    const endTag = span(start, this.offset);
    const depth = this.open.findLastIndex(element => element.name === name);
    if (depth < 0) {
      this.report(endTag, `No element ${quote(name)} is open here`);
      return;
    }
    if (depth + 1 < this.open.length) this.abandonFrom(depth + 1, start);
    const element = this.open.pop();
    if (!element) return;
    element.endTag = endTag;
    element.span = span(element.span.start, endTag.end);
  }

  /** Ends the open elements that will never get their end tag. */
  private abandonFrom(depth: number, end: number): void {
    for (const element of this.open.splice(depth).reverse()) {
      this.report(element.nameSpan, `The element ${quote(element.name)} is never closed`);
      element.span = span(element.span.start, end);
    }
  }

  private checkReferences(start: number, end: number): void {
    if (!this.hasAmpersand || this.syntaxError || this.declaresEntities) return;
    const bare = this.text.slice(start, end).search(BARE_AMPERSAND);
    if (bare >= 0) this.report(span(start + bare, start + bare + 1), "An '&' must be written as &amp;");
  }

  private report(at: Span, message: string): void {
    this.syntaxError ??= { span: at, message };
  }

  private startsWith(prefix: string): boolean {
    return this.text.startsWith(prefix, this.offset);
  }

  private skip(token: string): boolean {
    const found = this.startsWith(token);
    if (found) this.offset += token.length;
    return found;
  }

  private take(pattern: RegExp): string {
    const start = (pattern.lastIndex = this.offset);
    if (pattern.test(this.text)) this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }
}
