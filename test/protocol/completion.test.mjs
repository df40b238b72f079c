import { describe, expect, test } from 'vitest';
import { TRIGGER_CHARACTERS } from '../../server/src/lsp/handlers/completion';
import { appConfig, hostFile, INVARIANT, LONG, PATHS, reading } from '../support/files.mjs';
import { startEditor } from './editor.mjs';

const RICH = { snippetSupport: true, labelDetailsSupport: true, documentationFormat: ['markdown', 'plaintext'] };

/** The text without its cursor mark, and the position of that. */
function unmark(marked) {
  const lines = marked.slice(0, marked.indexOf('‸')).split('\n');
  return { text: marked.replace('‸', ''), position: { line: lines.length - 1, character: lines.at(-1).length } };
}

/** Opens the one file of `marked`, and asks for completion at its cursor. */
async function completeIn(marked, completionItem = {}, otherFiles = {}) {
  const [[name, markedText]] = Object.entries(marked);
  const { text, position } = unmark(markedText);
  const capabilities = { textDocument: { completion: { completionItem } } };
  const editor = await startEditor({ ...otherFiles, [name]: text }, { capabilities });
  await editor.open(name);
  const ask = () => editor.ask('completion', name, { position });
  const resolve = item => editor.request('completionItem/resolve', item);
  return { editor, name, ask, resolve, ...(await ask()) };
}

test('a name replaces the whole word, and its documentation comes on request', async () => {
  const { items, resolve } = await completeIn(appConfig('Switch.‸System.Old=true'), RICH);
  const item = items.find(({ detail }) => detail === PATHS);
  expect(item).toMatchObject({
    label: 'UseLegacyPathHandling',
    labelDetails: { detail: '  IO' },
    textEdit: { newText: PATHS, range: { start: { character: 38 }, end: { character: 55 } } },
  });
  expect(item.documentation).toBeUndefined();
  expect((await resolve(item)).documentation).toEqual({
    kind: 'markdown',
    value: expect.stringContaining('**true:**'),
  });
});

test('names with the same label have their own documentation, in plain text for a plain editor', async () => {
  const { items, resolve } = await completeIn(appConfig('DefaultTls‸'));
  const resolved = await Promise.all(items.map(resolve));
  expect(resolved.map(({ documentation: { kind, value } }) => [kind, /WCF/.test(value), /\*\*|`/.test(value)])).toEqual(
    [
      ['plaintext', false, false],
      ['plaintext', true, false],
    ],
  );
});

test('the editor can neither drop nor re-sort what the server has filtered', async () => {
  const { ask } = await completeIn(appConfig('tls‸'), RICH, reading('Contoso.UseOldTls'));
  await expect.poll(async () => (await ask()).items[0].detail).toBe('Contoso.UseOldTls');
  const { items, isIncomplete } = await ask();
  const order = items.map(({ sortText }) => sortText);
  expect([isIncomplete, new Set(items.map(({ filterText }) => filterText))]).toEqual([true, new Set(['tls'])]);
  expect(order).toEqual([...new Set(order)].sort());
});

test('a value says in any editor that it is insecure', async () => {
  const { items } = await completeIn(appConfig('Switch.System.Net.DontEnableSchUseStrongCrypto=‸'));
  expect(items.map(({ label, detail }) => [label, /^insecure: .*RC4/.test(detail)])).toEqual([
    ['false', false],
    ['true', true],
  ]);
});

test('a name between two JSON members brings both commas', async () => {
  const { items } = await completeIn(hostFile('"a": 1\n"Globalization.Invariant‸"\n"b": 2'), RICH);
  expect(items[0]).toMatchObject({
    textEdit: { newText: `${INVARIANT}": $0,` },
    insertTextFormat: 2,
    additionalTextEdits: [{ newText: ',' }],
  });
});

test('a semicolon opens no list', () => expect(TRIGGER_CHARACTERS).not.toContain(';'));

describe('the finding about an entry that is being completed', () => {
  const withEntry = entry => appConfig(`${LONG}=yes;${entry}`)['app.config'];
  const textDocumentOf = editor => ({ uri: editor.uriOf('app.config') });
  const start = { line: 0, character: 0 };

  async function typeEntry() {
    const { editor } = await completeIn({ 'app.config': withEntry('legacy‸') });
    const expectRules = rules => expect.poll(() => editor.pushedRules('app.config')).toEqual(rules);
    await expectRules(['invalid-boolean']);
    await editor.change('app.config', withEntry(`${PATHS}=`));
    return { editor, expectRules };
  }

  test('stays away when a name is taken, and when the editor saves by itself', async () => {
    const { editor } = await typeEntry();
    await editor.notify('textDocument/willSave', { textDocument: textDocumentOf(editor), reason: 2 });
    await editor.notify('textDocument/didSave', { textDocument: textDocumentOf(editor) });
    const { items } = await editor.ask('diagnostic', 'app.config');
    expect(items.map(({ code }) => code)).toEqual(['invalid-boolean']);
  });

  test.each([
    ['an edit elsewhere', editor => editor.change('app.config', `${withEntry(`${PATHS}=`)}\n`)],
    ['saving', editor => editor.notify('textDocument/didSave', { textDocument: textDocumentOf(editor) })],
    [
      'moving the cursor',
      editor => editor.ask('codeAction', 'app.config', { range: { start, end: start }, context: { diagnostics: [] } }),
    ],
  ])('comes back after %s', async (_, leave) => {
    const { editor, expectRules } = await typeEntry();
    await leave(editor);
    await expectRules(['invalid-boolean', 'malformed-entry']);
  });
});
