// What the server offers beyond the Language Server Protocol. This is the only server file that the client imports.

export const METHODS = {
  projects: 'appContextSwitches/projects',
  choices: 'appContextSwitches/choices',
  addSwitch: 'appContextSwitches/addSwitch',
  overview: 'appContextSwitches/overview',
  checkWorkspace: 'appContextSwitches/checkWorkspace',
  /** A notification from the server: effective values may have changed. */
  changed: 'appContextSwitches/changed',
} as const;

export interface InitializationOptions {
  /** The client is the VS Code extension, which has its own JSON support and knows VS Code's commands. */
  readonly vscode?: boolean;
}

/** Answered with the files that Add Switch could work on: just this one, if it has a place for switches. */
export interface ProjectsParams {
  readonly uri?: string | undefined;
}

export interface ChoicesParams {
  readonly uri: string;
  readonly query: string;
}

export interface SwitchChoice {
  readonly name: string;
  readonly component: string;
  readonly summary: string;
  readonly unit?: string | undefined;
  /** Empty where the value has to be typed. */
  readonly values: readonly { readonly text: string; readonly effect: string; readonly isInsecure: boolean }[];
}

/** Answered with a WorkspaceEdit. */
export interface AddSwitchParams {
  readonly uri: string;
  readonly name: string;
  readonly value: string;
}

export interface SourceLine {
  readonly uri: string;
  readonly line: number;
  readonly character: number;
}

export interface OverviewSwitch {
  readonly name: string;
  /** Undefined if it is decided when the app is built or deployed. */
  readonly value?: string | undefined;
  readonly origin: string;
  readonly provenance: string;
  readonly isInsecure: boolean;
  readonly isUnread: boolean;
  readonly at?: SourceLine | undefined;
  readonly overridden: readonly {
    readonly value: string;
    readonly source: string;
    /** .NET drops it as invalid, so nothing had to beat it. */
    readonly isIgnored: boolean;
    readonly at?: SourceLine | undefined;
  }[];
}

export interface OverviewProject {
  readonly uri: string;
  readonly targets: readonly { readonly name: string; readonly switches: readonly OverviewSwitch[] }[];
}

export interface CheckSummary {
  readonly files: number;
  readonly findings: number;
}
