import type { Connection, Diagnostic } from 'vscode-languageserver/node';
import type { Client } from './client';
import { isShownByJsonSupport, toLspDiagnostic } from './diagnostics';
import { ChangedNotification } from './protocol';
import type { Session } from './session';

/** Other files are checked again once typing pauses for this long. */
const PAUSE_MS = 150;

/** Decides when diagnostics go to the editor, for open files and for those that Check Workspace found. */
export class Publisher {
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
  ) {}

  diagnosticsOf(path: string): Diagnostic[] {
    const { session } = this;
    try {
      const languageId = this.client.isVsCode ? session.open.documentAt(path)?.languageId : undefined;
      const all = session.service.diagnostics(path) ?? [];
      const shown = all.filter(diagnostic => !isShownByJsonSupport(languageId, diagnostic));
      return shown.map(diagnostic => toLspDiagnostic(session, path, diagnostic));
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

  /** Shows a file's findings although it is not open, and keeps them current. Returns their number. */
  follow(path: string): number {
    const count = this.diagnosticsOf(path).length;
    if (count > 0) this.followed.add(path);
    this.update(path);
    return count;
  }

  /** `edited` has been dealt with already. Without it, any file's findings may have changed. */
  refreshSoon(edited?: string): void {
    this.stale = edited !== undefined && (this.stale ?? edited) === edited ? edited : 'all';
    if (this.timer) this.timer.refresh();
    else this.timer = setTimeout(() => this.refresh(), PAUSE_MS).unref();
  }

  private refresh(): void {
    const { connection, client, session, stale } = this;
    this.stale = undefined;
    const others = session.open.paths.filter(path => path !== stale);
    // A broken configuration changes what every file shows, so it must be seen even if nobody opens it.
    for (const path of session.service.brokenConfigurations(session.open.paths)) this.followed.add(path);
    for (const path of new Set([...others, ...this.followed])) this.update(path);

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
