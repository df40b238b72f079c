import type { Location, Span } from '../text/span';

/** One place where source code reads or sets a switch whose name is known without running the code. */
export interface SwitchUse {
  readonly access: 'read' | 'write';
  readonly name: string;
  /** `TryGetSwitch`, `SetSwitch` and `[FeatureSwitchDefinition]` deal in booleans, `GetData` and `SetData` in anything. */
  readonly type: 'boolean' | 'string';
  readonly path: string;
  /** The argument that supplies the name: a literal's content without its quotes, or else the whole expression. */
  readonly span: Span;
  /** The content of the one literal that spells the whole name. Absent when the name is built from parts. */
  readonly literal?: Location;
  /** The value of a write, when it is a literal. The text is what `ToString` would give, with booleans in lower case. */
  readonly value?: { readonly text: string; readonly span: Span };
  /** Whether a write stands outside every branch, loop, lambda, catch block and `#if`, and after no early return. */
  readonly unconditional: boolean;
  /** The doc comment at the constant or member that declares the name, as plain text. */
  readonly documentation?: string;
}

/** A string literal, perhaps unclosed, that is the name argument of a call that reads or sets a switch. */
export interface NameArgument {
  readonly access: SwitchUse['access'];
  readonly type: SwitchUse['type'];
  /** The literal's content. */
  readonly span: Span;
}
