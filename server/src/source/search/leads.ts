import { fold } from '../languages';
import type { SourceFile } from '../outline/extract';
import { hashWord, isWordCharacter, mayContain, type WordFilter } from './word-filter';

/** A reason to parse a file: it may call a routine that handles switches, or declare a constant that names one. */
export interface Lead {
  readonly word: string;
  /** The file must also mention one of these types, unless there are none. */
  readonly owners: readonly string[];
}

/** All leads so far. They are only ever added, so a count says which of them a file has been tested for. */
export class Leads {
  private readonly leads: (Lead & { readonly hash: number })[] = [];
  private readonly keys = new Set<string>();
  private readonly words = new Set<string>();

  get all(): readonly Lead[] {
    return this.leads;
  }

  get count(): number {
    return this.leads.length;
  }

  add(leads: Iterable<Lead>): void {
    for (const lead of leads) {
      const key = [lead.word, ...lead.owners].join(' ');
      if (this.keys.has(key)) continue;
      this.keys.add(key);
      this.words.add(lead.word.toLowerCase());
      this.leads.push({ ...lead, hash: hashWord(lead.word) });
    }
  }

  hasWord(lowerCaseWord: string): boolean {
    return this.words.has(lowerCaseWord);
  }

  /** Whether a lead beyond the first `tested` ones may point to a file, judging by its filter alone. */
  mayPointTo(filter: WordFilter, tested: number): boolean {
    return this.leads.some(({ hash }, index) => index >= tested && mayContain(filter, hash));
  }

  pointTo({ path, language, text }: SourceFile, filter: WordFilter): boolean {
    const likely = this.leads.filter(({ hash }) => mayContain(filter, hash));
    if (likely.length === 0) return false;
    const folded = fold(language, text);
    const mentions = (word: string) => hasWholeWord(folded, fold(language, word));
    // An F# file can be a module by its name alone.
    const hasOwner = (owner: string) =>
      mentions(owner) || (language === 'fsharp' && hasWholeWord(path.toLowerCase(), owner.toLowerCase()));
    return likely.some(({ word, owners }) => (owners.length === 0 || owners.some(hasOwner)) && mentions(word));
  }
}

/** Such a file changes what names mean in others. Global usings come before any namespace. */
export function hasGlobalUsing({ text }: SourceFile): boolean {
  const end = text.indexOf('\nnamespace ');
  return /global\s+using\s/.test(end < 0 ? text : text.slice(0, end));
}

function hasWholeWord(text: string, word: string): boolean {
  if (word === '') return false;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    if (!isWordCharacter(text.charCodeAt(at - 1)) && !isWordCharacter(text.charCodeAt(at + word.length))) return true;
  }
  return false;
}
