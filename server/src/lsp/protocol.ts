// What the server offers beyond the Language Server Protocol. This is the only server file that the client imports.
import {
  NotificationType0,
  RequestType,
  RequestType0,
  type WorkDoneProgressParams,
  type WorkspaceEdit,
} from 'vscode-languageserver-protocol';
import type * as core from '../service';

export interface InitializationOptions {
  /** The client is the VS Code extension, which has its own JSON support and knows VS Code's commands. */
  readonly vscode?: boolean;
}

export interface ProjectsParams {
  readonly uri?: string | undefined;
}

/** The files that Add Switch could work on: just this one, if it has a place for switches. */
export const ProjectsRequest = new RequestType<ProjectsParams, string[], void>('appContextSwitches/projects');

export interface ChoicesParams {
  readonly uri: string;
  readonly query: string;
}

export type SwitchChoice = core.SwitchChoice;

export const ChoicesRequest = new RequestType<ChoicesParams, SwitchChoice[], void>('appContextSwitches/choices');

export interface AddSwitchParams {
  readonly uri: string;
  readonly name: string;
  readonly value: string;
}

export const AddSwitchRequest = new RequestType<AddSwitchParams, WorkspaceEdit, void>('appContextSwitches/addSwitch');

export interface SourceLine {
  readonly uri: string;
  readonly line: number;
  readonly character: number;
}

export type OverviewSwitch = core.OverviewSwitch<SourceLine>;

export interface OverviewProject {
  readonly uri: string;
  readonly targets: readonly { readonly name: string; readonly switches: readonly OverviewSwitch[] }[];
}

export const OverviewRequest = new RequestType0<OverviewProject[], void>('appContextSwitches/overview');

export interface CheckSummary {
  readonly files: number;
  readonly findings: number;
}

export const CheckWorkspaceRequest = new RequestType<WorkDoneProgressParams, CheckSummary, void>(
  'appContextSwitches/checkWorkspace',
);

/** From the server: effective values may have changed. */
export const ChangedNotification = new NotificationType0('appContextSwitches/changed');

export const METHODS = {
  projects: ProjectsRequest.method,
  choices: ChoicesRequest.method,
  addSwitch: AddSwitchRequest.method,
  overview: OverviewRequest.method,
  checkWorkspace: CheckWorkspaceRequest.method,
  changed: ChangedNotification.method,
};
