import type { VariableMatch } from '../catalog/variable-spelling';
import type { Span } from '../text/span';

export interface VariableValue {
  /** Without the quotes that belong to the file's syntax. */
  readonly span: Span;
  /** The text that reaches the process. Undefined if it is decided elsewhere. */
  readonly text: string | undefined;
  /** It stands without quotes in a format that has numbers, so a new value needs them. */
  readonly needsQuotes?: boolean;
  /** What turns the written value into another text on the way: "YAML". */
  readonly convertedBy?: string | undefined;
  /** What happens because the value is not a string: "Kubernetes refuses the manifest". */
  readonly refusal?: string | undefined;
}

/** One assignment to a variable that we know. Those to any other are never kept, since they hold secrets. */
export interface VariableSetting {
  readonly path: string;
  readonly name: string;
  readonly match: VariableMatch;
  readonly nameSpan: Span;
  readonly value: VariableValue;
  /** Where its statement begins. A comment can go on the line above that. */
  readonly statement: number;
  /** Two settings of one name and scope are duplicates. Without a scope, repeating is no mistake. */
  readonly scope?: number | undefined;
}

/** `unix` is every system on which names are case-sensitive. */
export type OperatingSystem = 'unix' | 'windows';

/** What a file shows of the project that an environment is for. */
export interface ProgramClues {
  /** The name of an assembly or a project, without its extension. */
  readonly name?: string | undefined;
  /** The folder that holds the project, unless the name says otherwise. */
  readonly folder?: string | undefined;
}

/** The variables that one process starts with: a Dockerfile's stage, a launch profile, a service or a script. */
export interface Environment {
  readonly name?: string | undefined;
  /** Weakest first. */
  readonly settings: readonly VariableSetting[];
  readonly system?: OperatingSystem | undefined;
  /** Of the runtime, if the image says. */
  readonly version?: string | undefined;
  readonly program?: ProgramClues | undefined;
  /** The Dockerfile and the .env files whose variables lie below its own. */
  readonly image?: { readonly path: string; readonly stage?: string | undefined } | undefined;
  readonly envFiles?: readonly string[];
  /** It is meant when its file is named alone. */
  readonly isDefault?: boolean;
  /** The file's reader drops all of it, and a finding says why. */
  readonly isDropped?: boolean;
}

/** Where a variable's name is being typed, and the punctuation that it still lacks. */
export interface VariableNameContext {
  readonly span: Span;
  readonly after: string;
}

/** The environment variables of a file that mentions any. */
export interface FileVariables {
  readonly environments: () => readonly Environment[];
  /** Each once, in the order of the text. */
  readonly settings: readonly VariableSetting[];
  /** Its environments may get settings from an image or an .env file. */
  readonly mayInherit?: boolean | undefined;
  nameContextAt(offset: number): VariableNameContext | undefined;
}
