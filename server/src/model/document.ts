import type { Target } from '../runtime/target';
import type { Edit } from '../text/edit';
import type { Span } from '../text/span';
import type { AppSettingsSection } from './app-settings';
import type { CompletionContext } from './completion';
import type { FormatDiagnostic } from './diagnostic';
import type { FileVariables } from './environment';
import type { FileKind } from './file-kind';
import type { Fix } from './fix';
import type { Key } from './key';
import type { Mention, NewSetting, RegistryView, Setting } from './setting';

export interface SwitchDocument {
  readonly path: string;
  readonly text: string;
  readonly kind: FileKind;
  /** Part of a larger whole, so a switch that is not set here may be set elsewhere. */
  readonly fragment?: boolean;
  readonly settings: readonly Setting[];
  /** Names that are read or declared here, not set. */
  readonly declarations?: readonly Mention[];
  /** Absent if the file mentions no environment variable of .NET's. */
  readonly variables?: FileVariables | undefined;
  /** What the file itself says about its app. */
  readonly target?: Target | undefined;
  readonly frameworks?: readonly string[];
  readonly missingTarget?: MissingTarget;
  readonly appSettings?: AppSettingsSection | undefined;
  /** Where entries are named by a literal key, also those that set nothing. */
  keys?(): readonly Key[];
  diagnostics(): readonly FormatDiagnostic[];
  /** Why an XML reader rejects the file. It stands apart because it takes a second parser, and few files are asked. */
  xmlErrors?(): readonly FormatDiagnostic[];
  comments(): readonly Span[];
  /** Where the statement that holds the offset begins. A comment can go on the line above that. */
  statementAt(offset: number): number;
  writeComment(text: string): string;
  completionContextAt(offset: number): CompletionContext | undefined;
  /** Changes of layout, which leave every value as it is. */
  refactoringsAt?(selection: Span): Fix[];
  /** Absent where switches can't be written, or the file has no place for them. */
  readonly writer?: Writer | undefined;
}

/** A web.config has no `<httpRuntime targetFramework>`, so its `target` is 4.0. */
export interface MissingTarget {
  readonly span: Span;
  /** What `<compilation>` says, which has no bearing on defaults. */
  readonly compiledFor: Target | undefined;
  declare(version: string): Edit;
}

export interface Writer {
  /** Adds settings in the file's proper place, which it creates if need be. No edits if that place is closed. */
  add(settings: readonly NewSetting[], view?: RegistryView): Edit[];
  remove(settings: readonly Setting[]): Edit[];
}
