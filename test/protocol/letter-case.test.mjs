import { expect, test } from 'vitest';
import { IGNORES_CASE } from '../support/disk.mjs';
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
