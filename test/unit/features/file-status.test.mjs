import { expect, test } from 'vitest';
import { fileStatus } from '../../../server/src/features/file-status';
import { appConfig, hostFile, PATHS, project, projectText, registry } from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

const config = appConfig(`‸${PATHS}=true`);
const statusOf = files => new Fixture(files).atCursor(fileStatus);

test.each([
  [{ ...config, ...project({ target: 'net48;net8.0' }) }, 'App.csproj · net48, net8.0', undefined],
  [hostFile('‸'), 'No project · net8.0', undefined],
  [registry('‸', ''), 'No project · .NET Framework', undefined],
  [
    { 'Directory.Build.props': '‸<Project />', 'A/A.csproj': projectText(), 'B/B.csproj': projectText() },
    '2 projects · net8.0',
    undefined,
  ],
  [config, 'No project · unknown target', expect.stringMatching(/^No project reads this file/)],
  [{ 'Shared.props': '‸<Project />' }, 'No project · unknown target', expect.stringMatching(/import this file/)],
  [{ ...config, ...project({ target: '' }) }, 'App.csproj · unknown target', expect.stringMatching(/target/i)],
])('the status of %j is "%s"', (files, text, whyUnknown) =>
  expect(statusOf(files)).toMatchObject({ text, whyUnknown }),
);
