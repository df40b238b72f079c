import { cached } from '../../collections/caching';
import { fold, languageOf } from '../languages';
import type { SourceFile } from '../outline/extract';
import { hashWord, isWordCharacter, mayContain, summarize, type WordFilter } from './word-filter';

/** A reason to parse a file: it may call a routine that handles switches, or declare a constant that names one. */
export interface Lead {
  readonly word: string;
  /** The file must also mention one of these types, unless there are none. */
  readonly owners: readonly string[];
}

/** What later leads are sought in: a file's text, or a filter of its words. */
export type Kept = string | WordFilter;

/** Some leads, to be sought together. */
export class Search {
  private readonly leads: readonly (Lead & { readonly hash: number })[];
  /** Every C# text that a lead points to matches, and few others do. */
  private readonly telltale: RegExp;

  constructor(leads: readonly Lead[]) {
    this.leads = leads.map(lead => ({ ...lead, hash: hashWord(lead.word) }));
    const words = new Set(leads.flatMap(({ word, owners }) => (owners.length > 0 ? owners : [word])));
    this.telltale = new RegExp(Array.from(words, word => word.replace(/\W/g, '\\$&')).join('|'));
  }

  /** A quick test that rules out most files. */
  mayPointTo(path: string, kept: Kept): boolean {
    if (typeof kept !== 'string') return this.leads.some(({ hash }) => mayContain(kept, hash));
    return this.telltale.test(kept) || languageOf(path) !== 'csharp';
  }

  pointsTo(file: SourceFile): boolean {
    const mentioned = this.leads.filter(mentionTestOf(file));
    const filter = mentioned.length > 0 && summarize(file);
    return filter && mentioned.some(({ hash }) => mayContain(filter, hash));
  }
}

/** All leads so far. They are only ever added, so a count says which of them a file has been tested for. */
export class Leads {
  private readonly leads: Lead[] = [];
  private readonly keys = new Set<string>();
  private readonly words = new Set<string>();
  private readonly searches = new Map<number, Search>();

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
      this.leads.push(lead);
      this.searches.clear();
    }
  }

  hasWord(lowerCaseWord: string): boolean {
    return this.words.has(lowerCaseWord);
  }

  /** The search for all but the first `tested` leads. */
  after(tested: number): Search {
    return cached(this.searches, tested, () => new Search(this.leads.slice(tested)));
  }
}

function mentionTestOf({ path, language, text }: SourceFile): (lead: Lead) => boolean {
  const folded = fold(language, text);
  const known = new Map<string, boolean>();
  const mentions = (word: string) => cached(known, word, () => hasWholeWord(folded, fold(language, word)));
  // An F# file can be a module by its name alone.
  const hasOwner = (owner: string) =>
    mentions(owner) || (language === 'fsharp' && hasWholeWord(path.toLowerCase(), owner.toLowerCase()));
  return ({ word, owners }) => (owners.length === 0 || owners.some(hasOwner)) && mentions(word);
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
