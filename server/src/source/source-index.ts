import { isFileBasedApp } from './directives';
import { isSourcePath, languageOf } from './languages';
import type { NameArgument, SwitchUse } from './model';
import { extractFacts, type SourceFile } from './outline/extract';
import type { FileFacts } from './outline/facts';
import { findNameArgument } from './resolution/name-argument';
import { Tracer } from './resolution/tracer';
import { hasGlobalUsing, Leads, leadToCallsOf, type Kept, type Search } from './search/leads';
import { summarize } from './search/word-filter';
import { inOrder, UseTable } from './use-table';

export interface IndexOptions {
  /** Static methods, as `Type.Method`, whose callers are of interest though they name no switch. */
  readonly watched?: readonly string[];
  /** How many characters to keep as they are. A filter is far smaller, but slow to make. */
  readonly roomForTexts?: number;
}

interface Summary {
  readonly kept: Kept;
  readonly isApp: boolean;
  /** How many of the leads the file has been tested for. */
  tested: number;
}

interface Parsed {
  readonly text: string;
  readonly facts: FileFacts;
  /** The callees whose calls were left out of the facts, in lower case. */
  readonly skipped: readonly string[];
}

/** Testing a filter takes well under a microsecond a lead. */
const FILES_PER_STEP = 500;

/**
 * The switches that a workspace's source files read and set.
 *
 * Every file is read once, and only those that a lead points to are parsed. Tracing them may give new leads, to wrappers
 * and constants, and what was kept of each file tells which few to look at again.
 */
export class SourceIndex {
  private readonly unread = new Set<string>();
  private readonly summaries = new Map<string, Summary>();
  private readonly parsed = new Map<string, Parsed>();
  private readonly leads = new Leads();
  private readonly table = new UseTable();
  private readonly watched: readonly string[];
  private roomForTexts: number;
  private tracer = new Tracer([]);
  /** The work under way. A new `settle` goes on with it, or steady typing would keep a trace from ever ending. */
  private round: Generator<void> | undefined;
  /** Counts the changes to `parsed`. */
  private revision = 0;
  private tracedRevision = 0;

  constructor(
    private readonly read: (path: string) => string | undefined,
    { watched = [], roomForTexts = 0 }: IndexOptions = {},
  ) {
    this.watched = watched;
    this.roomForTexts = roomForTexts;
    this.leads.add(this.tracer.leads());
    this.leads.add(watched.map(leadToCallsOf));
  }

  /** Marks a file as added or changed. */
  update(path: string): void {
    this.summaries.delete(path);
    if (isSourcePath(path)) this.unread.add(path);
  }

  remove(path: string): void {
    this.unread.delete(path);
    this.summaries.delete(path);
    if (this.parsed.delete(path)) this.revision++;
  }

  /** An index that starts from all that this one knows, and goes its own way. */
  fork(read: (path: string) => string | undefined): SourceIndex {
    const fork = new SourceIndex(read, { watched: this.watched });
    for (const path of this.unread) fork.unread.add(path);
    for (const [path, summary] of this.summaries) fork.summaries.set(path, { ...summary });
    for (const [path, parsed] of this.parsed) fork.parsed.set(path, parsed);
    fork.leads.add(this.leads.all);
    fork.table.replace(this.table.all);
    fork.tracer = this.tracer;
    fork.revision = this.revision;
    fork.tracedRevision = this.tracedRevision;
    return fork;
  }

  get settled(): boolean {
    return this.unread.size === 0 && this.tracedRevision === this.revision;
  }

  /** Does the pending work in short steps. Files may be updated and removed between them. */
  *settle(): Generator<void> {
    while (!this.settled) {
      this.round ??= this.scanAndTrace();
      if (this.round.next().done) this.round = undefined;
      else yield;
    }
  }

  /** As of the last completed `settle`. The array stays the same object until its content changes. */
  get uses(): readonly SwitchUse[] {
    return this.table.all;
  }

  usesIn(path: string): readonly SwitchUse[] {
    return this.table.in(path);
  }

  isFileBasedApp(path: string): boolean {
    return this.summaries.get(path)?.isApp ?? false;
  }

