import { EventEmitter, workspace, type Disposable, type ExtensionContext } from 'vscode';
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  State,
  TransportKind,
  type RequestParam,
  type RequestType,
} from 'vscode-languageclient/node';
import {
  ChangedNotification,
  type CheckScope,
  type InitializationOptions,
  type Settings,
} from '../../server/src/lsp/protocol';
import { DOCUMENT_SELECTOR } from './documents';

const SECTION = 'appContextSwitches';

const currentSettings = (): Settings => ({
  checkScope: workspace.getConfiguration(SECTION).get<CheckScope>('checkScope'),
});

/** The language server, which starts the first time that something needs it. */
export class Server implements Disposable {
  private readonly changed = new EventEmitter<void>();
  /** Effective values may have changed. */
  readonly onDidChange = this.changed.event;
  private languageClient: LanguageClient | undefined;
  private running: Promise<LanguageClient> | undefined;

  constructor(private readonly context: ExtensionContext) {}

  get isStarted(): boolean {
    return this.running !== undefined;
  }

  client(): Promise<LanguageClient> {
    return (this.running ??= this.start());
  }

  async request<Params, Result>(
    type: RequestType<Params, Result, void>,
    params: RequestParam<Params>,
  ): Promise<Result> {
    return (await this.client()).sendRequest(type, params);
  }

  /** Also brings back a server that has crashed or failed to start. */
  async restart(): Promise<void> {
    const start = () => this.start();
    await (this.running = this.stop().then(start, start));
  }

  async stop(): Promise<void> {
    const client = await this.running;
    if (client?.isRunning()) await client.stop();
  }

  dispose(): void {
    this.changed.dispose();
  }

  private async start(): Promise<LanguageClient> {
    const client = (this.languageClient ??= this.createClient());
    await client.start();
    return client;
  }

  private createClient(): LanguageClient {
    const client = new LanguageClient(
      SECTION,
      'AppContext Switches',
      { module: this.context.asAbsolutePath('dist/server.js'), transport: TransportKind.ipc },
      {
        documentSelector: DOCUMENT_SELECTOR,
        initializationOptions: (): InitializationOptions => ({ vscode: true, ...currentSettings() }),
      },
    );
    this.context.subscriptions.push(
      client.onNotification(ChangedNotification, () => this.changed.fire()),
      client.onDidChangeState(({ newState }) => {
        if (newState === State.Running) this.changed.fire();
      }),
      workspace.onDidChangeConfiguration(async change => {
        if (!change.affectsConfiguration(SECTION) || !client.isRunning()) return;
        const settings = { [SECTION]: currentSettings() };
        await client.sendNotification(DidChangeConfigurationNotification.type, { settings });
      }),
    );
    return client;
  }
}
