import type { Language } from '../languages';
import { Tokens } from '../lexing/tokens';
import { outlineCSharp } from './csharp';
import type { FileFacts } from './facts';
import { outlineFSharp } from './fsharp';
import type { Outline } from './outline';
import { outlineVisualBasic } from './visual-basic';

const READERS: Record<Language, (tokens: Tokens, fileName: string) => Outline<unknown>> = {
  csharp: outlineCSharp,
  'visual-basic': outlineVisualBasic,
  fsharp: outlineFSharp,
};

export interface SourceFile {
  readonly path: string;
  readonly language: Language;
  readonly text: string;
}

export function extractFacts(
  { path, language, text }: SourceFile,
  isWantedCallee: (lowerCaseName: string) => boolean,
): FileFacts {
  const fileName = path.slice(path.lastIndexOf('/') + 1, path.lastIndexOf('.'));
  const outline = READERS[language](new Tokens(language, text), fileName);
  return { path, language, ...outline.finish(isWantedCallee) };
}
