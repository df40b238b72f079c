import type { Language } from '../languages';
import type { StringSyntax } from './strings';

/** How a language spells its tokens. Every pattern is sticky. */
export interface Lexicon {
  readonly lineComment: RegExp;
  /** Tested against a whole comment. */
  readonly docComment: RegExp;
  readonly blockComment?: { readonly opener: RegExp; readonly end: (text: string, from: number) => number };
  readonly escapedWord: RegExp;
  readonly word: RegExp;
  readonly character?: RegExp;
  readonly stringOpener: RegExp;
  readonly stringSyntax: (opener: string) => StringSyntax;
  readonly symbol: RegExp;
}

const CHARACTER = /'(?:[^'\\\r\n]|\\.\w{0,8})'/y;
const WORD = /[A-Za-z_\u00aa-\ufefe][\w\u00aa-\ufefe]*/y;

function cStyleString(opener: string, spansLines: boolean): StringSyntax {
  const count = (mark: string) => opener.split(mark).length - 1;
  const [quotes, braces] = [count('"'), count('$')];
  if (quotes > 1) return { quotes, braces, escapes: 'none', spansLines: true };
  if (opener.includes('@')) return { quotes, braces, escapes: 'doubling', spansLines: true };
  return { quotes, braces, escapes: 'backslash', spansLines };
}

function endOfFlatComment(text: string, from: number): number {
  const closer = text.indexOf('*/', from);
  return closer < 0 ? text.length : closer + 2;
}

function endOfNestedComment(text: string, from: number): number {
  // `(*)` is the multiplication operator, and a delimiter in a string does not count.
  const marks = /\(\*\)|\(\*|\*\)|"[^"\r\n]*"/g;
  marks.lastIndex = from;
  let depth = 1;
  for (let mark = marks.exec(text); mark; mark = marks.exec(text)) {
    if (mark[0] === '(*') depth++;
    else if (mark[0] === '*)' && --depth === 0) return marks.lastIndex;
  }
  return text.length;
}

export const LEXICONS: Record<Language, Lexicon> = {
  csharp: {
    lineComment: /\/\/.*/y,
    docComment: /^(?:\/\/\/(?!\/)|\/\*\*(?![*/]))/,
    blockComment: { opener: /\/\*/y, end: endOfFlatComment },
    escapedWord: new RegExp(`@${WORD.source}`, 'y'),
    word: WORD,
    character: CHARACTER,
    stringOpener: /(?:@\$?|\$@)"|\${0,8}(?:"""+|")/y,
    stringSyntax: opener => cStyleString(opener, false),
    symbol: /=>|[=!<>+]=|\?\?=?|\?\.|::|&&|\|\||[^]/y,
  },
  'visual-basic': {
    lineComment: /(?:['\u2018\u2019]|rem\b).*/iy,
    docComment: /^'''(?!')/,
    escapedWord: /\[\w+\]/y,
    word: WORD,
    stringOpener: /\$?"/y,
    stringSyntax: opener => ({ quotes: 1, braces: opener.length - 1, escapes: 'doubling', spansLines: true }),
    symbol: /[:&+]=|\?\.|[^]/y,
  },
  fsharp: {
    lineComment: /\/\/.*/y,
    docComment: /^\/\/\/(?!\/)/,
    blockComment: { opener: /\(\*(?!\))/y, end: endOfNestedComment },
    escapedWord: /``[^`\r\n]+``/y,
    word: /[A-Za-z_\u00aa-\ufefe][\w'\u00aa-\ufefe]*/y,
    character: CHARACTER,
    stringOpener: /(?:@\$?|\$@)"|\${0,8}(?:"""|")/y,
    stringSyntax: opener => cStyleString(opener, true),
    symbol: /->|<-|\|>|<\||&&|\|\||[^]/y,
  },
};
