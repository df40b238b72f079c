import type { Language } from '../languages';
import { findGroups } from './brackets';
import { lex } from './lexer';
import type { Token } from './token';

/** Token indices. The end is exclusive. */
export interface Range {
  readonly from: number;
  readonly to: number;
}

/** Something read from the tokens, and the index behind it. */
export interface Read<T> {
  readonly value: T;
  readonly next: number;
}

const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}', '<': '>' };

/** A file's tokens, safe to look at beyond either end. */
export class Tokens {
  readonly length: number;
  private readonly tokens: readonly Token[];
  private readonly groups: ReadonlyMap<number, number>;
  private readonly end: Token;

  constructor(
    readonly language: Language,
    readonly text: string,
  ) {
    this.tokens = lex(language, text).tokens;
    this.length = this.tokens.length;
    this.groups = findGroups(language, this.tokens);
    this.end = {
      kind: 'end',
      start: text.length,
      end: text.length,
      text: '',
      key: '',
      indent: 0,
      guarded: false,
      docComment: undefined,
      quoted: undefined,
    };
  }

  at(index: number): Token {
    return this.tokens[index] ?? this.end;
  }

  key(index: number): string {
    return this.at(index).key;
  }

  isWord(index: number): boolean {
    return this.at(index).kind === 'word';
  }

  isDot(index: number): boolean {
    const key = this.key(index);
    return key === '.' || key === '?.' || key === '::';
  }

  /** The index behind a token, or behind the whole group that it opens. */
  after(index: number): number {
    const end = this.groups.get(index);
    if (end === undefined) return index + 1;
    return this.key(end) === CLOSERS[this.key(index)] ? end + 1 : end;
  }

  /** What a group holds, divided at its own commas. */
  items(opener: number): Range[] {
    return this.split({ from: opener + 1, to: this.groups.get(opener) ?? opener });
  }

  split({ from, to }: Range): Range[] {
    const items: Range[] = [];
    while (from < to) {
      const comma = this.find({ from, to }, ',') ?? to;
      items.push({ from, to: comma });
      from = comma + 1;
    }
    return items;
  }

  /** The first of some keys in a range, outside the groups within it. */
  find({ from, to }: Range, ...keys: string[]): number | undefined {
    for (let index = from; index < to; index = this.after(index)) if (keys.includes(this.key(index))) return index;
    return undefined;
  }

  /** A dotted name such as `global::System.Lazy<T>.Value`, without `global` and type arguments. Empty if there is none. */
  path(from: number): Read<string[]> {
    const value: string[] = [];
    let next = from;
    for (let word = from; this.isWord(word); word = next + 1) {
      if (word > from || this.key(word) !== 'global' || !this.isDot(word + 1)) value.push(this.at(word).text);
      next = this.afterTypeArguments(word + 1);
      if (!this.isDot(next)) break;
    }
    return { value, next };
  }

  private afterTypeArguments(index: number): number {
    const key = this.key(index);
    const opens = this.language === 'visual-basic' ? key === '(' && this.key(index + 1) === 'of' : key === '<';
    return opens && this.groups.has(index) ? this.after(index) : index;
  }
}
