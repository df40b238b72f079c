import { expect, test } from 'vitest';
import { folderWith, runCli, runJson } from '../support/disk.mjs';
import { csharp, INVARIANT, project, teamConfiguration } from '../support/files.mjs';

const STAMP = 'Npgsql.EnableLegacyTimestampBehavior';

test('a value that is not known has a row only with --include-unknown', () => {
  const folder = folderWith(project({ set: ['<InvariantGlobalization>$(Small)</InvariantGlobalization>'] }));
  const rowsOf = (...flags) => runJson(folder, 'effective', ...flags).filter(({ name }) => name === INVARIANT);
  expect(rowsOf()).toEqual([]);
  expect(rowsOf('--include-unknown')).toMatchObject([{ value: null, origin: 'msbuild', file: 'App.csproj', line: 5 }]);
});

test('a row names the code that may set another value', () => {
  const calls = [`if (Old) AppContext.SetSwitch("${STAMP}", true);`, 'if (Old) AppContext.SetData("Own", Pick());'];
  const folder = folderWith({ ...project(), 'Program.cs': csharp(...calls) });
  const rows = runJson(folder, 'effective', '--include-unknown').filter(({ maybe }) => maybe);
  expect(rows).toMatchObject([
    { name: STAMP, value: 'false', origin: 'default', maybe: [{ file: 'Program.cs', line: 4, text: 'true' }] },
    { name: 'Own', value: null, maybe: [{ file: 'Program.cs', line: 5, text: null }] },
  ]);
  expect(runCli(folder, 'effective').stdout).toMatch(/Behavior +false +by default; may be set by code in Program\.cs/);
});

test('an unknown target says how to supply it, and that works', () => {
  const files = project({ target: '$(NetCurrent)' });
  expect(runCli(folderWith(files), 'effective').stdout).toMatch(
    /\(unknown target\)\n {2}The target depends on \$\(NetCurrent\).*"properties" in \.appcontext-switches\.json/,
  );
  const supplied = folderWith({ ...files, ...teamConfiguration({ properties: { NetCurrent: 'net9.0' } }) });
  expect(runCli(supplied, 'effective').stdout).toMatch(/^App\.csproj \(net9\.0\)/);
});
