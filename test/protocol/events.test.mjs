import { execFileSync } from 'node:child_process';
import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { FileChangeType } from 'vscode-languageserver-protocol';
import { folderWith, HAS_GIT, writeFiles } from '../support/disk.mjs';
import { appConfig, PATHS, project, propertyGroup, reading, template, xml } from '../support/files.mjs';
import { startEditor } from './editor.mjs';

const { Created, Changed, Deleted } = FileChangeType;
const TEMPLATE = 'runtimeconfig.template.json';
const eventually = read => expect.poll(read, { timeout: 10_000 });

const report = (editor, ...changes) =>
  editor.notify('workspace/didChangeWatchedFiles', {
    changes: changes.map(([name, type]) => ({ uri: editor.uriOf(name), type })),
  });

const serverGc = value => ({
  'build/gc.msbuild': xml('Project', propertyGroup(`<ServerGarbageCollection>${value}</ServerGarbageCollection>`)),
});

/** An open template that an import overrides. */
async function openOverriddenTemplate() {
  const editor = await startEditor({
    ...project({ rest: [`<Import Project="build/gc.msbuild" Condition="Exists('build/gc.msbuild')" />`] }),
    ...template('"System.GC.Server": false'),
    ...serverGc(true),
  });
  const rules = () => editor.pushedRules(TEMPLATE);
  await editor.open(TEMPLATE);
  await eventually(rules).toEqual(['overridden-setting']);
  return { editor, rules };
}

test('follows an import of any name as it changes on disk', async () => {
  const { editor, rules } = await openOverriddenTemplate();
  writeFiles(editor.folder, serverGc(false));
  await report(editor, ['build/gc.msbuild', Changed]);
  await eventually(rules).toEqual([]);
});

test('follows unsaved edits to an import, until they are thrown away', async () => {
  const { editor, rules } = await openOverriddenTemplate();
  await editor.open('build/gc.msbuild');
  await editor.change('build/gc.msbuild', serverGc(false)['build/gc.msbuild']);
  await eventually(rules).toEqual([]);
  await editor.close('build/gc.msbuild');
  await eventually(rules).toEqual(['overridden-setting']);
});

test('follows an import that is deleted and comes back', async () => {
  const { editor, rules } = await openOverriddenTemplate();
  rmSync(join(editor.folder, 'build/gc.msbuild'));
  await report(editor, ['build/gc.msbuild', Deleted]);
  await eventually(rules).toEqual([]);
  writeFiles(editor.folder, serverGc(true));
  await report(editor, ['build/gc.msbuild', Created]);
  await eventually(rules).toEqual(['overridden-setting']);
});

test('follows a renamed folder, of whose files the editor says nothing', async () => {
  const { editor, rules } = await openOverriddenTemplate();
  const rename = async (from, to) => {
    renameSync(join(editor.folder, from), join(editor.folder, to));
    await report(editor, [from, Deleted], [to, Created]);
  };
  await rename('build', 'old');
  await eventually(rules).toEqual([]);
  await rename('old', 'build');
  await eventually(rules).toEqual(['overridden-setting']);
});

test('follows workspace folders as they are added and removed', async () => {
  const capabilities = { workspace: { workspaceFolders: true } };
  const editor = await startEditor(appConfig('Contoso.Own=true'), { capabilities });
  const library = [{ name: 'library', uri: pathToFileURL(folderWith(reading('Contoso.Own'))).href }];
  const rules = () => editor.pushedRules('app.config');
  await editor.open('app.config');
  await eventually(rules).toEqual(['unknown-name']);
  await editor.notify('workspace/didChangeWorkspaceFolders', { event: { added: library, removed: [] } });
  await eventually(rules).toEqual([]);
  await editor.notify('workspace/didChangeWorkspaceFolders', { event: { added: [], removed: library } });
  await eventually(rules).toEqual(['unknown-name']);
});

test.runIf(HAS_GIT)('checks an ignored file once git tracks it, as the command line does', async () => {
  const editor = await startEditor({ '.gitignore': '*.config', ...appConfig(`${PATHS}=yes`) });
  const git = (...args) => execFileSync('git', args, { cwd: editor.folder, stdio: 'pipe' });
  const check = () => editor.request('appContextSwitches/checkWorkspace', {});
  git('init');
  await report(editor, ['.git', Created]);
  expect(await check()).toEqual({ files: 0, findings: 0 });
  git('add', '--force', 'app.config');
  await report(editor, ['.git/index', Created]);
  expect(await check()).toEqual({ files: 1, findings: 1 });
});
