import type { SourceFile } from '../outline/extract';

/** A Bloom filter of the names that a file calls with arguments or gives a string value, in any letter case. */
export type WordFilter = Uint32Array;

/** About 25 bits a distinct name in ordinary code, so that few look-ups in a thousand are false alarms. */
const CHARACTERS_PER_CELL = 128;
const MIN_CELLS = 8;
const MAX_TYPE_ARGUMENTS_LENGTH = 100;
const GETTER = '{ get; }';
const LOWER_CASE_BIT = 0x20;

/** This runs on every file of the workspace, so it works on character codes and allocates only the filter. */
export function summarize({ language, text }: SourceFile): WordFilter {
  const filter = new Uint32Array(MIN_CELLS + Math.floor(text.length / CHARACTERS_PER_CELL));
  if (language === 'csharp') {
    addCalledNames(filter, text);
    addStringNames(filter, text);
  } else {
    // Neither a call in F# nor a constant in Visual Basic has a mark right behind its name.
    addAllWords(filter, text);
  }
  return filter;
}

export const hashWord = (word: string): number => hashBefore(word, word.length);

export function mayContain(filter: WordFilter, hash: number): boolean {
  const bits = bitsOf(hash);
  return ((filter[cellOf(filter, hash)] ?? 0) & bits) === bits;
}

function addCalledNames(filter: WordFilter, text: string): void {
  for (let mark = text.indexOf('('); mark >= 0; mark = text.indexOf('(', mark + 1)) {
    const hasArguments = text[mark + 1] !== ')';
    if (hasArguments) add(filter, hashBefore(text, beforeTypeArguments(text, beforeBlanks(text, mark))));
  }
}

/** Adds the names in `string A = "", B = "";`, `string? A => "";` and `string A { get; } = "";`. */
function addStringNames(filter: WordFilter, text: string): void {
  let declarationEnd = 0;
  for (let mark = text.indexOf('='); mark >= 0; mark = text.indexOf('=', mark + 1)) {
    let end = beforeBlanks(text, mark);
    if (text[end - 1] === '}' && text.endsWith(GETTER, end)) end = beforeBlanks(text, end - GETTER.length);
    if (mark > declarationEnd && followsStringType(text, end)) {
      const semicolon = text.indexOf(';', mark);
      declarationEnd = semicolon < 0 ? text.length : semicolon;
    }
    if (mark < declarationEnd) add(filter, hashBefore(text, end));
  }
}

function followsStringType(text: string, nameEnd: number): boolean {
  let start = nameEnd;
  while (isWordCharacter(text.charCodeAt(start - 1)) || text[start - 1] === '@') start--;
  const typeEnd = beforeBlanks(text, start);
  return text.endsWith('tring', text[typeEnd - 1] === '?' ? typeEnd - 1 : typeEnd);
}

function addAllWords(filter: WordFilter, text: string): void {
  for (let end = 1; end <= text.length; end++) {
    const endsWord = isWordCharacter(text.charCodeAt(end - 1)) && !isWordCharacter(text.charCodeAt(end));
    if (endsWord) add(filter, hashBefore(text, end));
  }
}

function beforeBlanks(text: string, end: number): number {
  while (end > 0 && text.charCodeAt(end - 1) <= 0x20) end--;
  return end;
}

function beforeTypeArguments(text: string, end: number): number {
  if (text[end - 1] !== '>') return end;
  let depth = 0;
  for (let at = end - 1; at >= 0 && at > end - MAX_TYPE_ARGUMENTS_LENGTH; at--) {
    if (text[at] === '>') depth++;
    else if (text[at] === '<' && --depth === 0) return at;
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
