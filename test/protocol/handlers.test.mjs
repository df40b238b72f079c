import { fileURLToPath } from 'node:url';
import { relative } from 'pathe';
import { expect, test } from 'vitest';
import { appConfig, PATHS, project, reading } from '../support/files.mjs';
import { startEditor } from './editor.mjs';

const OWN = 'Contoso.Grid.UseOldSorting';
const FILES = { ...project({ target: 'net48' }), ...appConfig(`${OWN}=true;${PATHS}=true`), ...reading(OWN) };
const IN_OWN = { position: { line: 2, character: 40 } };
const IN_BUILT_IN = { position: { line: 2, character: 80 } };

async function openConfig() {
  const editor = await startEditor(FILES);
  await editor.open('app.config');
  const nameOf = uri => relative(editor.folder, fileURLToPath(uri));
  const textIn = (name, { start, end }) => FILES[name].split('\n')[start.line].slice(start.character, end.character);
  /** A location as its file and its text. */
  const shown = ({ uri, range }) => `${nameOf(uri)}: ${textIn(nameOf(uri), range)}`;
  return { editor, nameOf, textIn, shown };
}

test('hover describes the switch', async () => {
  const { editor, textIn } = await openConfig();
  const { contents, range } = await editor.ask('hover', 'app.config', IN_BUILT_IN);
  expect(contents).toMatchObject({ kind: 'markdown', value: expect.stringMatching(/path/i) });
  expect(textIn('app.config', range)).toBe(PATHS);
});

test('definition leads to the code that reads the switch', async () => {
  const { editor, shown } = await openConfig();
  expect((await editor.ask('definition', 'app.config', IN_OWN)).map(shown)).toEqual([`Lib/Lib.cs: ${OWN}`]);
});

test('references are found with and without the declaration', async () => {
  const { editor, shown } = await openConfig();
  const references = async includeDeclaration =>
    (await editor.ask('references', 'app.config', { ...IN_OWN, context: { includeDeclaration } })).map(shown);
  expect(await references(true)).toEqual([`Lib/Lib.cs: ${OWN}`, `app.config: ${OWN}`]);
  expect(await references(false)).toEqual([`app.config: ${OWN}`]);
});

test('workspace symbols are found by some letters of the name', async () => {
  const { editor, shown } = await openConfig();
  const symbols = await editor.request('workspace/symbol', { query: 'oldsort' });
  expect(symbols.map(({ location }) => shown(location))).toEqual([`Lib/Lib.cs: ${OWN}`, `app.config: ${OWN}`]);
});

test('rename changes the name in the config and in the code', async () => {
  const { editor, textIn, shown } = await openConfig();
  const { placeholder, range } = await editor.ask('prepareRename', 'app.config', IN_OWN);
  expect([placeholder, textIn('app.config', range)]).toEqual([OWN, OWN]);
  const { changes } = await editor.ask('rename', 'app.config', { ...IN_OWN, newName: 'Contoso.New' });
  const edits = Object.entries(changes).flatMap(([uri, all]) =>
    all.map(edit => `${shown({ uri, range: edit.range })} → ${edit.newText}`),
  );
  expect(edits.sort()).toEqual([`Lib/Lib.cs: ${OWN} → Contoso.New`, `app.config: ${OWN} → Contoso.New`]);
});

test('the overview gives each value, and the line that sets it', async () => {
  const { editor, nameOf } = await openConfig();
  const [{ uri, targets }] = await editor.request('appContextSwitches/overview');
  expect([nameOf(uri), targets.map(({ name }) => name)]).toEqual(['App.csproj', ['net48']]);
  const { value, at } = targets[0].settings.find(({ name }) => name === PATHS);
  expect([value, nameOf(at.uri), at.line]).toEqual(['true', 'app.config', 2]);
});

test('the log opens with the version and the folders', async () => {
  const editor = await startEditor({});
  const start = /^AppContext Switches \d[\d.]* started on Node .*, for .*switches-/;
  await expect.poll(() => editor.log[0]).toMatch(start);
});
