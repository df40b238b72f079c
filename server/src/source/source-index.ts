import { isFileBasedApp } from './directives';
import { isSourcePath, languageOf } from './languages';
import type { NameArgument, SwitchUse } from './model';
import { extractFacts, type SourceFile } from './outline/extract';
import type { FileFacts } from './outline/facts';
import { findNameArgument } from './resolution/name-argument';
import { Tracer } from './resolution/tracer';
import { hasGlobalUsing, Leads } from './search/leads';
import { hashWord, mayContain, summarize, type WordFilter } from './search/word-filter';
import { inOrder, UseTable } from './use-table';

interface Summary {
  readonly filter: WordFilter;
  readonly isApp: boolean;
  /** How many of the leads the file has been tested for. */
  tested: number;
}

interface Parsed {
  readonly text: string;
  readonly facts: FileFacts;
}

/** Testing a filter takes well under a microsecond a lead. */
const FILTERS_PER_STEP = 500;

/**
 * The switches that a workspace's source files read and set.
 *
 * Every file is read once and leaves a small filter of its words. Only the files that a lead points to are parsed.
 * Tracing those may give new leads, to wrappers and constants, and the filters tell which few files to read again.
 */
export class SourceIndex {
  private readonly unread = new Set<string>();
  private readonly summaries = new Map<string, Summary>();
  private readonly parsed = new Map<string, Parsed>();
  private readonly leads = new Leads();
  private readonly table = new UseTable();
  private tracer = new Tracer([]);
  /** The work under way. A new `settle` goes on with it, or steady typing would keep a trace from ever ending. */
  private round: Generator<void> | undefined;
  /** Counts the changes to `parsed`. */
  private revision = 0;
  private tracedRevision = 0;

  constructor(private readonly read: (path: string) => string | undefined) {
    this.leads.add(this.tracer.leads());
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
    const fork = new SourceIndex(read);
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

  /** The files that call a method of this name, and now and then one that does not. */
  mayCall(method: string): string[] {
    const hash = hashWord(method);
    const paths: string[] = [];
    for (const [path, { filter }] of this.summaries) if (mayContain(filter, hash)) paths.push(path);
    return paths;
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
    const known = this.summaries.get(path);
    this.remove(path);
    if (!file) return;
    const filter = known?.filter ?? summarize(file);
    this.summaries.set(path, { filter, isApp: isFileBasedApp(path, file.text), tested: this.leads.count });
    if (!this.leads.pointTo(file, filter) && !hasGlobalUsing(file)) return;
    this.parsed.set(path, { text: file.text, facts: this.extract(file) });
    this.revision++;
  }

  /** Publishes the uses, unless files have changed meanwhile or new leads call for more of them to be read. */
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
      if (this.leads.mayPointTo(summary.filter, summary.tested)) this.unread.add(path);
      summary.tested = this.leads.count;
      if (++steps % FILTERS_PER_STEP === 0) yield;
    }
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
    return file && this.leads.pointTo(file, summarize(file)) ? this.extract(file) : undefined;
  }

  private extract(file: SourceFile): FileFacts {
    return extractFacts(file, name => this.leads.hasWord(name));
  }
}

function sourceFile(path: string, text: string | undefined): SourceFile | undefined {
  const language = languageOf(path);
  return language && text !== undefined ? { path, language, text } : undefined;
}
