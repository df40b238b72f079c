import { commands, EventEmitter, Uri, window, type Disposable, type TextDocumentContentProvider } from 'vscode';
import { RetargetableRequest, RetargetingRequest, TargetsRequest } from '../../server/src/lsp/protocol';
import { fileNameOf, messageOf, plain } from './labels';
import { pickProject } from './pick-project';
import { errorItem, pick, type Item } from './picker';
import type { Server } from './server';

export const PREVIEW_SCHEME = 'appcontext-switches-retargeting';

/** Pages that show what another target would change. They follow the workspace while they are open. */
export class RetargetingPreviews implements TextDocumentContentProvider, Disposable {
  private readonly changed = new EventEmitter<Uri>();
  readonly onDidChange = this.changed.event;
  private readonly shown = new Map<string, Uri>();
  private readonly subscription: Disposable;

  constructor(private readonly server: Server) {
    this.subscription = server.onDidChange(() => this.shown.forEach(page => this.changed.fire(page)));
  }

  async preview(resource = window.activeTextEditor?.document.uri): Promise<void> {
    const uris = await this.server.request(RetargetableRequest, { uri: resource?.toString() });
    if (uris.length === 0) void window.showInformationMessage('Open a .NET project to preview its retargeting.');
    const uri = await pickProject('Preview Retargeting', uris);
    const target = uri && (await this.pickTarget(uri));
    if (!uri || !target) return;
    const path = `/${fileNameOf(Uri.parse(uri))} on ${target}.md`;
    const query = new URLSearchParams({ uri, target }).toString();
    await commands.executeCommand('markdown.showPreview', Uri.from({ scheme: PREVIEW_SCHEME, path, query }));
  }

  provideTextDocumentContent(page: Uri): Promise<string> {
    this.shown.set(page.toString(), page);
    const query = new URLSearchParams(page.query);
    const params = { uri: query.get('uri') ?? '', target: query.get('target') ?? '' };
    return this.server.request(RetargetingRequest, params).catch((error: unknown) => `    ${messageOf(error)}`);
  }

  dispose(): void {
    this.subscription.dispose();
    this.changed.dispose();
  }

  private async pickTarget(uri: string): Promise<string | undefined> {
    const usual = await this.server.request(TargetsRequest, { uri });
    const itemOf = (target: string): Item<string> => ({ label: plain(target), answer: target });
    return pick({
      title: `Preview Retargeting of ${fileNameOf(Uri.parse(uri))}`,
      placeholder: 'Choose or type a target framework, such as net8.0',
      itemsFor: async typed => {
        const matching = usual.filter(target => target.includes(typed.toLowerCase()));
        if (matching.length > 0 || typed === '')
          return matching.sort((a, b) => Number(b === typed) - Number(a === typed)).map(itemOf);
        const tried = this.server.request(RetargetingRequest, { uri, target: typed });
        return [await tried.then(() => itemOf(typed), errorItem)];
      },
    });
  }
}
