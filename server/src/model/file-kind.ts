/** What a file is to .NET, which decides the projects that it takes part in. */
export type FileKind =
  | 'app-config'
  | 'web-config'
  | 'library-config'
  | 'other-config'
  | 'runtimeconfig'
  | 'template'
  | 'misnamed-json'
  | 'msbuild'
  | 'registry'
  | 'source'
  | 'configuration';
