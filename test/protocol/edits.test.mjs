import { readFileSync } from 'node:fs';
import { join, relative, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test, vi } from 'vitest';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { writeFiles } from '../support/disk.mjs';
import { appConfig, csharp, PATHS, project, projectText, properties, json, template, xml } from '../support/files.mjs';
import { startEditor } from './editor.mjs';

const TEMPLATE = 'runtimeconfig.template.json';
const ADD_SWITCH = 'appContextSwitches/addSwitch';
const EVERYTHING = { start: { line: 0, character: 0 }, end: { line: 99, character: 0 } };

const taking = workspaceEdit => ({ capabilities: { workspace: { workspaceEdit } } });
const watching = (didChangeWatchedFiles, root) => ({ capabilities: { workspace: { didChangeWatchedFiles } }, root });
const actionsIn = (editor, name) => editor.ask('codeAction', name, { range: EVERYTHING, context: { diagnostics: [] } });
const positionOf = (text, part) => TextDocument.create('', '', 0, text).positionAt(text.indexOf(part));

/** What a file on disk would hold after an edit. */
function edited({ changes }, uri) {
  const document = TextDocument.create(uri, '', 0, readFileSync(fileURLToPath(uri), 'utf8'));
  return TextDocument.applyEdits(document, changes[uri] ?? []);
}

describe.each([
  ['without a watcher', {}],
  ['ahead of the watcher', watching({ dynamicRegistration: true })],
])('a closed file that changed on disk, %s', (_, options) => {
  const reader = (name, ...before) => csharp(...before, `AppContext.TryGetSwitch("${name}", out var on);`);

  test('is renamed in as it is now, and so is a new one', async () => {
    const files = { ...appConfig('Acme.Old=true'), 'Lib.cs': reader('Acme.Old') };
    const editor = await startEditor(files, options);
    await editor.open('app.config');
    const position = positionOf(files['app.config'], 'Acme.Old');
    expect(await editor.ask('definition', 'app.config', { position })).toHaveLength(1);

    writeFiles(editor.folder, { 'Lib.cs': reader('Acme.Old', '// A new line.'), 'New/More.cs': reader('Acme.Old') });
    const edit = await editor.ask('rename', 'app.config', { position, newName: 'Acme.New' });
    expect(['Lib.cs', 'New/More.cs'].map(name => edited(edit, editor.uriOf(name)))).toEqual([
      reader('Acme.New', '// A new line.'),
      reader('Acme.New'),
    ]);
  });

  test('is fixed as it is now', async () => {
    const editor = await startEditor({ ...template('"System.GC.RetainVM": true'), ...project() }, options);
    await editor.open(TEMPLATE);
    await actionsIn(editor, TEMPLATE);

    const set = ['<Nullable>enable</Nullable>'];
    writeFiles(editor.folder, project({ set }));
    const [move] = await actionsIn(editor, TEMPLATE);
    expect(edited(move.edit, editor.uriOf('App.csproj'))).toBe(
      projectText({ set: [...set, '<RetainVMGarbageCollection>true</RetainVMGarbageCollection>'] }),
    );
  });

  test('gets a switch added as it is now', async () => {
    const editor = await startEditor(project(), options);
    const uri = editor.uriOf('App.csproj');
    const add = () => editor.request(ADD_SWITCH, { uri, name: 'System.GC.RetainVM', value: 'true' });
    await add();

    const set = ['<Nullable>enable</Nullable>'];
    writeFiles(editor.folder, project({ set }));
    expect(edited(await add(), uri)).toBe(
      projectText({ set: [...set, '<RetainVMGarbageCollection>true</RetainVMGarbageCollection>'] }),
    );
  });
});

test('an edit carries the version of its document, if the editor takes that', async () => {
  const editsFor = async options => {
    const editor = await startEditor(appConfig(`${PATHS}=on`), options);
    await editor.open('app.config');
    await editor.change('app.config', appConfig(`${PATHS}=yes`)['app.config']);
    return (await actionsIn(editor, 'app.config')).map(({ edit }) => edit);
  };
  const versions = (await editsFor(taking({ documentChanges: true }))).map(
    ({ documentChanges }) => documentChanges[0].textDocument.version,
  );
  expect(new Set(versions)).toEqual(new Set([2]));
  expect(new Set((await editsFor({})).flatMap(Object.keys))).toEqual(new Set(['changes']));
});

