/** Where a switch's value can come from. effective/precedence.ts says what each means. */
export type Origin = WrittenOrigin | 'environment' | 'sdk' | 'default';

/** The origins that are written in a user's file. */
export type WrittenOrigin = 'code' | 'config' | 'msbuild' | 'runtimeconfig' | 'registry';
