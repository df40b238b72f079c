import type { Location, Span } from '../text/span';
import type { Fix } from './fix';
import type { Setting } from './setting';

export type Severity = 'error' | 'warning' | 'info' | 'hint';

export interface RuleDiagnostic {
  readonly span: Span;
  readonly message: string;
  /** Where it differs from the rule's. */
  readonly severity?: Severity;
  /** The settings that it is about, and that its fixes put into effect. */
  readonly about?: readonly Setting[];
  /** Those settings do nothing, so later rules have no more to say of them. */
  readonly ineffective?: boolean;
  /** The switch was once read, and is no longer. */
  readonly obsolete?: boolean;
  readonly related?: readonly { readonly location: Location; readonly message: string }[];
  /** Computed on demand: most findings are shown many times and fixed once. */
  readonly fixes?: () => readonly Fix[];
}

/** A finding that only the format can see, since it lies in the file's syntax or structure. */
export interface FormatDiagnostic extends RuleDiagnostic {
  readonly rule:
    | 'syntax-error'
    | 'limit-exceeded'
    | 'invalid-configuration'
    | 'malformed-entry'
    | 'duplicate-element'
    | 'misplaced-setting'
    | 'misspelled-name';
  /** Its settings can move to the site's `<appSettings>`, which may be in another file. */
  readonly belongsInAppSettings?: boolean;
  /** Any JSON editor reports it too. */
  readonly plainJson?: boolean;
}
