import type { Span } from '../../text/span';
import type { Language } from '../languages';
import type { Quoted } from '../lexing/token';

/** What one file says that can bear on a switch. It depends on no other file, and reads alike for every language. */
export interface FileFacts {
  readonly path: string;
  readonly language: Language;
  readonly imports: readonly Import[];
  readonly fields: readonly Field[];
  readonly routines: readonly Routine[];
  readonly calls: readonly Call[];
}

/** The segments of a dotted name. */
export type Path = readonly string[];

export interface Import {
  readonly target: Path;
  readonly alias?: string;
  /** Whether it names a type and not a namespace. Only C# says so. */
  readonly isStatic?: boolean;
  readonly isGlobal?: boolean;
}

/** Where something stands, which decides what its names refer to. */
export interface Site {
  /** The namespaces, types and routines around it, outermost first. */
  readonly container: Path;
  /** The full name of the innermost type, if any. */
  readonly type: Path;
  readonly base: Path;
}

export interface Declaration {
  readonly name: string;
  readonly site: Site;
  /** Who may name it: its own file, whoever names its container, or anyone, as with a Visual Basic module's members. */
  readonly reach: 'file' | 'container' | 'anywhere';
}

/** A constant, field or property. */
export interface Field extends Declaration {
  readonly type: Path;
  /** Absent unless it is a string that never changes. */
  readonly value: Expression | undefined;
  readonly documentation: string | undefined;
}

/** A method, function or constructor. A constructor has the name and the site of its type. */
export interface Routine extends Declaration {
  readonly isConstructor: boolean;
  readonly parameters: readonly Parameter[];
}

export interface Parameter {
  readonly name: string;
  readonly type: Path;
  readonly isOptional: boolean;
}

export interface Call {
  /** A receiver that is a local variable has been replaced by its type. */
  readonly callee: Path;
  readonly arguments: readonly Argument[];
  readonly site: Site;
  readonly caller: Routine | undefined;
  readonly unconditional: boolean;
  /** That of the member in which the call stands. */
  readonly documentation: string | undefined;
}

export interface Argument {
  readonly label: string | undefined;
  /** A lone literal's content, or else the whole expression. */
  readonly span: Span;
  readonly expression: Expression | undefined;
  readonly literal: Literal | undefined;
  /** Present if the argument is a string literal, however unfinished. */
  readonly quoted: Quoted | undefined;
}

export interface Literal {
  readonly type: 'string' | 'boolean' | 'number';
  readonly text: string;
  readonly span: Span;
}

/** Parts to concatenate. */
export type Expression = readonly Part[];

export type Part =
  | { readonly kind: 'text'; readonly text: string; readonly literal?: Span }
  | { readonly kind: 'reference'; readonly path: Path }
  | ParameterPart;

export interface ParameterPart {
  readonly kind: 'parameter';
  readonly routine: Routine;
  readonly index: number;
}
