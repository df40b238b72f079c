// What the server offers beyond the Language Server Protocol. This is the only server file that the client imports.
import {
  NotificationType0,
  RequestType,
  type Location,
  type Position,
  type WorkDoneProgressParams,
  type WorkspaceEdit,
} from 'vscode-languageserver-protocol';
import type * as core from '../service';

export type { SwitchChoice, SwitchValues } from '../service';

const request = <Params, Result>(name: string) => new RequestType<Params, Result, void>(`appContextSwitches/${name}`);

// Settings

/** The files whose findings are shown. */
export type CheckScope = 'workspace' | 'openFiles';

/** Sent at the start, and later as the `appContextSwitches` section of `workspace/didChangeConfiguration`. */
export interface Settings {
  readonly checkScope?: CheckScope | undefined;
}

export interface InitializationOptions extends Settings {
  /** The client is the VS Code extension, which has its own JSON support and knows VS Code's commands. */
  readonly vscode?: boolean;
}

/** The extension's command that opens a rule's page. It takes the rule's id. */
export const SHOW_RULE = 'appContextSwitches.showRule';

/** From the server: effective values may have changed. */
export const ChangedNotification = new NotificationType0('appContextSwitches/changed');

interface FileParams {
  readonly uri: string;
}

// Add Switch, and the view's menu

/** The files that Add Switch could work on: just this one, if it has a place for switches. */
export const ProjectsRequest = request<Partial<FileParams>, string[]>('projects');

/** Names the project and the file that a switch goes to. */
export const DestinationRequest = request<FileParams & { readonly name?: string }, string>('destination');

export const ChoicesRequest = request<FileParams & { readonly query: string }, core.SwitchChoice[]>('choices');

export const ValuesRequest = request<FileParams & { readonly name: string }, core.SwitchValues>('values');

export interface SettingEdit extends WorkspaceEdit {
  /** The setting as it will stand after the edit. */
  readonly setting?: (Location & { readonly text: string }) | undefined;
}

export type SourcePosition = FileParams & Position;

interface NewValue {
  readonly name: string;
  readonly value: string;
}

// These three change nothing, and fail with the reason if the edit can't be made.
export const AddSwitchRequest = request<FileParams & NewValue, SettingEdit>('addSwitch');
export const ChangeValueRequest = request<{ readonly at: SourcePosition } & NewValue, SettingEdit>('changeValue');
export const RemoveSettingRequest = request<{ readonly at: SourcePosition; readonly name: string }, SettingEdit>(
  'removeSetting',
);

// The view, the status item and Preview Retargeting

export interface OverviewRow extends Omit<core.OverviewRow, 'location' | 'overridden'> {
  readonly at: SourcePosition | undefined;
  readonly overridden: readonly OverviewRow[];
}

export interface OverviewTarget {
  readonly name: string;
  readonly settings: readonly OverviewRow[];
  readonly defaults: readonly OverviewRow[];
  readonly environments: readonly { readonly name: string; readonly settings: readonly OverviewRow[] }[];
}

export interface OverviewProject extends FileParams {
  readonly targets: readonly OverviewTarget[];
}

export const OverviewRequest = request<object, OverviewProject[]>('overview');

export interface FileStatus extends Omit<core.FileStatus, 'project'> {
  readonly projectUri: string | undefined;
}

export const StatusRequest = request<FileParams, FileStatus | null>('status');

/** The projects of this file, or else all. */
export const RetargetableRequest = request<Partial<FileParams>, string[]>('retargetable');

export const TargetsRequest = request<FileParams, string[]>('targets');

/** Answered with a Markdown page. */
export const RetargetingRequest = request<FileParams & { readonly target: string }, string>('retargeting');

// Check Workspace

export interface CheckSummary {
  readonly files: number;
  readonly findings: number;
}

export const CheckWorkspaceRequest = request<WorkDoneProgressParams, CheckSummary>('checkWorkspace');
