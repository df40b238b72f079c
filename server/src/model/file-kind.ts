/** What a file is to .NET, which decides the projects that it takes part in. */
export type Role =
  | 'app-config'
  | 'web-config'
  | 'library-config'
  | 'other-config'
  | 'runtimeconfig'
  | 'template'
  | 'stray-json'
  | 'msbuild'
  | 'registry'
  | 'source'
  | 'configuration';
