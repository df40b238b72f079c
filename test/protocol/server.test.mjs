import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeFiles } from '../support/disk.mjs';
import { appConfig, hostFile, PATHS, project, projectText, reading, teamConfiguration } from '../support/files.mjs';
import { startEditor } from './editor.mjs';

const yes = appConfig(`${PATHS}=yes`);
const valid = appConfig(`${PATHS}=true`);
const VALUE = { start: { line: 2, character: 77 }, end: { line: 2, character: 80 } };
const PULL = { textDocument: { diagnostic: {} }, workspace: { diagnostics: { refreshSupport: true } } };
const eventually = read => expect.poll(read, { timeout: 10_000 });

test('pushes diagnostics as a document changes, and clears them when it closes', async () => {
  const editor = await startEditor(yes, { initializationOptions: { checkScope: 'openFiles' } });
  await editor.open('app.config');
  await eventually(() => editor.pushedRules('app.config')).toEqual(['invalid-boolean']);
  await editor.change('app.config', appConfig(PATHS)['app.config']);
  await eventually(() => editor.pushedRules('app.config')).toEqual(['malformed-entry']);
  await editor.close('app.config');
  await eventually(() => editor.pushedRules('app.config')).toEqual([]);
});

test("a pushed finding takes in the workspace's code", async () => {
  const editor = await startEditor({
    ...appConfig('Contoso.Grid.UseOldSortng=true'),
    ...reading('Contoso.Grid.UseOldSorting'),
  });
  await editor.open('app.config');
  await eventually(() => editor.pushedRules('app.config')).toEqual(['misspelled-name']);
});

test('answers a pull instead, with a link to the rule', async () => {
  const editor = await startEditor(yes, { capabilities: PULL });
  await editor.open('app.config');
  const { items } = await editor.ask('diagnostic', 'app.config');
  expect(items).toMatchObject([{ code: 'invalid-boolean', severity: 1, range: VALUE }]);
  expect([existsSync(new URL(items[0].codeDescription.href)), editor.pushedRules('app.config')]).toEqual([
    true,
    undefined,
  ]);
});

test('an unsaved change to the project reaches its config, which is faded', async () => {
  const editor = await startEditor({ ...valid, ...project({ target: 'net48' }) }, { capabilities: PULL });
  await editor.open('app.config');
  await editor.open('App.csproj');
  await editor.change('App.csproj', projectText());
  await eventually(() => editor.requests).toContain('workspace/diagnostic/refresh');
  expect((await editor.ask('diagnostic', 'app.config')).items).toMatchObject([{ code: 'wrong-runtime', tags: [1] }]);
});

test('follows source files, folders and the configuration on disk', async () => {
  const editor = await startEditor(appConfig('Contoso.Own=true'));
  const changed = (name, type) =>
    editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: editor.uriOf(name), type }] });
  const rules = () => editor.pushedRules('app.config');
  await editor.open('app.config');
  await eventually(rules).toEqual(['unknown-name']);

  writeFiles(editor.folder, reading('Contoso.Own'));
  await changed('Lib', 1);
  await eventually(rules).toEqual([]);
  rmSync(join(editor.folder, 'Lib'), { recursive: true });
  await changed('Lib', 3);
  await eventually(rules).toEqual(['unknown-name']);

  writeFiles(editor.folder, teamConfiguration({ switches: [{ name: 'Contoso.Own' }] }));
  await changed('.appcontext-switches.json', 1);
  await eventually(rules).toEqual([]);
  writeFiles(editor.folder, teamConfiguration({ switches: 1 }));
  await changed('.appcontext-switches.json', 2);
  await eventually(rules).toEqual(['unknown-name']);
  await eventually(() => editor.pushedRules('.appcontext-switches.json')).toEqual(['invalid-configuration']);
});

