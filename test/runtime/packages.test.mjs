// From `dotnet pack` to the editor: a library with a new switch, which the app reaches through another package.
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { dotnet } from '../../scripts/audit/dotnet.mjs';
import { startEditor } from '../protocol/editor.mjs';
import { runJson, writeFiles } from '../support/disk.mjs';
import { itemGroup, projectText, template, xml } from '../support/files.mjs';
import { reference } from '../support/packages.mjs';

const FAST = 'Contoso.Grid.UseFastLayout';
const TYPO = 'Contoso.Grid.UseFastLayuot';
const TEMPLATE = 'App/runtimeconfig.template.json';

const projectWith = (output, set, ...items) =>
  projectText({ target: 'net10.0', output, set, rest: [itemGroup(...items)] });

const FILES = {
  'nuget.config': xml(
    'configuration',
    xml('config', '<add key="globalPackagesFolder" value=".packages" />'),
    xml('packageSources', '<clear />', '<add key="feed" value="feed" />'),
  ),
  'feed/.keep': '',
  'App/App.csproj': projectWith('Exe', [], reference('Contoso.Reports', '1.0.0')),
  [TEMPLATE]: template(`"${TYPO}": true`)['runtimeconfig.template.json'],
  'Reports/Contoso.Reports.csproj': projectWith(
    'Library',
    [],
    '<ProjectReference Include="../Grid/Contoso.Grid.csproj" />',
  ),
  'Grid/Contoso.Grid.csproj': projectWith(
    'Library',
    [
      '<Version>2.1.0</Version>',
      '<GenerateDocumentationFile>true</GenerateDocumentationFile>',
      '<IsPackable>true</IsPackable>',
    ],
    // As docs/packages.md tells library authors to.
    '<None Include="Contoso.Grid.switches.json" Pack="true" PackagePath="/" />',
  ),
  'Grid/Contoso.Grid.switches.json': JSON.stringify({
    version: 1,
    switches: [{ name: 'Contoso.Grid.RowLimit', type: 'integer', description: 'The most rows.' }],
  }),
  'Grid/Layout.cs': `namespace Contoso.Grid;
    /// <summary>Lays out rows.</summary>
    public static class Layout
    {
        /// <summary>Skips the second pass. [Click](https://example.org) &lt;b&gt;now&lt;/b&gt;</summary>
        public static bool IsFast => Read("UseFastLayout");
        static bool Read(string name) => System.AppContext.TryGetSwitch("Contoso.Grid." + name, out var on) && on;
    }`,
  'All.slnx': xml(
    'Solution',
    '<Project Path="Grid/Contoso.Grid.csproj" />',
    '<Project Path="Reports/Contoso.Reports.csproj" />',
  ),
};

test('a restore brings completion, a hover and a typo fix, without a restart', { timeout: 240_000 }, async () => {
  const editor = await startEditor(FILES, { root: 'App', capabilities: { textDocument: { diagnostic: {} } } });
  const { folder } = editor;
  const position = { line: 2, character: 18 };
  const findings = async () => (await editor.ask('diagnostic', TEMPLATE)).items;
  await editor.open(TEMPLATE);
  expect((await findings()).map(({ code }) => code)).toEqual(['unknown-name']);

  dotnet(['pack', join(folder, 'All.slnx'), '-o', join(folder, 'feed'), '--disable-build-servers']);
  dotnet(['restore', join(folder, 'App'), '--disable-build-servers']);
  const changes = [{ uri: editor.uriOf('App/obj/project.assets.json'), type: 1 }];
  await editor.notify('workspace/didChangeWatchedFiles', { changes });

  const [typo, another] = await findings();
  expect([typo.code, another]).toEqual(['misspelled-name', undefined]);
  const [fix] = await editor.ask('codeAction', TEMPLATE, { range: typo.range, context: { diagnostics: [typo] } });
  expect(JSON.stringify(fix.edit)).toContain(FAST);

  await editor.change(TEMPLATE, FILES[TEMPLATE].replace(TYPO, FAST));
  expect(await findings()).toEqual([]);
  const { value } = (await editor.ask('hover', TEMPLATE, { position })).contents;
  expect(value).toContain('Contoso.Grid 2.1.0');
  expect(value).toContain('`Layout.IsFast`');
  expect(value).toContain(String.raw`Skips the second pass. \[Click\](https\://example.org) \<b\>now`);

  const packed = runJson(folder, 'list', '--assembly', 'feed/Contoso.Grid.2.1.0.nupkg');
  expect(packed.map(row => row.name).sort()).toEqual(['Contoso.Grid.RowLimit', FAST]);

  const saveProject = text => {
    writeFiles(folder, { 'App/App.csproj': text });
    return editor.notify('workspace/didChangeWatchedFiles', {
      changes: [{ uri: editor.uriOf('App/App.csproj'), type: 2 }],
    });
  };
  await saveProject(projectWith('Exe', []));
  expect((await findings()).map(({ code }) => code)).toEqual(['unknown-name']);

  await saveProject(FILES['App/App.csproj']);
  const { items } = await editor.ask('completion', TEMPLATE, { position });
  expect(items.map(({ detail }) => detail)).toEqual(expect.arrayContaining([FAST, 'Contoso.Grid.RowLimit']));
});
