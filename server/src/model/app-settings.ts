import type { Span } from '../text/span';

/** The `<appSettings>` that counts for a whole application, and the files that it hands over to. */
export interface AppSettingsSection {
  /** Of the element's name. */
  readonly span: Span;
  /** The file that stands in for the section, as written. */
  readonly configSource: string | undefined;
  /** The file that is read after the section if it exists, as written. */
  readonly file: string | undefined;
  readonly isEncrypted: boolean;
  /** Whether the section takes away what an earlier file gave a switch, other than by setting it anew. */
  unsets(name: string): boolean;
}
