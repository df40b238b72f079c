import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { onTestFinished } from 'vitest';
import { createProtocolConnection, StreamMessageReader, StreamMessageWriter } from 'vscode-languageserver/node';
import { CLI, folderWith } from '../support/disk.mjs';

/** A minimal editor, connected to the built server. */
export async function startEditor(files, { capabilities = {}, initializationOptions, root = '.' } = {}) {
  const folder = folderWith(files);
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio']);
  const connection = createProtocolConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  onTestFinished(() => {
    connection.dispose();
    server.kill();
  });
  const uriOf = name => pathToFileURL(join(folder, name)).href;
  const pushed = new Map();
  const requests = [];
  connection.onNotification('textDocument/publishDiagnostics', ({ uri, diagnostics }) => pushed.set(uri, diagnostics));
  const watchers = [];
  const messages = [];
  connection.onNotification('window/showMessage', ({ message }) => messages.push(message));
  const log = [];
  connection.onNotification('window/logMessage', ({ message }) => log.push(message));
  connection.onRequest((method, params) => {
    requests.push(method);
    for (const { registerOptions } of params?.registrations ?? []) watchers.push(...(registerOptions?.watchers ?? []));
  });
  connection.listen();
  const workspaceFolders = [{ name: 'test', uri: uriOf(root) }];
  await connection.sendRequest('initialize', {
    processId: null,
    rootUri: null,
    workspaceFolders,
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification('initialized', {});

  let version = 0;
  return {
    folder,
    uriOf,
    /** The methods of the server's own requests. */
    requests,
    watchers,
    messages,
    log,
    pushedUris: () => [...pushed.keys()],
    pushedRules: name => pushed.get(uriOf(name))?.map(({ code }) => code),
    notify: (method, params) => connection.sendNotification(method, params),
    request: (method, params) => connection.sendRequest(method, params),
    ask: (method, name, params) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...params }),
    open: (name, text = files[name], languageId = 'plaintext') =>
      connection.sendNotification('textDocument/didOpen', {
        textDocument: { uri: uriOf(name), languageId, version: ++version, text },
      }),
    change: (name, text) =>
      connection.sendNotification('textDocument/didChange', {
        textDocument: { uri: uriOf(name), version: ++version },
        contentChanges: [{ text }],
      }),
    close: name => connection.sendNotification('textDocument/didClose', { textDocument: { uri: uriOf(name) } }),
  };
}