  /** The files that name one of the watched methods. */
  get callersOfWatched(): string[] {
    return [...this.parsed]
      .filter(([, { text }]) => this.watched.some(method => text.includes(method)))
      .map(([path]) => path);
  }

  /** The uses in a text that the index may not have seen, given the constants and wrappers it knows so far. */
  usesInText(path: string, text: string): readonly SwitchUse[] {
    return inOrder(this.traceText(path, text)?.uses() ?? []);
  }

  nameArgumentAt(path: string, text: string, offset: number): NameArgument | undefined {
    return findNameArgument(this.traceText(path, text)?.hits ?? [], text, offset);
  }

  private *scanAndTrace(): Generator<void> {
    for (const path of this.unread) {
      this.scan(path);
      yield;
    }
    if (this.tracedRevision !== this.revision) yield* this.trace();
  }

  private scan(path: string): void {
    const file = sourceFile(path, this.read(path));
    this.remove(path);
    if (!file) return;
    const kept = this.keep(file);
    const search = this.leads.after(0);
    this.summaries.set(path, { kept, isApp: isFileBasedApp(path, file.text), tested: this.leads.count });
    if ((search.mayPointTo(path, kept) && search.pointsTo(file)) || hasGlobalUsing(file)) this.include(file);
  }

  private keep(file: SourceFile): Kept {
    if (file.text.length >= this.roomForTexts) return summarize(file);
    this.roomForTexts -= file.text.length;
    return file.text;
  }

  private include(file: SourceFile): void {
    this.parsed.set(file.path, this.parse(file));
    this.revision++;
  }

  /** Publishes the uses, unless files have changed meanwhile or new leads have brought in more. */
  private *trace(): Generator<void> {
    const { revision } = this;
    const tracer = new Tracer(Array.from(this.parsed.values(), ({ facts }) => facts));
    yield* tracer.run();
    this.leads.add(tracer.leads());
    yield* this.followLeads();
    if (this.unread.size > 0 || revision !== this.revision) return;
    this.tracer = tracer;
    this.table.replace(tracer.uses());
    this.tracedRevision = revision;
  }

  private *followLeads(): Generator<void> {
    let steps = 0;
    for (const [path, summary] of this.summaries) {
      if (summary.tested === this.leads.count) continue;
      const file = this.toParseFor(this.leads.after(summary.tested), path, summary.kept);
      summary.tested = this.leads.count;
      if (file) this.include(file);
      if (file || ++steps % FILES_PER_STEP === 0) yield;
    }
  }

  /** The file, if new leads point to it, or to calls that were skipped when it was parsed. */
  private toParseFor(search: Search, path: string, kept: Kept): SourceFile | undefined {
    const known = this.parsed.get(path);
    if (known) return known.skipped.some(name => this.leads.hasCallee(name)) ? sourceFile(path, known.text) : undefined;
    if (!search.mayPointTo(path, kept)) return undefined;
    const file = sourceFile(path, typeof kept === 'string' ? kept : this.read(path));
    return file && search.pointsTo(file) ? file : undefined;
  }

  private traceText(path: string, text: string): Tracer | undefined {
    const facts = this.factsOf(path, text);
    if (!facts) return undefined;
    const tracer = new Tracer([facts], this.tracer);
    for (const steps = tracer.run(); !steps.next().done;);
    return tracer;
  }

  private factsOf(path: string, text: string): FileFacts | undefined {
    const known = this.parsed.get(path);
    if (this.settled && known?.text === text) return known.facts;
    const file = sourceFile(path, text);
    return file && this.leads.after(0).pointsTo(file) ? this.parse(file).facts : undefined;
  }

  private parse(file: SourceFile): Parsed {
    const skipped = new Set<string>();
    const facts = extractFacts(file, name => {
      if (!this.leads.hasCallee(name)) skipped.add(name);
      return !skipped.has(name);
    });
    return { text: file.text, facts, skipped: [...skipped] };
  }
}

function sourceFile(path: string, text: string | undefined): SourceFile | undefined {
  const language = languageOf(path);
  return language && text !== undefined ? { path, language, text } : undefined;
}
