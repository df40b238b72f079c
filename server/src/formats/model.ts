import type { Catalog } from '../catalog/catalog';
import type { Reading } from '../catalog/reading';
import type { Runtime, Target } from '../runtime/target';
import type { SourceIndex } from '../source/source-index';
import type { Edit } from '../text/edit';
import type { Span } from '../text/span';
import type { Flaw } from './finding';

export type RegistryView = '32-bit' | '64-bit';

/** A way of writing switches: who reads it, and how names and values are spelled in it. */
export interface Place {
  /** For messages: "<AppContextSwitchOverrides>", "the registry". */
  readonly label: string;
  readonly origin: 'code' | 'config' | 'msbuild' | 'registry';
  /** The one runtime that reads it, if not both. */
  readonly runtime?: Runtime;
  /** A shared framework whose apps do not read it, even on that runtime. */
  readonly unreadBy?: string;
  /** Every value is parsed as a boolean, whatever its name. */
  readonly booleansOnly?: boolean;
  readonly namesIgnoreCase?: boolean;
  readonly view?: RegistryView;
  /** The text that replaces a name's span. */
  writeName(name: string): string;
  /** The text that replaces a value's span. */
  writeValue(value: Reading): string;
}

/** A switch's name where it stands in a file. */
export interface Mention {
  readonly name: string;
  readonly nameSpan: Span;
  readonly place: Place;
  /** The span holds something that stands for the name: a constant, or an MSBuild property. */
  readonly indirect?: boolean;
  /** For a constant of the same file, the literal that spells the name. */
  readonly literalSpan?: Span | undefined;
}

export interface Value {
  readonly span: Span;
  /** The text that reaches the switch's reader. Undefined for an expression or a placeholder. */
  readonly text: string | undefined;
  /** Why the text never reaches the reader, if so: "a dword is not a string". */
  readonly rejected?: string | undefined;
}

export interface Setting extends Mention {
  /** Absent while the entry is incomplete. */
  readonly value: Value | undefined;
  readonly span: Span;
  /** What a message points to when the whole form is wrong: the element, the key or the item. */
  readonly holder: Span;
  /** Two settings of one name and scope are duplicates. Without a scope, repeating is no mistake. */
  readonly scope?: string | undefined;
  /** False when a flaw of the document keeps .NET from seeing it. */
  readonly live: boolean;
  /** It stands under an MSBuild condition, or on only some paths through the code. */
  readonly conditional?: boolean;
}

export interface NewSetting {
  readonly name: string;
  readonly value: Reading;
}

/** What can be completed at a position. `span` is the text that a completion replaces. */
export type Slot = NameSlot | ValueSlot | StructureSlot;

export interface NameSlot {
  readonly kind: 'name';
  readonly span: Span;
  readonly place: Place;
  /** Punctuation that the name still lacks. */
  readonly before?: string;
  readonly after?: string;
  /** Names that are set in this scope are not offered again. */
  readonly scope?: string | undefined;
}

export interface ValueSlot {
  readonly kind: 'value';
  readonly span: Span;
  readonly place: Place;
  readonly name: string;
  readonly after?: string;
}

export interface StructureSlot {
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

/** What a file is to .NET, which decides the projects that it takes part in. */
export type Role =
  | 'app-config'
  | 'web-config'
  | 'library-config'
  | 'other-config'
  | 'runtimeconfig'
  | 'template'
  | 'stray-json'
  | 'msbuild'
  | 'registry'
  | 'source'
  | 'configuration';

export interface SwitchDocument {
  readonly path: string;
  readonly text: string;
  readonly role: Role;
  /** Part of a larger whole, so a switch that is not set here may be set elsewhere. */
  readonly fragment?: boolean;
  readonly settings: readonly Setting[];
  /** Names that are read or declared here, not set. */
  readonly declarations?: readonly Mention[];
  /** What the file itself says about its app. */
  readonly target?: Target | undefined;
  readonly frameworks?: readonly string[];
  flaws(): readonly Flaw[];
  comments(): readonly Span[];
  /** Where the statement that holds the offset begins. A comment can go on the line above that. */
  statementAt(offset: number): number;
  writeComment(text: string): string;
  slotAt(offset: number): Slot | undefined;
  /** Absent where switches can't be written, or the file has no place for them. */
  readonly writer?: Writer | undefined;
}

export interface Writer {
  /** Adds settings in the file's proper place, which it creates if need be. */
  add(settings: readonly NewSetting[], view?: RegistryView): Edit[];
  remove(settings: readonly Setting[]): Edit[];
}

export interface TextFile {
  readonly path: string;
  readonly text: string;
  /** As stored on disk, in iconv's spelling. */
  readonly encoding?: string | undefined;
}

/** What a parser may ask about the world outside its file. */
export interface Surroundings {
  readonly catalog: Catalog;
  readonly source: SourceIndex;
  /** Whether a project names the file in `UserRuntimeConfig`. */
  isTemplate(path: string): boolean;
}

export interface Format {
  matches(fileName: string): boolean;
  /** Undefined if the content shows that the file is not of this format after all. */
  parse(file: TextFile, surroundings: Surroundings): SwitchDocument | undefined;
}
