import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, runJson } from '../support/disk.mjs';
import { propertyGroup, template, xml } from '../support/files.mjs';

/** The SDK gives every such app its own path under these names. */
const ENTRY_POINT = /^EntryPointFile/;

test('`effective` gives what the SDK writes for a file-based app', { timeout: 180_000 }, () => {
  const folder = folderWith({
    'app.cs': [
      '#!/usr/bin/env dotnet',
      '#:sdk Microsoft.NET.Sdk.Web',
      '// Native AOT would need its compiler from NuGet.',
      '#:property PublishAot=false',
      '#:property  tieredpgo = True ',
      '#:property Threads=8',
      '#:property ThreadPoolMinThreads=$(Threads)',
      'Console.WriteLine();',
    ].join('\n'),
    ...template('"System.GC.Server": false', '"System.GC.Concurrent": false'),
    'Directory.Build.props': xml(
      'Project',
      propertyGroup('<TieredPGO>false</TieredPGO>', '<InvariantGlobalization>true</InvariantGlobalization>'),
    ),
  });
  const predicted = runJson(folder, 'effective', 'app.cs').map(({ name, value }) => [name, String(value)]);

  execFileSync('dotnet', ['build', 'app.cs', '--output', 'out', '--disable-build-servers'], { cwd: folder });
  const { configProperties } = JSON.parse(
    readFileSync(join(folder, 'out/app.runtimeconfig.json'), 'utf8'),
  ).runtimeOptions;
  const written = Object.entries(configProperties).filter(([name]) => !ENTRY_POINT.test(name));
  expect(Object.fromEntries(predicted)).toEqual(
    Object.fromEntries(written.map(([name, value]) => [name, String(value)])),
  );
});
