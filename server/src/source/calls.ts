import { span, type Span } from '../text/span';
import { fold, languageOf } from './languages';
import { lex } from './lexing/lexer';

/** Where a file names a static method, given as `Type.Method`, outside comments and strings. */
export function callsOf(path: string, text: string, method: string): Span[] {
  const language = languageOf(path);
  if (!language) return [];
  const [type = '', name = ''] = fold(language, method).split('.');
  if (!fold(language, text).includes(name)) return [];
  const { tokens } = lex(language, text);
  return tokens.flatMap((token, index) => {
    const [dot, member, opener] = [tokens[index + 1], tokens[index + 2], tokens[index + 3]];
    const isCall = token.key === type && dot?.key === '.' && member?.key === name && opener?.key === '(';
    return isCall ? [span(token.start, member.end)] : [];
  });
}
