import {
  TextDocumentSyncKind,
  type Connection,
  type InitializeParams,
  type InitializeResult,
} from 'vscode-languageserver/node';
import { displayName, name, version } from '../../../package.json';
import type { Host, PackageHost } from '../service';
import { BackgroundCheck } from './background-check';
import { clientOf } from './client';
import { CODE_ACTION_KINDS, handleCodeActions } from './handlers/code-actions';
import { handleCommands } from './handlers/commands';
import { handleCompletion, TRIGGER_CHARACTERS } from './handlers/completion';
import { handleInformation } from './handlers/information';
import { handleNavigation } from './handlers/navigation';
import { handleOverview } from './handlers/overview';
import { handleSynchronization } from './handlers/synchronization';
import { Indexer, type Work } from './indexer';
import type { Settings } from './protocol';
import { Publisher } from './publisher';
import type { StampedFiles } from './seen-files';
import { Session } from './session';
import { holdRoot } from './uris';

const HANDLERS = [
  handleSynchronization,
  handleCompletion,
  handleInformation,
  handleCodeActions,
  handleNavigation,
  handleCommands,
  handleOverview,
];

/** The editor names the roots. */
export type ServerHost = Omit<Host, 'roots'> & { readonly files: StampedFiles };

export function startServer(connection: Connection, host: ServerHost): void {
  connection.onInitialize(params => initialize(connection, host, params));
  connection.listen();
}

function initialize(connection: Connection, host: ServerHost, params: InitializeParams): InitializeResult {
  const client = clientOf(params);
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- some editors send nothing else
  const roots = params.workspaceFolders?.map(folder => folder.uri) ?? (params.rootUri ? [params.rootUri] : []);
  let scanned = 0;
  const packages: PackageHost | undefined = host.packages && {
    ...host.packages,
    onScanQueued: () => scanner.update(),
    onProgress: (done, total) => (scanned = Math.floor((100 * done) / total)),
  };
  const session = new Session({ ...host, packages, roots: roots.map(holdRoot) });
  const { service } = session;
  const publisher = new Publisher(connection, session, client, () => background.schedule());
  const inBackground = (work: Work) => new Indexer(connection, work, () => publisher.refreshSoon());
  const indexer = inBackground({
    title: 'reading source code',
    isNeeded: service.needsIndexing,
    steps: () => service.index(),
  });
  const scanner = inBackground({
    title: 'reading packages',
    isNeeded: service.needsScanning,
    steps: () => service.scan(),
    percentage: () => scanned,
  });
  const background: BackgroundCheck = new BackgroundCheck(service, indexer, publisher, error =>
    connection.console.error(`Checking the workspace failed: ${String(error)}`),
  );
  background.configure(params.initializationOptions as Settings | undefined);
  connection.onDidChangeConfiguration(({ settings }) =>
    background.configure((settings as { appContextSwitches?: Settings } | null)?.appContextSwitches),
  );
  for (const handle of HANDLERS) handle({ connection, client, service, session, indexer, scanner, publisher });
  const folders = service.roots().join(', ') || 'no folder';
  connection.console.info(`${displayName} ${version} started on Node ${process.versions.node}, for ${folders}.`);

  return {
    serverInfo: { name, version },
    capabilities: {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, willSave: true, save: true },
      diagnosticProvider: client.pullsDiagnostics
        ? { identifier: name, interFileDependencies: true, workspaceDiagnostics: false }
        : undefined,
      completionProvider: { triggerCharacters: TRIGGER_CHARACTERS, resolveProvider: true },
      hoverProvider: true,
      inlayHintProvider: true,
      codeActionProvider: { codeActionKinds: CODE_ACTION_KINDS },
      definitionProvider: true,
      referencesProvider: true,
      documentSymbolProvider: { label: 'AppContext Switches' },
      workspaceSymbolProvider: true,
      renameProvider: { prepareProvider: true },
      workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
    },
  };
}
