import { touches } from '../text/span';
import { languageOf } from './languages';
import { lex } from './lexing/lexer';

export function isInStringLiteral(path: string, text: string, offset: number): boolean {
  const language = languageOf(path);
  const tokens = language ? lex(language, text).tokens : [];
  return tokens.some(token => token.kind === 'string' && touches(token, offset));
}
