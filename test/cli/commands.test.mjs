import { resolve } from 'node:path';
import { expect, test } from 'vitest';
import { version } from '../../package.json';
import { folderWith, runCli, runJson, writeFiles } from '../support/disk.mjs';
import { appConfig, classicProject, LONG, PATHS, project, teamConfiguration, template } from '../support/files.mjs';

test('--version and --help', () => {
  const folder = folderWith({});
  expect(runCli(folder, '--version')).toMatchObject({ status: 0, stdout: `${version}\n` });
  expect(runCli(folder, '--help')).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/check.*explain.*list.*effective.*lsp/s),
  });
});

test.each([
  [PATHS, /true when targeting 4\.6\.1 and earlier/],
  ['servergarbagecollection', /^System\.GC\.Server/],
  ['name-whitespace', /Names are not trimmed/],
])('explain %s', (subject, expected) => expect(runCli(folderWith({}), 'explain', subject).stdout).toMatch(expected));

test('list searches by symptom', () => {
  expect(runJson(folderWith({}), 'list', 'long', 'paths')).toContainEqual(
    expect.objectContaining({ name: LONG, runtimes: ['framework'], type: 'boolean' }),
  );
});

test("a library's own switches become a table, and a catalog that its users can load", () => {
  const source =
    'class Flags {\n  /// <summary>Uses a | b.</summary>\n  static bool Old => System.AppContext.TryGetSwitch("Contoso.Old", out _);\n}';
  const library = folderWith({ 'Flags.cs': source });
  expect(runCli(library, 'list', '--workspace', '--format', 'markdown').stdout).toBe(
    '| Switch | Type | Description |\n| --- | --- | --- |\n| `Contoso.Old` | boolean | Uses a \\| b. |\n',
  );

  const user = folderWith({
    ...appConfig('Contoso.old=true'),
    ...teamConfiguration({ catalogs: ['contoso.switches.json'] }),
  });
  writeFiles(user, { 'contoso.switches.json': runCli(library, 'list', '--workspace', '--format', 'catalog').stdout });
  expect(runJson(user, 'check').diagnostics).toMatchObject([{ rule: 'misspelled-name' }]);
});

test('effective gives the winner, its place and what it overrides', () => {
  const folder = folderWith({
    ...template('"System.GC.Server": false'),
    ...project({ set: ['<ServerGarbageCollection>True</ServerGarbageCollection>'] }),
  });
  expect(runJson(folder, 'effective').find(({ name }) => name === 'System.GC.Server')).toMatchObject({
    project: 'App.csproj',
    target: 'net8.0',
    value: 'true',
    origin: 'msbuild',
    file: 'App.csproj',
    line: 5,
    beats: [{ value: 'false', origin: 'config', file: 'runtimeconfig.template.json', line: 3 }],
  });
});

test('effective --compare lists what would change', () => {
  const { stdout } = runCli(folderWith(classicProject('v4.5')), 'effective', 'App.csproj', '--compare', 'net48');
  expect(stdout).toMatch(/^App.csproj \(net45 → net48\)\n.*BlockLongPaths +true → false +the default for net48/s);
});

test('the examples show the mistakes that their README names', () => {
  const rules = new Set(runJson(resolve('examples'), 'check').diagnostics.map(({ rule }) => rule));
  expect([...rules].sort()).toEqual([
    'ambiguous-number',
    'insecure-setting',
    'invalid-boolean',
    'invalid-value',
    'misplaced-setting',
    'misspelled-name',
    'name-whitespace',
    'overridden-setting',
    'wrong-runtime',
  ]);
});

test('effective leads with what was set, ignored settings included, and the defaults follow', () => {
  const folder = folderWith({
    'app.config': `<configuration><runtime><AppContextSwitchOverrides value="${PATHS}=false;${LONG}=false" /></runtime></configuration>`,
    ...template('"System.GC.HeapHardLimit": 1073741824'),
    ...project({ sdk: 'Microsoft.NET.Sdk.Web' }),
  });
  expect(runCli(folder, 'effective').stdout.split('\n').slice(0, 6)).toEqual([
    'App.csproj (net8.0)',
    expect.stringMatching(/^ {2}System.GC.HeapHardLimit +1 GiB +from runtimeconfig.template.json$/),
    expect.stringMatching(/UseLegacyPathHandling +false \(ignored\) +from app.config$/),
    expect.stringMatching(/BlockLongPaths +false \(ignored\) +from app.config$/),
    expect.stringMatching(/^ {4}warning: .* \[wrong-runtime\]$/),
    '  SDK and target defaults:',
  ]);
});
