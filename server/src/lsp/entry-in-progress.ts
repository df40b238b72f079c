import type { Completions, Diagnostic } from '../service';
import { applyEdits } from '../text/edit';
import { overlaps, type Span } from '../text/span';
import type { Session } from './session';

/** The protocol does not say when the user has left, so the findings come back after this long at the latest. */
const PATIENCE_MS = 15_000;

interface Place {
  readonly path: string;
  /** The text before the entry, without and with the edits that come with a suggestion. */
  readonly heads: readonly string[];
  readonly tail: string;
  readonly trailing: string;
}

/** The entry for which completion was last asked. Its findings are held back while it is unfinished. */
export class EntryInProgress {
  private place: Place | undefined;
  private timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly session: Session,
    /** Told when a file's findings may have changed although its text has not. */
    private readonly onChanged: () => void,
  ) {}

  begin(path: string, { span, edits = [], trailing = '' }: Completions): void {
    const text = this.textOf(path) ?? '';
    const head = text.slice(0, span.start);
    const isSame = this.place?.path === path && this.place.heads[0] === head;
    this.place = { path, heads: [head, applyEdits(head, edits)], tail: text.slice(span.end), trailing };
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.end(), PATIENCE_MS).unref();
    if (!isSame) this.onChanged();
  }

  end(): void {
    if (!this.place) return;
    this.place = undefined;
    clearTimeout(this.timer);
    this.onChanged();
  }

  /** Editors ask for code actions wherever the cursor goes, which is the only sign that it has moved. */
  cursorMoved(path: string, selection: Span): void {
    const entry = this.entryIn(path);
    if (!entry || !overlaps(entry, selection)) this.end();
  }

  /** Those of a file's diagnostics that are not about the entry. */
  without(path: string, diagnostics: readonly Diagnostic[]): readonly Diagnostic[] {
    const entry = diagnostics.length > 0 ? this.entryIn(path) : undefined;
    return entry ? diagnostics.filter(each => !this.session.service.isAboutEntry(path, entry, each)) : diagnostics;
  }

  /** Undefined once the entry is whole, or the text around it has changed. */
  private entryIn(path: string): Span | undefined {
    const text = this.place?.path === path ? this.textOf(path) : undefined;
    if (!this.place || text === undefined) return undefined;
    const { heads, tail, trailing } = this.place;
    if (!text.endsWith(tail) || !heads.some(head => text.startsWith(head))) return undefined;
    const cursor = text.length - tail.length - (text.endsWith(trailing + tail) ? trailing.length : 0);
    return this.session.service.unfinishedEntryAt(path, cursor);
  }

  private textOf(path: string): string | undefined {
    return this.session.open.documentAt(path) && this.session.service.textOf(path);
  }
}
