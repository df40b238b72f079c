import type { Connection, Diagnostic } from 'vscode-languageserver/node';
import type { Client } from './client';
import { isShownByJsonSupport, toLspDiagnostic } from './diagnostics';
import { EntryInProgress } from './entry-in-progress';
import { ChangedNotification } from './protocol';
import type { Session } from './session';

/** Other files are checked again once typing pauses for this long. */
const PAUSE_MS = 150;

/** Decides when diagnostics go to the editor, for open files and for the closed ones that it is told to follow. */
export class Publisher {
  readonly entryInProgress: EntryInProgress;
  /** Files whose findings are shown while they are closed. */
  private readonly followed = new Set<string>();
  /** What was pushed last for each file, so that an unchanged result is not sent again. */
  private readonly pushed = new Map<string, string>();
  private timer: NodeJS.Timeout | undefined;
  /** The one file that has changed since the last refresh, or `all`. */
  private stale: string | undefined;

  constructor(
    private readonly connection: Connection,
    private readonly session: Session,
    private readonly client: Client,
    /** Told whenever the findings of closed files may have changed. */
    private readonly onOutdated: () => void,
  ) {
    this.entryInProgress = new EntryInProgress(session, () => this.refreshSoon());
  }

  get openPaths(): string[] {
    return this.session.open.paths;
  }

  get followedPaths(): string[] {
    return [...this.followed];
  }

  diagnosticsOf(path: string): Diagnostic[] {
    const { session } = this;
    try {
      const languageId = this.client.isVsCode ? session.open.documentAt(path)?.languageId : undefined;
      const all = this.entryInProgress.without(path, session.service.diagnostics(path) ?? []);
      const shown = all.filter(diagnostic => !isShownByJsonSupport(languageId, diagnostic));
      return shown.map(diagnostic => toLspDiagnostic(session, this.client, path, diagnostic));
    } catch (error) {
      this.connection.console.error(
        `Checking ${path} failed: ${error instanceof Error ? String(error.stack) : String(error)}`,
      );
      return [];
    }
  }

  /** A document was opened, edited or closed. */
  documentChanged(path: string, uri: string): void {
    const isOpen = this.session.open.documentAt(path) !== undefined;
    if (isOpen && !this.client.pullsDiagnostics) this.send(path, this.diagnosticsOf(path), uri);
    else this.update(path, uri);
    this.refreshSoon(path);
  }

  /** Shows a file's findings although it is not open. Returns their number. */
  follow(path: string): number {
    const count = this.diagnosticsOf(path).length;
    if (count > 0) this.followed.add(path);
    this.update(path);
    return count;
  }

  unfollow(path: string): void {
    this.followed.delete(path);
    this.update(path);
  }

  /** `edited` has been dealt with already. Without it, any file's findings may have changed. */
  refreshSoon(edited?: string): void {
    this.stale = edited !== undefined && (this.stale ?? edited) === edited ? edited : 'all';
    this.onOutdated();
    if (this.timer) this.timer.refresh();
    else this.timer = setTimeout(() => this.refresh(), PAUSE_MS).unref();
  }

  private refresh(): void {
    const { connection, client, session, stale } = this;
    this.stale = undefined;
    const others = session.open.paths.filter(path => path !== stale);
    for (const path of others) this.update(path);

    const ignore = () => undefined;
    if (others.length > 0 && client.pullsDiagnostics && client.refreshesDiagnostics)
      connection.languages.diagnostics.refresh().catch(ignore);
    if (others.length > 0 && client.refreshesInlayHints) connection.languages.inlayHint.refresh().catch(ignore);
    if (client.isVsCode) void connection.sendNotification(ChangedNotification);
  }

  private update(path: string, uri = this.session.uriOf(path)): void {
    const isOpen = this.session.open.documentAt(path) !== undefined;
    const diagnostics = (isOpen ? !this.client.pullsDiagnostics : this.followed.has(path))
      ? this.diagnosticsOf(path)
      : [];
    if (JSON.stringify(diagnostics) !== (this.pushed.get(path) ?? '[]')) this.send(path, diagnostics, uri);
  }

  private send(path: string, diagnostics: Diagnostic[], uri: string): void {
    this.pushed.set(path, JSON.stringify(diagnostics));
    void this.connection.sendDiagnostics({ uri, version: this.session.open.documentAt(path)?.version, diagnostics });
  }
}
