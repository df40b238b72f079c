import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { folderWith, IGNORES_CASE } from '../support/disk.mjs';
import { element, inRuntime, PATHS, projectText } from '../support/files.mjs';
import { startEditor } from './editor.mjs';

test.runIf(IGNORES_CASE)('a URI in another case is the file on disk', async () => {
  const config = inRuntime(element(`${PATHS}=true`));
  const files = { 'Src/App.config': config, 'Src/App.csproj': projectText() };
  const editor = await startEditor(files, { capabilities: { textDocument: { diagnostic: {} } } });
  const rules = async () => (await editor.ask('diagnostic', 'src/app.CONFIG')).items.map(({ code }) => code);

  await editor.open('src/app.CONFIG', config);
  expect(await rules()).toEqual(['wrong-runtime']);

  await editor.open('SRC/app.csproj', projectText({ target: 'net48' }));
  expect(await rules()).toEqual([]);
});

test("a closed file's URI begins as the client spells its workspace folder", async () => {
  const editor = await startEditor(
    {},
    { capabilities: { workspace: { workspaceFolders: true } }, initializationOptions: { checkScope: 'workspace' } },
  );
  const folder = join(folderWith({ 'Src(1)/a b/App.config': inRuntime(element(`${PATHS}=yes`)) }), 'Src(1)');
  const uri = pathToFileURL(IGNORES_CASE ? folder.toLowerCase() : folder).href;
  await editor.notify('workspace/didChangeWorkspaceFolders', {
    event: { added: [{ name: 'other', uri }], removed: [] },
  });
  await expect.poll(() => editor.pushedUris(), { timeout: 10_000 }).toEqual([`${uri}/a%20b/App.config`]);
});
