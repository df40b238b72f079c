export type Language = 'csharp' | 'visual-basic' | 'fsharp';

const LANGUAGES = new Map<string, Language>([
  ['.cs', 'csharp'],
  ['.csx', 'csharp'],
  ['.vb', 'visual-basic'],
  ['.fs', 'fsharp'],
  ['.fsx', 'fsharp'],
]);

export const languageOf = (path: string): Language | undefined =>
  LANGUAGES.get(path.slice(path.lastIndexOf('.')).toLowerCase());

export const isSourcePath = (path: string): boolean => languageOf(path) !== undefined;

/** The form in which a language compares identifiers. */
export const fold = (language: Language, name: string): string =>
  language === 'visual-basic' ? name.toLowerCase() : name;