test.each([
  [undefined, []],
  [['create'], ['create']],
  [
    ['create', 'delete'],
    ['create', 'delete'],
  ],
])('an editor that declares the file operations %j gets only those', async (resourceOperations, kinds) => {
  const files = { 'runtimeconfig.json': json('', properties('"System.GC.RetainVM": true')), ...project() };
  const editor = await startEditor(files, resourceOperations && taking({ documentChanges: true, resourceOperations }));
  await editor.open('runtimeconfig.json');
  const changes = (await actionsIn(editor, 'runtimeconfig.json')).flatMap(({ edit }) => edit.documentChanges ?? []);
  expect(new Set(changes.flatMap(({ kind }) => kind ?? []))).toEqual(new Set(kinds));
});

test('Add Switch says so if the editor cannot create the file', async () => {
  const editor = await startEditor(project({ target: 'net48' }), taking({ documentChanges: true }));
  const request = editor.request(ADD_SWITCH, { uri: editor.uriOf('App.csproj'), name: PATHS, value: 'false' });
  await expect(request).rejects.toThrow(/Please create App.config first/);
});

test('Add Switch refuses a value that makes the app fail, and warns of any other consequence', async () => {
  const editor = await startEditor(project({ rest: ['<PropertyGroup><Copy>$(TieredPGO)</Copy></PropertyGroup>'] }));
  const add = (name, value) => editor.request(ADD_SWITCH, { uri: editor.uriOf('App.csproj'), name, value });
  await expect(add('System.GC.HeapHardLimitSOH', '200MB')).rejects.toThrow(/makes the app fail/);
  await add('System.Runtime.TieredPGO', 'false');
  expect(editor.messages).toEqual(['This edit changes what the build reads from $(TieredPGO).']);
});

describe.each(['vscode-vfs://github%2Bmain/acme/shop', 'memfs:/shop'])('in the virtual workspace %s', folder => {
  async function open(name, text) {
    const { workspace } = taking({ documentChanges: true, resourceOperations: ['create'] }).capabilities;
    const editor = await startEditor({}, { capabilities: { workspace: { ...workspace, workspaceFolders: true } } });
    const event = { added: [{ uri: folder, name: 'shop' }], removed: [] };
    await editor.notify('workspace/didChangeWorkspaceFolders', { event });
    const uri = `${folder}/${name}`;
    await editor.notify('textDocument/didOpen', { textDocument: { uri, languageId: '', version: 1, text } });
    return { editor, uri };
  }

  test('a new file is created beside the open one', async () => {
    const { editor, uri } = await open('App.csproj', projectText({ target: 'net48' }));
    const { documentChanges } = await editor.request(ADD_SWITCH, { uri, name: PATHS, value: 'false' });
    expect(documentChanges.map(change => change.uri ?? change.textDocument.uri)).toEqual([
      `${folder}/App.config`,
      `${folder}/App.config`,
    ]);
  });

  test('rename is refused, since closed files cannot be read', async () => {
    const text = csharp('AppContext.TryGetSwitch("Acme.Old", out var on);');
    const { editor, uri } = await open('Lib.cs', text);
    const params = { textDocument: { uri }, position: positionOf(text, 'Acme.Old'), newName: 'Acme.New' };
    await expect(editor.request('textDocument/rename', params)).rejects.toThrow(/Only open files/);
  });
});

describe('files outside the workspace', () => {
  const files = {
    'app/App.csproj': projectText({ rest: ['<Import Project="../build/Shared.settings" />'] }),
    [`app/${TEMPLATE}`]: template('"System.GC.RetainVM": true')[TEMPLATE],
    'build/Shared.settings': xml('Project'),
  };

  async function globsOf(capability) {
    const editor = await startEditor(files, watching({ dynamicRegistration: true, ...capability }, 'app'));
    await editor.open(`app/${TEMPLATE}`);
    await editor.ask('diagnostic', `app/${TEMPLATE}`);
    return { editor, globs: () => editor.watchers.map(({ globPattern }) => globPattern) };
  }

  test('are watched where they were read or looked for', async () => {
    const { editor, globs } = await globsOf({ relativePatternSupport: true });
    const patternsIn = name =>
      globs().flatMap(({ baseUri, pattern }) =>
        baseUri && relative(fileURLToPath(baseUri), join(editor.folder, name)) === '' ? [pattern] : [],
      );
    await vi.waitFor(() => expect(patternsIn('build')).toContain('*'));
    expect(patternsIn('.')).toContainEqual(expect.stringContaining('props'));
    expect(patternsIn('app')).toEqual([]);
  });

  test('are watched by their full path in an editor without relative patterns', async () => {
    const { editor, globs } = await globsOf({});
    await vi.waitFor(() => expect(globs()).toContain(join(editor.folder, 'build/*').replaceAll(sep, '/')));
  });
});
