import { Disposable, languages, LanguageStatusSeverity, Uri, window } from 'vscode';
import { StatusRequest } from '../../server/src/lsp/protocol';
import { DOCUMENT_SELECTOR } from './documents';
import { plain } from './labels';
import type { Server } from './server';

/** Shows the project and target that the active file is checked for. Other people's files get no item. */
export class Status implements Disposable {
  readonly item = languages.createLanguageStatusItem('appContextSwitches.target', []);
  private readonly subscriptions: Disposable;

  constructor(private readonly server: Server) {
    this.item.name = 'AppContext Switches';
    const update = () => void this.update();
    this.subscriptions = Disposable.from(
      this.item,
      server.onDidChange(update),
      window.onDidChangeActiveTextEditor(update),
    );
  }

  dispose(): void {
    this.subscriptions.dispose();
  }

  private async update(): Promise<void> {
    const { item, server } = this;
    const document = window.activeTextEditor?.document;
    const isAsked = document && server.isStarted && languages.match(DOCUMENT_SELECTOR, document) > 0;
    const status = isAsked && (await server.request(StatusRequest, { uri: document.uri.toString() }).catch(() => null));
    if (document !== window.activeTextEditor?.document) return;
    item.selector = status ? DOCUMENT_SELECTOR : [];
    if (!status) return;

    const { text, whyUnknown, projectUri } = status;
    item.text = plain(text);
    item.detail = plain(whyUnknown ?? 'Switches');
    item.severity = whyUnknown && projectUri ? LanguageStatusSeverity.Warning : LanguageStatusSeverity.Information;
    item.command = projectUri
      ? { title: 'Open Project', command: 'vscode.open', arguments: [Uri.parse(projectUri)] }
      : undefined;
  }
}
