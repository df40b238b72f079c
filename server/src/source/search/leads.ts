import { cached } from '../../collections/caching';
import { fold, languageOf } from '../languages';
import type { SourceFile } from '../outline/extract';
import { hashWord, isWordCharacter, mayContain, type WordFilter } from './word-filter';

/** A reason to parse a file: it may call a routine that handles switches, or declare a constant that names one. */
export interface Lead {
  readonly word: string;
  /** The file must also mention one of these types, unless there are none. */
  readonly owners: readonly string[];
  /** The word names a routine, so a parsed file's facts must keep the calls to it. */
  readonly isCallee?: boolean;
}

export function leadToCallsOf(method: string): Lead {
  const [type = '', word = ''] = method.split('.');
  return { word, owners: [type] };
}

/** What later leads are sought in: a file's text, or a filter of its words. */
export type Kept = string | WordFilter;

/** Arguments, a value, type arguments or accessors, or a comment or directive that may stand before them. */
const CALLED_OR_ASSIGNED = /\s*[(=<{/#]/y;

/** Some leads, to be sought together. */
export class Search {
  private readonly leads: readonly (Lead & { readonly hash: number })[];
  /** Every file that a lead points to has one of these words, and few others do. */
  private readonly telltale: RegExp;
  private readonly telltaleInAnyCase: RegExp;

  constructor(leads: readonly Lead[]) {
    this.leads = leads.map(lead => ({ ...lead, hash: hashWord(lead.word) }));
    const words = new Set(leads.flatMap(({ word, owners }) => (owners.length > 0 ? owners : [word])));
    this.telltale = new RegExp(Array.from(words, word => word.replace(/\W/g, '\\$&')).join('|'));
    this.telltaleInAnyCase = new RegExp(this.telltale, 'i');
  }

  /** A quick test that rules out most files. */
  mayPointTo(path: string, kept: Kept): boolean {
    if (typeof kept !== 'string') return this.leads.some(({ hash }) => mayContain(kept, hash));
    if (languageOf(path) === 'csharp') return this.telltale.test(kept);
    return this.telltaleInAnyCase.test(kept) || this.telltaleInAnyCase.test(path);
  }

  pointsTo({ path, language, text }: SourceFile): boolean {
    const folded = fold(language, text);
    const known = new Map<string, boolean>();
    const mentions = (word: string) => cached(known, word, () => hasWholeWord(folded, fold(language, word)));
    // An F# file can be a module by its name alone.
    const hasOwner = (owner: string) =>
      mentions(owner) || (language === 'fsharp' && hasWholeWord(path.toLowerCase(), owner.toLowerCase()));
    const hasName = (word: string) =>
      language === 'csharp' ? hasWholeWord(text, word, CALLED_OR_ASSIGNED) : mentions(word);
    return this.leads.some(({ word, owners }) => (owners.length === 0 || owners.some(hasOwner)) && hasName(word));
  }
}

/** All leads so far. They are only ever added, so a count says which of them a file has been tested for. */
export class Leads {
  private readonly leads: Lead[] = [];
  private readonly keys = new Set<string>();
  private readonly callees = new Set<string>();
  private readonly searches = new Map<number, Search>();

  get all(): readonly Lead[] {
    return this.leads;
  }

  get count(): number {
    return this.leads.length;
  }

  add(leads: Iterable<Lead>): void {
    for (const lead of leads) {
      const key = [lead.word, lead.isCallee, ...lead.owners].join(' ');
      if (this.keys.has(key)) continue;
      this.keys.add(key);
      if (lead.isCallee) this.callees.add(lead.word.toLowerCase());
      this.leads.push(lead);
      this.searches.clear();
    }
  }

  hasCallee(lowerCaseName: string): boolean {
    return this.callees.has(lowerCaseName);
  }

  /** The search for all but the first `tested` leads. */
  after(tested: number): Search {
    return cached(this.searches, tested, () => new Search(this.leads.slice(tested)));
  }
}

/** Such a file changes what names mean in others. Global usings come before any namespace. */
export function hasGlobalUsing({ text }: SourceFile): boolean {
  const end = text.indexOf('\nnamespace ');
  return /global\s+using\s/.test(end < 0 ? text : text.slice(0, end));
}

/** `follower` is a sticky pattern for what must come after the word. */
function hasWholeWord(text: string, word: string, follower?: RegExp): boolean {
  if (word === '') return false;
  for (let at = text.indexOf(word); at >= 0; at = text.indexOf(word, at + word.length)) {
    const end = at + word.length;
    if (isWordCharacter(text.charCodeAt(at - 1)) || isWordCharacter(text.charCodeAt(end))) continue;
    if (follower) follower.lastIndex = end;
    if (follower?.test(text) ?? true) return true;
  }
  return false;
}
