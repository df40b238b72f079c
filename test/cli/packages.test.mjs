import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import AdmZip from 'adm-zip';
import { describe, expect, test, vi } from 'vitest';
import { FolderCache } from '../../server/src/node/package-host';
import { assembly, getsData, reads, setsData } from '../support/assembly.mjs';
import { folderWith, runCli, runJson, writeFiles } from '../support/disk.mjs';
import { csharp, project, reading, template } from '../support/files.mjs';
import { reference, references, restored } from '../support/packages.mjs';

const FAST = 'Contoso.Grid.UseFastLayout';
const LEGACY = 'Npgsql.EnableLegacyTimestampBehavior';
const GRID = assembly('Contoso.Grid', {
  Layout: reads(FAST),
  Start: [...getsData('Grid.State'), ...setsData('Grid.State')],
});
const NPGSQL = assembly('Npgsql', { Read: reads(LEGACY) });

function restoredApp(files = {}) {
  const folder = folderWith({ ...project(references(reference('Top', '1.0.0'))), ...files });
  const { assets, binaries } = restored(
    { Top: '1.0.0' },
    {
      'Top/1.0.0': {},
      'Contoso.Grid/2.1.0': { 'lib/net8.0/Contoso.Grid.dll': GRID },
      'Npgsql/9.0.0': { 'lib/net8.0/Npgsql.dll': NPGSQL },
    },
    { root: join(folder, '.nuget') },
  );
  writeFiles(folder, { 'obj/project.assets.json': assets });
  writeFiles('', binaries);
  return folder;
}

describe('list --project', () => {
  test('has what the frameworks, the packages and the code read, and nothing else', () => {
    const folder = restoredApp({ 'Program.cs': csharp('AppContext.TryGetSwitch("App.Own", out var on);') });
    const rows = new Map(runJson(folder, 'list', '--project', 'App.csproj').map(row => [row.name, row]));
    expect(rows.get(FAST)).toMatchObject({ package: 'Contoso.Grid', type: 'boolean', component: 'Contoso.Grid 2.1.0' });
    expect(rows.get(LEGACY)).toMatchObject({ package: 'Npgsql', summary: expect.stringMatching(/Timestamps/) });
    expect(rows.get('System.GC.Server').package).toBeNull();
    expect(rows.has('App.Own') && rows.has('System.Text.Json.JsonSerializer.IsReflectionEnabledByDefault')).toBe(true);
    const others = [
      'Grid.State',
      'Npgsql.EnableSqlRewriting',
      'Switch.System.IO.BlockLongPaths',
      'System.Net.Http.UseSocketsHttpHandler',
      'Microsoft.AspNetCore.Server.Kestrel.FinOnError',
      'Azure.Experimental.EnableActivitySource',
    ];
    expect(others.filter(name => rows.has(name))).toEqual([]);
  });

  test('takes words to search for', () => {
    expect(runCli(restoredApp(), 'list', 'fast', 'layout', '--project', 'App.csproj').stdout).toMatch(
      /^Contoso\.Grid\.UseFastLayout .*Contoso\.Grid/,
    );
  });

  test("leaves out another project's code, and says when there is no restore", () => {
    const folder = folderWith({
      'App/App.csproj': project(references(reference('Npgsql', '8.0.3')))['App.csproj'],
      ...reading('Lib.Own'),
    });
    const { stdout, stderr, status } = runCli(folder, 'list', '--project', 'App/App.csproj');
    expect([status, stdout.includes(LEGACY), stdout.includes('Lib.Own')]).toEqual([0, true, false]);
    expect(stderr).toMatch(/dotnet restore/);
  });

  test('refuses what is no project', () => {
    expect(runCli(restoredApp(), 'list', '--project', 'obj')).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(/\.csproj/),
    });
  });
});

test("explain knows the switches of the working folder's project", () => {
  expect(runCli(restoredApp(), 'explain', FAST).stdout).toContain('boolean · Contoso.Grid 2.1.0');
});

