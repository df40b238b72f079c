import type { Span } from '../text/span';
import type { SettingSyntax } from './setting';

/** What can be completed at a position. `span` is the text that a completion replaces. */
export type CompletionContext = NameContext | ValueContext | StructureContext;

export interface NameContext {
  readonly kind: 'name';
  readonly span: Span;
  readonly syntax: SettingSyntax;
  /** Punctuation that the name still lacks. */
  readonly before?: string;
  readonly after?: string;
  /** Names that are set in this scope are not offered again. */
  readonly scope?: string | undefined;
}

export interface ValueContext {
  readonly kind: 'value';
  readonly span: Span;
  readonly syntax: SettingSyntax;
  readonly name: string;
  readonly after?: string;
}

export interface StructureContext {
  readonly kind: 'structure';
  readonly span: Span;
  readonly offers: readonly StructureOffer[];
}

export interface StructureOffer {
  readonly label: string;
  /** `$0` marks where the cursor goes, and `$1` a stop before it. A tab is one level of indentation. */
  readonly snippet: string;
  /** The switch that it stands for. */
  readonly name?: string;
}
