import type { Runtime } from '../runtime/target';

/** What a file is to .NET. */
export type FileKind =
  | 'app-config'
  | 'web-config'
  | 'library-config'
  | 'other-config'
  | 'config-section'
  | 'runtimeconfig'
  | 'template'
  | 'misnamed-json'
  | 'msbuild'
  | 'registry'
  | 'source'
  | 'environment'
  | 'configuration';

export interface FileTraits {
  /** The runtime that such a file is written for, if its kind says so. */
  readonly runtime?: Runtime;
  /** Outside any project, a switch that the whole file does not set keeps its default. */
  readonly decidesDefaults: boolean;
  /** Outside any project, the file stands for an app in `effective` and the view. */
  readonly standsForApp: 'always' | 'unless a fragment' | 'never';
  /** Switches are a small part of such files, and other tools look after the rest. */
  readonly isForeign: boolean;
}

/** effective/file-builds.ts says which builds read each kind. */
export const FILE_KINDS: Readonly<Record<FileKind, FileTraits>> = {
  'app-config': { runtime: 'framework', decidesDefaults: true, standsForApp: 'unless a fragment', isForeign: false },
  'web-config': { runtime: 'framework', decidesDefaults: true, standsForApp: 'unless a fragment', isForeign: false },
  'library-config': { runtime: 'framework', decidesDefaults: false, standsForApp: 'never', isForeign: false },
  'other-config': { runtime: 'framework', decidesDefaults: false, standsForApp: 'never', isForeign: false },
  'config-section': { runtime: 'framework', decidesDefaults: false, standsForApp: 'never', isForeign: false },
  runtimeconfig: { runtime: 'core', decidesDefaults: true, standsForApp: 'unless a fragment', isForeign: false },
  template: { runtime: 'core', decidesDefaults: true, standsForApp: 'always', isForeign: false },
  'misnamed-json': { runtime: 'core', decidesDefaults: true, standsForApp: 'never', isForeign: false },
  msbuild: { runtime: 'core', decidesDefaults: true, standsForApp: 'never', isForeign: false },
  registry: { runtime: 'framework', decidesDefaults: true, standsForApp: 'never', isForeign: false },
  source: { decidesDefaults: false, standsForApp: 'never', isForeign: true },
  environment: { runtime: 'core', decidesDefaults: false, standsForApp: 'never', isForeign: false },
  configuration: { decidesDefaults: true, standsForApp: 'never', isForeign: false },
};
