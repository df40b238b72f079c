/** Heavy libraries that most runs never need. The source requires them on first use, and each is bundled apart. */
export const LAZY_LIBRARIES = [
  '@cfworker/json-schema',
  'adm-zip',
  'dockerfile-ast',
  'fast-xml-parser',
  'iconv-lite',
  'ignore',
  'minisearch',
  'picomatch/posix',
  'write-file-atomic',
  'yaml',
];
