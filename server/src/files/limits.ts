/** Bounds on input, far above real files. docs/files.md states them. */
export const LIMITS = {
  fileBytes: 16 * 1024 * 1024,
  nesting: 500,
  importDepth: 64,
  /** Of an MSBuild property, which could otherwise double with each line. */
  propertyLength: 64 * 1024,
  /** Of properties that each refer to the next. */
  propertyDepth: 200,
  /** That one wildcard in an import or a reference may search. */
  wildcardFolders: 2000,
} as const;
