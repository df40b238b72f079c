import { PassThrough } from 'node:stream';
import { expect, onTestFinished, test } from 'vitest';
import {
  CancellationTokenSource,
  createConnection,
  createProtocolConnection,
  LSPErrorCodes,
  StreamMessageReader,
  StreamMessageWriter,
} from 'vscode-languageserver/node';
import { startServer } from '../../server/src/lsp/server';

const TEXT = 'class Program { void Main() { Flags.IsOn("Contoso.Own", Other); } }';
const textDocument = { uri: 'file:///repo/Program.cs' };
const at = word => ({ textDocument, position: { line: 0, character: TEXT.indexOf(word) + 1 } });

/** A server in this process, on a disk so slow that its source code is not read until the test is over. */
async function startOnSlowDisk() {
  const sources = Array.from({ length: 20_000 }, (_, index) => ({ name: `File${index}.cs`, isFolder: false }));
  let delayMs = 5;
  const files = {
    list: folder => (folder === '/repo' ? sources : []),
    read(path) {
      if (!path.endsWith('.cs')) return undefined;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, delayMs);
      return { text: '' };
    },
  };
  onTestFinished(() => void (delayMs = 0));

  const [toServer, toEditor] = [new PassThrough(), new PassThrough()];
  startServer(createConnection(new StreamMessageReader(toServer), new StreamMessageWriter(toEditor)), { files });
  const editor = createProtocolConnection(new StreamMessageReader(toEditor), new StreamMessageWriter(toServer));
  editor.listen();
  await editor.sendRequest('initialize', { processId: null, rootUri: 'file:///repo', capabilities: {} });
  await editor.sendNotification('initialized', {});
  await editor.sendNotification('textDocument/didOpen', {
    textDocument: { ...textDocument, languageId: 'csharp', version: 1, text: TEXT },
  });
  return editor;
}

test('Go to Definition on an ordinary symbol does not wait for the source code to be read', async () => {
  const editor = await startOnSlowDisk();
  expect(await editor.sendRequest('textDocument/definition', at('Other'))).toBeNull();
});

test('on a string, which may name a switch, it waits until it is cancelled', async () => {
  const editor = await startOnSlowDisk();
  const cancellation = new CancellationTokenSource();
  const waiting = editor.sendRequest('textDocument/definition', at('Contoso'), cancellation.token);
  await editor.sendRequest('textDocument/definition', at('Other'));
  cancellation.cancel();
  await expect(waiting).rejects.toMatchObject({ code: LSPErrorCodes.RequestCancelled });
});