test('offers the preferred fix first, and fixes all on request', async () => {
  const editor = await startEditor(yes);
  await editor.open('app.config');
  const changes = { [editor.uriOf('app.config')]: [{ range: VALUE, newText: 'true' }] };
  const actions = only => editor.ask('codeAction', 'app.config', { range: VALUE, context: { diagnostics: [], only } });
  expect(await actions(['quickfix'])).toMatchObject([
    { title: 'Change to true', isPreferred: true, edit: { changes } },
    { title: 'Ignore here' },
  ]);
  expect(await actions(['source'])).toMatchObject([{ kind: 'source.fixAll', edit: { changes } }]);
});

test('refuses a rename with the reason', async () => {
  const editor = await startEditor(yes);
  await editor.open('app.config');
  await expect(editor.ask('prepareRename', 'app.config', { position: { line: 2, character: 45 } })).rejects.toThrow(
    /is a catalog name/,
  );
});

test("leaves to VS Code's JSON support what that reports, but not a trailing comma", async () => {
  const name = 'App.runtimeconfig.json';
  const editor = await startEditor({}, { capabilities: PULL, initializationOptions: { vscode: true } });
  await editor.open(name, hostFile('"System.GC.Server" true')[name], 'jsonc');
  expect((await editor.ask('diagnostic', name)).items.filter(({ code }) => code === 'syntax-error')).toEqual([]);
  await editor.change(name, hostFile('"System.GC.Server": true,')[name]);
  expect((await editor.ask('diagnostic', name)).items).toMatchObject([{ code: 'syntax-error' }]);
});

test('Check Workspace reports closed files, and keeps them current', async () => {
  const editor = await startEditor(yes, { capabilities: PULL, initializationOptions: { checkScope: 'openFiles' } });
  expect(await editor.request('appContextSwitches/checkWorkspace', {})).toEqual({ files: 1, findings: 1 });
  await eventually(() => editor.pushedRules('app.config')).toEqual(['invalid-boolean']);
  writeFiles(editor.folder, valid);
  await editor.notify('workspace/didChangeWatchedFiles', { changes: [{ uri: editor.uriOf('app.config'), type: 2 }] });
  await eventually(() => editor.pushedRules('app.config')).toEqual([]);
});

test('a byte order mark that the editor leaves in a JSON file is no mistake, and moves nothing', async () => {
  const name = 'App.runtimeconfig.json';
  const text = '\ufeff{ "runtimeOptions": { "configProperties": { "System.GC.Servr": true } } }';
  const editor = await startEditor({}, { capabilities: PULL });
  await editor.open(name, text);
  const { items } = await editor.ask('diagnostic', name);
  expect(items.map(({ code, range }) => [code, text.slice(range.start.character, range.end.character)])).toEqual([
    ['misspelled-name', 'System.GC.Servr'],
  ]);
});

test("lists a document's settings as symbols, flat unless the editor takes a tree", async () => {
  const symbolsFor = async capabilities => {
    const editor = await startEditor(valid, { capabilities });
    await editor.open('app.config');
    return editor.ask('documentSymbol', 'app.config');
  };
  const range = { start: { line: 2 }, end: { line: 2, character: VALUE.start.character - 1 } };
  expect(await symbolsFor({})).toMatchObject([{ name: PATHS, location: { range } }]);
  const takesTree = { textDocument: { documentSymbol: { hierarchicalDocumentSymbolSupport: true } } };
  expect(await symbolsFor(takesTree)).toMatchObject([{ name: PATHS, detail: 'true', range }]);
});

test('gives the inlay hints of the visible lines only', async () => {
  const name = 'App.runtimeconfig.json';
  const editor = await startEditor(hostFile('"System.GC.HeapHardLimit": 209715200'));
  await editor.open(name);
  const hintsUpTo = line =>
    editor.ask('inlayHint', name, { range: { start: { line: 0, character: 0 }, end: { line, character: 0 } } });
  expect(await hintsUpTo(5)).toMatchObject([{ label: '= 200 MiB', position: { line: 4 } }]);
  expect(await hintsUpTo(4)).toEqual([]);
});
