import { TextDocument } from 'vscode-languageserver-textdocument';
import {
  DocumentDiagnosticReportKind,
  FileChangeType,
  TextDocumentSaveReason,
  TextDocuments,
} from 'vscode-languageserver/node';
import type { Services } from '../services';
import { holdPath, holdRoot, pathOf, releasePath } from '../uris';
import { watchFiles } from '../watching';

/** In a small workspace this is enough for the first answer to be the final one. */
const INDEX_PATIENCE_MS = 200;

const CHANGES = {
  [FileChangeType.Created]: 'created',
  [FileChangeType.Changed]: 'changed',
  [FileChangeType.Deleted]: 'deleted',
} as const;

/** Follows the editor's documents and the disk, and answers requests for diagnostics. */
export function handleSynchronization(services: Services): void {
  const { connection, client, session, service, indexer, scanner, publisher } = services;
  const documents = new TextDocuments(TextDocument);
  const changed = (uri: string, exists: boolean) => {
    const path = pathOf(uri);
    session.pathChanged(path, exists ? 'changed' : 'deleted');
    indexer.update();
    if (service.isIndexed()) publisher.documentChanged(path, uri);
    else void indexer.settled(INDEX_PATIENCE_MS).then(() => publisher.documentChanged(path, uri));
  };
  documents.onDidOpen(({ document }) => {
    holdPath(document.uri);
    session.open.add(pathOf(document.uri), document);
  });
  documents.onDidChangeContent(({ document }) => changed(document.uri, true));
  let isAutoSave = false;
  documents.onWillSave(({ reason }) => (isAutoSave = reason === TextDocumentSaveReason.AfterDelay));
  documents.onDidSave(({ document }) => {
    // Whoever saves on purpose is done typing.
    if (!isAutoSave) publisher.entryInProgress.end();
    isAutoSave = false;
    session.open.add(pathOf(document.uri), document);
    changed(document.uri, true);
    publisher.refreshSoon();
  });
  documents.onDidClose(({ document: { uri } }) => {
    session.open.delete(pathOf(uri));
    changed(uri, session.open.read(pathOf(uri)) !== undefined);
    releasePath(uri);
  });
  documents.listen(connection);

  connection.onDidChangeWatchedFiles(({ changes }) => {
    const relevant = changes.filter(({ uri, type }) => {
      const path = pathOf(uri);
      const document = session.open.documentAt(path);
      if (document) session.open.add(path, document);
      return session.pathChanged(path, document ? 'changed' : CHANGES[type]);
    });
    if (relevant.length === 0) return;
    indexer.update();
    publisher.refreshSoon();
  });

  connection.languages.diagnostics.on(async ({ textDocument }) => {
    // A client that can't be asked to pull again must get the final answer now.
    const patience = client.refreshesDiagnostics ? INDEX_PATIENCE_MS : undefined;
    await indexer.settled(patience);
    const items = await scanner.answer(() => publisher.diagnosticsOf(pathOf(textDocument.uri)), patience);
    return { kind: DocumentDiagnosticReportKind.Full, items };
  });

  connection.onInitialized(() => {
    const updateWatchers = watchFiles(services);
    if (client.hasWorkspaceFolders) {
      connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
        const gone = removed.map(folder => pathOf(folder.uri));
        service.setRoots([
          ...service.roots().filter(root => !gone.includes(root)),
          ...added.map(folder => holdRoot(folder.uri)),
        ]);
        updateWatchers();
        indexer.update();
        publisher.refreshSoon();
      });
    }
    indexer.update();
  });
}