describe('list --assembly', () => {
  const namesIn = (files, ...paths) =>
    runJson(folderWith(files), 'list', '--assembly', ...paths).map(row => [row.name, row.package]);

  test('reads DLLs and folders, and passes over native code', () => {
    const files = { 'Grid.dll': GRID, 'bin/deep/Npgsql.dll': NPGSQL, 'bin/native.dll': '\x7fELF' };
    expect(namesIn(files, 'Grid.dll', 'bin')).toEqual([
      [FAST, 'Grid'],
      [LEGACY, 'Npgsql'],
    ]);
  });

  test("reads a package's libraries and catalog, and not its tools", () => {
    const zip = new AdmZip();
    zip.addFile(
      'Contoso.Grid.nuspec',
      '<package><metadata><id>Contoso.Grid</id><version>2.1.0</version></metadata></package>',
    );
    zip.addFile('lib/net8.0/Contoso.Grid.dll', GRID);
    zip.addFile('tools/Npgsql.dll', NPGSQL);
    zip.addFile('grid.switches.json', '{ "version": 1, "switches": [{ "name": "Contoso.Grid.Shipped" }] }');
    expect(namesIn({ 'a.nupkg': zip.toBuffer() }, 'a.nupkg').sort()).toEqual([
      ['Contoso.Grid.Shipped', 'Contoso.Grid'],
      [FAST, 'Contoso.Grid'],
    ]);
  });

  test.each([
    ['cut.dll', GRID.subarray(0, 600), /cut\.dll: it is damaged or cut short/],
    ['bad.nupkg', 'no zip', /bad\.nupkg: it is not a NuGet package/],
  ])('names the cause for %s', (name, content, message) => {
    const result = runCli(folderWith({ [name]: content }), 'list', '--assembly', name);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
  });
});

describe('the cache', () => {
  const rulesIn = folder => runJson(folder, 'check').diagnostics.map(({ rule }) => rule);
  const TYPO = template('"Contoso.Grid.UseFastLayuot": true');
  function useCache(path) {
    vi.stubEnv('XDG_CACHE_HOME', path);
    return path;
  }
  const filesIn = cache =>
    readdirSync(cache, { recursive: true })
      .filter(name => name.endsWith('.scan'))
      .map(name => join(cache, name));

  test('does no harm when it is damaged', () => {
    const [folder, cache] = [restoredApp(TYPO), useCache(folderWith({}))];
    expect(rulesIn(folder)).toEqual(['misspelled-name']);
    expect(filesIn(cache)).toHaveLength(2);
    for (const file of filesIn(cache)) writeFileSync(file, readFileSync(file, 'utf8').replace('Layout', 'Layuot'));
    expect(rulesIn(folder)).toEqual(['misspelled-name']);
  });

  test("does no harm when it can't be written", () => {
    const folder = restoredApp(TYPO);
    useCache(join(folder, 'App.csproj'));
    expect(rulesIn(folder)).toEqual(['misspelled-name']);
  });

  test('is not used for a version that was packed anew', () => {
    const folder = restoredApp(TYPO);
    useCache(folderWith({}));
    expect(rulesIn(folder)).toEqual(['misspelled-name']);
    const repacked = assembly('Contoso.Grid', { Layout: reads('Contoso.Grid.UseFastLayuot') });
    writeFiles(folder, { '.nuget/contoso.grid/2.1.0/lib/net8.0/Contoso.Grid.dll': repacked });
    expect(rulesIn(folder)).toEqual([]);
  });

  test('keeps any name inside its folder', () => {
    const folder = folderWith({});
    const cache = new FolderCache(() => join(folder, 'cache'));
    cache.write('../escape 1.0', 'text');
    expect([readdirSync(folder), cache.read('../escape 1.0')]).toEqual([['cache'], 'text']);
  });
});
