import { EventEmitter, type Disposable, type ExtensionContext } from 'vscode';
import { LanguageClient, TransportKind } from 'vscode-languageclient/node';
import { METHODS, type InitializationOptions } from '../../server/src/lsp/protocol';
import { DOCUMENT_SELECTOR } from './documents';

/** The language server, which starts the first time that something needs it. */
export class Server implements Disposable {
  private readonly changed = new EventEmitter<void>();
  /** Effective values may have changed. */
  readonly onDidChange = this.changed.event;
  private starting: Promise<LanguageClient> | undefined;

  constructor(private readonly context: ExtensionContext) {}

  get isStarted(): boolean {
    return this.starting !== undefined;
  }

  client(): Promise<LanguageClient> {
    return (this.starting ??= this.start());
  }

  async request<Result>(method: string, params: object = {}): Promise<Result> {
    return (await this.client()).sendRequest<Result>(method, params);
  }

  async stop(): Promise<void> {
    await (await this.starting)?.stop();
  }

  dispose(): void {
    this.changed.dispose();
  }

  private async start(): Promise<LanguageClient> {
    const initializationOptions: InitializationOptions = { vscode: true };
    const client = new LanguageClient(
      'appContextSwitches',
      'AppContext Switches',
      { module: this.context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc },
      { documentSelector: DOCUMENT_SELECTOR, initializationOptions },
    );
    client.onNotification(METHODS.changed, () => this.changed.fire());
    await client.start();
    return client;
  }
}
