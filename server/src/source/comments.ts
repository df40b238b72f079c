import type { Span } from '../text/span';
import { languageOf } from './languages';
import { lex } from './lexing/lexer';

/** Every comment of a source file, with its delimiters. */
export function sourceComments(path: string, text: string): Span[] {
  const language = languageOf(path);
  return language ? lex(language, text).comments : [];
}
