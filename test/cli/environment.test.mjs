import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, HAS_GIT, runCli, runJson } from '../support/disk.mjs';
import { app, dockerfile, launchSettings } from '../unit/environment/files.mjs';

const webApp = app({ sdk: 'Microsoft.NET.Sdk.Web' });

describe('effective --environment', () => {
  const rowsOf = (files, ...args) =>
    runJson(folderWith(files), 'effective', ...args).map(({ project, name, value, origin, file, line }) =>
      origin === 'environment' ? `${project}: ${name}=${value} from ${file}:${line}` : `${project}: ${name}=${value}`,
    );

  const solution = {
    'Api/Api.csproj': webApp,
    'Other/Other.csproj': webApp,
    'Api/Dockerfile':
      'FROM a AS debug\nENV DOTNET_TieredPGO=0\nFROM a\nENV DOTNET_gcServer=0 DOTNET_GCHeapHardLimit=C800000\n',
    'api.env': 'DOTNET_GCHeapHardLimit=0x10000000\nDOTNET_ReadyToRun=0\n',
    'compose.yaml':
      'services:\n  api:\n    build: Api\n    env_file: api.env\n  debug:\n    build: { context: Api, target: debug }\n  db:\n    image: db\n',
  };

  test('lays a Dockerfile over its own project only', () => {
    const rows = rowsOf(solution, '--environment', 'Api/Dockerfile');
    expect(rows).toContain('Api/Api.csproj: System.GC.Server=false from Api/Dockerfile:4');
    expect(rows).toContain('Api/Api.csproj: System.GC.HeapHardLimit=209715200 from Api/Dockerfile:4');
    expect(rows.join()).not.toMatch(/Other|TieredPGO/);
  });

  test('changes nothing without the flag, and the text says that there is one', () => {
    expect(rowsOf(solution, 'Api')).toContain('Api/Api.csproj: System.GC.Server=true');
    expect(runCli(folderWith(solution), 'effective').stdout).toContain('--environment Api/Dockerfile');
  });

  test('a service gets its image, and over that its env_file', () => {
    expect(rowsOf(solution, '--environment', 'compose.yaml#api').filter(row => row.includes(' from '))).toEqual([
      'Api/Api.csproj: DOTNET_ReadyToRun=false from api.env:2',
      'Api/Api.csproj: System.GC.HeapHardLimit=0x10000000 from api.env:1',
      'Api/Api.csproj: System.GC.Server=false from Api/Dockerfile:4',
    ]);
    expect(rowsOf(solution, '--environment', 'compose.yaml#debug').filter(row => row.includes(' from '))).toEqual([
      'Api/Api.csproj: System.Runtime.TieredPGO=false from Api/Dockerfile:2',
    ]);
  });

  test('a profile that is dropped changes nothing', () => {
    const rows = variables =>
      rowsOf(
        { 'C#/App.csproj': webApp, 'C#/Properties/launchSettings.json': Object.values(launchSettings(variables))[0] },
        '--environment',
        'C#/Properties/launchSettings.json#App',
      );
    expect(rows('"DOTNET_gcServer": "0"').join()).toContain('System.GC.Server=false');
    expect(rows('"DOTNET_gcServer": "0",').join()).toContain('System.GC.Server=true');
  });

  test('start-up hooks are joined', () => {
    const items = '<RuntimeHostConfigurationOption Include="STARTUP_HOOKS" Value="/b.dll" />';
    const files = { 'App.csproj': app({ items }), ...dockerfile('ENV DOTNET_STARTUP_HOOKS=/a.dll') };
    expect(rowsOf(files, '--environment', 'Dockerfile')).toContain(
      'App.csproj: STARTUP_HOOKS=/a.dll:/b.dll from Dockerfile:2',
    );
  });

  test("a stored catalog's env and envPrecedence count", () => {
    const switches = [{ name: 'Acme.Fast', env: ['DOTNET_ACME_FAST'], envPrecedence: 'both' }];
    const files = {
      '.appcontext-switches.json': JSON.stringify({ version: 1, switches }),
      'App.csproj': app({ items: '<RuntimeHostConfigurationOption Include="Acme.Fast" Value="true" />' }),
      ...dockerfile('ENV DOTNET_ACME_FAST=false'),
    };
    expect(rowsOf(files, '--environment', 'Dockerfile')).toContain('App.csproj: Acme.Fast=false from Dockerfile:2');
    expect(runJson(folderWith(files), 'check').diagnostics).toEqual([]);
  });

  test.each([
    ['compose.yaml', /several environments; add #NAME, with 'api' or 'debug'/],
    ['compose.yaml#web', /no environment named 'web'; it has 'api', 'debug' and 'db'/],
    ['missing.yaml#web', /cannot read missing\.yaml:/],
    ['Api', /takes a file/],
  ])('%s is refused', (choice, message) =>
    expect(runCli(folderWith(solution), 'effective', '--environment', choice)).toEqual({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(message),
    }),
  );
});

describe('secrets', () => {
  const files = {
    ...dockerfile('ENV A=hunter2\nENV DOTNET_Db__Key=hunter2 DOTNET_gcServer=false B=hunter2 # hunter2'),
    'run.sh': 'curl -u me:hunter2 a && DOTNET_GCServer=${A:-hunter2} app --key hunter2\n',
    'compose.yaml': 'services: { a: { environment: { A: hunter2, DOTNET_gcServer: true, B: hunter2 } } }\n',
    ...launchSettings('"A": "hunter2", "DOTNET_gcServer": "false" /* "B": "hunter2" */'),
    'web.config':
      '<configuration><aspNetCore><environmentVariables>\n<environmentVariable name="A" value="hunter2" /><environmentVariable name="DOTNET_gcServer" value="false" />\n</environmentVariables></aspNetCore></configuration>',
  };

  test.each([[], ['--diff'], ['--format', 'json'], ['--format', 'sarif'], ['--format', 'github']].map(args => [args]))(
    'check %j shows none',
    args => {
      const { stdout, stderr } = runCli(folderWith(files), 'check', ...args);
      for (const name of ['Dockerfile', 'compose.yaml', 'launchSettings.json', 'web.config'])
        expect(stdout).toContain(name);
      expect(stdout + stderr).not.toMatch(/hunter|ter2/);
    },
  );

  test('the mark still stands under the value', () =>
    expect(runCli(folderWith(files), 'check', 'Dockerfile').stdout).toContain(
      ' 3 | … DOTNET_gcServer=false …\n   |                   ^^^^^',
    ));

  test.runIf(HAS_GIT)('a diff that hides nothing applies, also beside one that does', () => {
    const folder = folderWith({
      ...dockerfile('ENV DOTNET_gcServer=false'),
      'run.sh': 'A=hunter2 DOTNET_gcServer=true app\n',
    });
    const input = runCli(folder, 'check', '--diff').stdout;
    expect(input).toContain('# +… DOTNET_gcServer=1 …');
    expect(spawnSync('git', ['apply'], { cwd: folder, input }).status).toBe(0);
    expect(readFileSync(join(folder, 'Dockerfile'), 'utf8')).toContain('DOTNET_gcServer=0');
  });
});

test('a Dockerfile that is named alone is still held against its project', () => {
  const folder = folderWith({ 'App.csproj': app(), ...dockerfile('ENV DOTNET_GCHeapHardLimitSOH=0x10000000') });
  expect(runJson(folder, 'check', 'Dockerfile').diagnostics).toMatchObject([
    { rule: 'conflicting-settings', severity: 'error' },
  ]);
});

test('explain and list know variables, and say which are hex', () => {
  const folder = folderWith({});
  expect(runCli(folder, 'explain', 'COMPlus_GCHeapHardLimit').stdout).toMatch(
    /always hexadecimal[^]*Sets System\.GC\.HeapHardLimit;/,
  );
  expect(runCli(folder, 'explain', 'DOTNET_PROCESSOR_COUNT').stdout).toMatch(/a decimal number/);
  expect(runCli(folder, 'explain', 'System.GC.HeapCount').stdout).toMatch(/DOTNET_GCHeapCount.*hexadecimal/);
  expect(runJson(folder, 'list', 'DOTNET_gcServer')[0].variables).toEqual([{ name: 'DOTNET_gcServer', hex: true }]);
  expect(runCli(folder, 'list', 'DOTNET_ReadyToRun').stdout).toMatch(
    /^DOTNET_ReadyToRun .*environment variable \(hex\)/,
  );
});
