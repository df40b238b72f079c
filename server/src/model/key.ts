import type { Span } from '../text/span';

/** The literal text by which one entry finds another: an item's name in MSBuild, a key in appSettings. */
export interface Key {
  readonly text: string;
  readonly span: Span;
  /** The part of it that names the switch. */
  readonly name: string;
  readonly nameSpan: Span;
  /** It removes or changes an entry that stands elsewhere, and so must be spelled like that one. */
  readonly selects: boolean;
}
