import type { SourceFile } from '../outline/extract';

/** A Bloom filter of the names that a file calls with arguments or gives a value, in any letter case. */
export type WordFilter = Uint32Array;

/** About 25 bits a distinct name in ordinary code, so that few look-ups in a thousand are false alarms. */
const CHARACTERS_PER_CELL = 128;
const MIN_CELLS = 8;
const MAX_BRACKETS_LENGTH = 400;
const MAX_LINE_LENGTH = 2000;
const OPENERS = new Map([
  ['>', '<'],
  ['}', '{'],
]);
const LOWER_CASE_BIT = 0x20;

/** The editor runs this on every file, so it works on character codes and allocates only the filter. */
export function summarize({ language, text }: SourceFile): WordFilter {
  const filter = new Uint32Array(MIN_CELLS + Math.floor(text.length / CHARACTERS_PER_CELL));
  // Neither a call in F# nor a constant in Visual Basic has a mark right behind its name.
  const hasAllNames = language === 'csharp' && addCalledNames(filter, text) && addAssignedNames(filter, text);
  if (!hasAllNames) addAllWords(filter, text);
  return filter;
}

export const hashWord = (word: string): number => hashBefore(word, word.length);

export function mayContain(filter: WordFilter, hash: number): boolean {
  const bits = bitsOf(hash);
  return ((filter[cellOf(filter, hash)] ?? 0) & bits) === bits;
}

/** False if it gives up. */
function addCalledNames(filter: WordFilter, text: string): boolean {
  for (let mark = text.indexOf('('); mark >= 0; mark = text.indexOf('(', mark + 1)) {
    if (text[mark + 1] !== ')' && !addNameBefore(filter, text, mark) && !isInComment(text, mark)) return false;
  }
  return true;
}

/** Adds the names in `A = "", B = Other;`, `A => "";` and `A { get; } = "";`, whatever their type. */
function addAssignedNames(filter: WordFilter, text: string): boolean {
  for (let mark = text.indexOf('='); mark >= 0; mark = text.indexOf('=', mark + 1)) {
    if (text[mark + 1] === '=') mark++;
    else if (!text.startsWith(' new ', mark + 1) && !addNameBefore(filter, text, mark) && !isInComment(text, mark))
      return false;
  }
  return true;
}

/** Adds the name that a mark belongs to, across type arguments or accessors. False if a comment may lie between. */
function addNameBefore(filter: WordFilter, text: string, mark: number): boolean {
  let end = beforeBlanks(text, mark);
  const opener = end > 0 ? OPENERS.get(text.charAt(end - 1)) : undefined;
  if (opener) {
    const start = openerBefore(text, end, opener);
    if (start === undefined) return false;
    end = beforeBlanks(text, start);
  }
  if (end < 0 || text.endsWith('*/', end)) return false;
  add(filter, hashBefore(text, end));
  return true;
}

function addAllWords(filter: WordFilter, text: string): void {
  for (let end = 1; end <= text.length; end++) {
    const endsWord = isWordCharacter(text.charCodeAt(end - 1)) && !isWordCharacter(text.charCodeAt(end));
    if (endsWord) add(filter, hashBefore(text, end));
  }
}

/** Also passes line comments and directives. Negative where only reading from the front could tell them from code. */
function beforeBlanks(text: string, end: number): number {
  for (;;) {
    let hasLineBreak = false;
    for (let code; end > 0 && isBlank((code = text.charCodeAt(end - 1))); end--) hasLineBreak ||= isLineBreak(code);
    const line = hasLineBreak ? lineUpTo(text, end) : '';
    const comment = line.search(/\/\/|^\s*#/);
    if (comment < 0) return end;
    if (line.includes('*/') || /["']/.test(line.slice(0, comment))) return -1;
    end -= line.length - comment;
  }
}

function lineUpTo(text: string, end: number): string {
  let start = end;
  while (start > 0 && end - start < MAX_LINE_LENGTH && !isLineBreak(text.charCodeAt(start - 1))) start--;
  return text.slice(start, end);
}

const isInComment = (text: string, mark: number): boolean => /^\s*\/\/[^*]*$/.test(lineUpTo(text, mark));

const isBlank = (code: number): boolean => code <= 0x20 || code === 0xa0;
const isLineBreak = (code: number): boolean => code === 0x0a || code === 0x0d;

/** Where the brackets that close at `end` open, or `end` for an operator. Undefined if a comment is in the way. */
function openerBefore(text: string, end: number, opener: string): number | undefined {
  const closer = text[end - 1];
  let depth = 0;
  for (let at = end - 1; at >= 0 && at > end - MAX_BRACKETS_LENGTH; at--) {
    const character = text[at];
    if (character === closer) depth++;
    else if (character === opener && --depth === 0) return at;
    else if (character === '/') return undefined;
    else if (character === '=') break;
  }
  return end;
}

export function isWordCharacter(code: number): boolean {
  const letter = code | LOWER_CASE_BIT;
  const isAscii = (letter >= 0x61 && letter <= 0x7a) || (code >= 0x30 && code <= 0x39) || code === 0x5f;
  return isAscii || (code >= 0xaa && code < 0xfeff);
}

/** FNV-1a of the word that ends at an offset, blind to the case of ASCII letters. */
function hashBefore(text: string, end: number): number {
  let hash = 0x811c9dc5 | 0;
  for (let at = end - 1; at >= 0; at--) {
    const code = text.charCodeAt(at);
    if (!isWordCharacter(code)) break;
    hash = Math.imul(hash ^ (code | LOWER_CASE_BIT), 0x01000193);
  }
  return hash ^ (hash >>> 15);
}

/** All three bits of a word lie in one cell, so that a look-up is one memory access. */
const bitsOf = (hash: number) => (1 << hash) | (1 << (hash >>> 5)) | (1 << (hash >>> 10));
const cellOf = (filter: WordFilter, hash: number) => (hash >>> 15) % filter.length;

function add(filter: WordFilter, hash: number): void {
  const cell = cellOf(filter, hash);
  filter[cell] = (filter[cell] ?? 0) | bitsOf(hash);
}
