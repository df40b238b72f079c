import type { Folders } from '../files/folders';

/** What an expression can see. Values keep MSBuild's escapes, such as %3B, until they are used. */
export interface Scope {
  /** The file that the expression stands in. */
  readonly file: string;
  readonly projectFolder: string;
  readonly folders: Folders;
  property(name: string): string;
  /** The item that `%(Identity)` stands for. */
  readonly identity?: string | undefined;
}

/** The property that holds what `IsOSPlatform` asks for. No project can write this name. */
export const OPERATING_SYSTEM = 'operating system';
