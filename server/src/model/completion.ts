import type { Edit } from '../text/edit';
import type { Span } from '../text/span';
import type { SettingSyntax } from './setting';

/** What can be completed at a position. */
export type CompletionContext = NameContext | ValueContext | StructureContext;

interface Replacement {
  /** The text that a completion replaces. */
  readonly span: Span;
  /** What has to change elsewhere, such as a comma that the entry before lacks. */
  readonly edits?: readonly Edit[] | undefined;
}

export interface NameContext extends Replacement {
  readonly kind: 'name';
  readonly syntax: SettingSyntax;
  /** Punctuation that the name still lacks. */
  readonly before?: string;
  readonly after?: string;
  /** Punctuation that belongs after the value that is still to come. */
  readonly trailing?: string;
  /** Only a boolean switch works here, although the syntax has other values. */
  readonly booleansOnly?: boolean;
  /** Names that are set in this scope are not offered again. */
  readonly scope?: string | undefined;
}

export interface ValueContext extends Replacement {
  readonly kind: 'value';
  readonly syntax: SettingSyntax;
  readonly name: string;
  readonly after?: string;
  /** The MSBuild property's element, where the value is one's content. */
  readonly holder?: Span;
}

export interface StructureContext extends Replacement {
  readonly kind: 'structure';
  readonly offers: readonly StructureOffer[];
}

export interface StructureOffer {
  readonly label: string;
  /** `$0` marks where the cursor goes, and `$1` a stop before it. A tab is one level of indentation. */
  readonly snippet: string;
  /** The switch that it stands for. */
  readonly name?: string;
}
