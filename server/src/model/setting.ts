import type { Reading } from '../catalog/reading';
import type { Runtime } from '../runtime/target';
import type { Span } from '../text/span';
import type { WrittenOrigin } from './origin';

export type RegistryView = '32-bit' | '64-bit';

/** A way of writing switches: who reads it, and how names and values are spelled in it. */
export interface SettingSyntax {
  /** For messages: "<AppContextSwitchOverrides>", "the registry". */
  readonly label: string;
  readonly origin: WrittenOrigin;
  /** The one runtime that reads it, if not both. */
  readonly runtime?: Runtime;
  /** A shared framework whose apps do not read it, even on that runtime. */
  readonly ignoredBy?: string;
  /** Every value is parsed as a boolean, whatever its name. */
  readonly booleansOnly?: boolean;
  /** A `<runtime>` element of .NET Framework. Its settings have the name of its twin on modern .NET. */
  readonly element?: string;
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
  readonly syntax: SettingSyntax;
  /** The span holds something that stands for the name: a constant, or an MSBuild property. */
  readonly indirect?: boolean;
  /** For a constant of the same file, the literal that spells the name. */
  readonly literalSpan?: Span | undefined;
}

export interface Value {
  readonly span: Span;
  /** The text that reaches the switch's reader. Undefined for an expression or a placeholder. */
  readonly text: string | undefined;
  /** What the author evidently meant, where the reading is not known. */
  readonly meant?: string | undefined;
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
  /** False when a mistake in the document keeps .NET from seeing it. */
  readonly effective: boolean;
  /** It stands under an MSBuild condition, or on only some paths through the code. */
  readonly conditional?: boolean;
  /** A transform puts it beside whatever the file that it changes has in that place. */
  readonly inserted?: boolean;
}

export interface NewSetting {
  readonly name: string;
  readonly value: Reading;
}
