import { sameIgnoringCase } from '../../text/characters';
import { touches, type Span } from '../../text/span';

export interface XmlAttribute {
  readonly name: string;
  readonly nameSpan: Span;
  /** Without the quotes. */
  readonly valueSpan: Span;
}

export interface XmlElement {
  readonly name: string;
  readonly nameSpan: Span;
  readonly parent: XmlElement | undefined;
  readonly attributes: readonly XmlAttribute[];
  readonly children: readonly XmlElement[];
  readonly span: Span;
  readonly startTag: Span;
  /** `unfinished` is a start tag that has no `>` yet. */
  readonly form: 'open' | 'empty' | 'unfinished';
  readonly endTag?: Span | undefined;
}

export interface XmlSyntaxError {
  readonly span: Span;
  readonly message: string;
}

export interface XmlTree {
  readonly text: string;
  readonly root: XmlElement | undefined;
  /** In document order. */
  readonly elements: readonly XmlElement[];
  readonly comments: readonly Span[];
  /** The first breach of well-formedness that the scanner met. */
  readonly syntaxError: XmlSyntaxError | undefined;
  /** Where the scanner gave up, past the nesting limit. */
  readonly tooDeepAt: number | undefined;
}

export const attributeOf = (element: XmlElement, name: string): XmlAttribute | undefined =>
  element.attributes.find(attribute => attribute.name === name);

export const attributeIgnoringCase = (element: XmlElement, name: string): XmlAttribute | undefined =>
  element.attributes.find(attribute => sameIgnoringCase(attribute.name, name));

export const childOf = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  element?.children.find(child => child.name === name);

export const contentSpan = ({ startTag, endTag, span }: XmlElement): Span => ({
  start: startTag.end,
  end: endTag?.start ?? span.end,
});

/** The element and those around it, innermost first. */
export function lineageOf(element: XmlElement): XmlElement[] {
  const lineage = [element];
  for (let parent = element.parent; parent; parent = parent.parent) lineage.push(parent);
  return lineage;
}

/** The last element that begins before the offset, found by bisection. */
function lastBefore({ elements }: XmlTree, offset: number): XmlElement | undefined {
  let low = 0;
  let high = elements.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((elements[middle]?.span.start ?? offset) < offset) low = middle + 1;
    else high = middle;
  }
  return elements[low - 1];
}

/** The innermost element that the offset lies inside. */
export function elementAt(tree: XmlTree, offset: number): XmlElement | undefined {
  const last = lastBefore(tree, offset);
  const isFinished = (element: XmlElement) => element.form === 'empty' || element.endTag !== undefined;
  return last && lineageOf(last).find(element => offset < element.span.end + (isFinished(element) ? 0 : 1));
}

export function attributeAt(element: XmlElement, offset: number): XmlAttribute | undefined {
  return element.attributes.find(attribute => touches(attribute.valueSpan, offset));
}
