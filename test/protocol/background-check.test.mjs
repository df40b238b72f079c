import { renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { appConfig, PATHS, projectText } from '../support/files.mjs';
import { startEditor } from './editor.mjs';

const [CREATED, DELETED] = [1, 3];
const mistaken = { 'Old/app.config': appConfig(`${PATHS}=yes`)['app.config'] };

const expectRules = (editor, name, rules) =>
  expect.poll(() => editor.pushedRules(name), { timeout: 10_000 }).toEqual(rules);

function reportChanges(editor, types) {
  const changes = Object.entries(types).map(([name, type]) => ({ uri: editor.uriOf(name), type }));
  return editor.notify('workspace/didChangeWatchedFiles', { changes });
}

test('an unsaved retarget gives the closed app.config a finding, and undoing it takes that away', async () => {
  const editor = await startEditor({ ...appConfig(`${PATHS}=true`), 'App.csproj': projectText({ target: 'net48' }) });
  await editor.open('App.csproj');
  await editor.change('App.csproj', projectText({ target: 'net8.0' }));
  await expectRules(editor, 'app.config', ['wrong-runtime']);
  await editor.close('App.csproj');
  await expectRules(editor, 'app.config', []);
});

test('findings follow a folder that is renamed, and go with it', async () => {
  const editor = await startEditor(mistaken);
  await expectRules(editor, 'Old/app.config', ['invalid-boolean']);
  renameSync(join(editor.folder, 'Old'), join(editor.folder, 'New'));
  await reportChanges(editor, { Old: DELETED, New: CREATED });
  await expectRules(editor, 'New/app.config', ['invalid-boolean']);
  await expectRules(editor, 'Old/app.config', []);
  rmSync(join(editor.folder, 'New'), { recursive: true });
  await reportChanges(editor, { New: DELETED });
  await expectRules(editor, 'New/app.config', []);
});

test('findings go with a folder that leaves the workspace', async () => {
  const editor = await startEditor(mistaken, { capabilities: { workspace: { workspaceFolders: true } } });
  await expectRules(editor, 'Old/app.config', ['invalid-boolean']);
  const event = { added: [], removed: [{ name: 'test', uri: editor.uriOf('.') }] };
  await editor.notify('workspace/didChangeWorkspaceFolders', { event });
  await expectRules(editor, 'Old/app.config', []);
});

test('the setting turns it down to open files, and up again', async () => {
  const editor = await startEditor(mistaken);
  const setScope = checkScope =>
    editor.notify('workspace/didChangeConfiguration', { settings: { appContextSwitches: { checkScope } } });
  await expectRules(editor, 'Old/app.config', ['invalid-boolean']);
  await setScope('openFiles');
  await expectRules(editor, 'Old/app.config', []);
  await setScope('workspace');
  await expectRules(editor, 'Old/app.config', ['invalid-boolean']);
});
