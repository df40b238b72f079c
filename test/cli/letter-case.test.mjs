// Windows and macOS open a file under any spelling of its path.
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith, IGNORES_CASE, runJson } from '../support/disk.mjs';
import { element, inRuntime, PATHS, projectText, propertyGroup, xml } from '../support/files.mjs';

const FILES = {
  'Src/App/App.config': inRuntime(element(`${PATHS}=true`)),
  'Src/App/App.csproj': projectText({ target: '', rest: ['<Import Project="..\\..\\ENG\\gc\\Common.props" />'] }),
  'Eng/GC/Common.props': xml(
    'Project',
    propertyGroup('<TargetFramework>net8.0</TargetFramework>', '<TieredPGO>yes</TieredPGO>'),
  ),
};

const findingsOf = (...args) => runJson(...args).diagnostics.map(({ file, rule }) => `${file} ${rule}`);

test('an import in another case is the file on disk', () =>
  expect(findingsOf(folderWith(FILES), 'check', 'Src/App/App.csproj')).toEqual([
    'Eng/GC/Common.props invalid-boolean',
  ]));

describe.runIf(IGNORES_CASE)('where names ignore case', () => {
  test.each([
    ['a file', ['src/app/app.CONFIG']],
    ['one file under two spellings', ['Src/App/App.config', 'SRC/APP/APP.CONFIG']],
  ])('%s', (_, paths) =>
    expect(findingsOf(folderWith(FILES), 'check', ...paths)).toEqual(['Src/App/App.config wrong-runtime']),
  );

  test('a folder, an absolute path and the working folder', () => {
    const folder = folderWith({ ...FILES, '.git/HEAD': '' });
    const expected = ['Eng/GC/Common.props invalid-boolean', 'Src/App/App.config wrong-runtime'];
    expect(findingsOf(folder, 'check', 'SRC')).toEqual(expected);
    expect(findingsOf(folder, 'check', join(folder, 'Src').toLowerCase())).toEqual(expected);
    expect(findingsOf(folder.toUpperCase(), 'check')).toEqual(expected);
  });

  test('effective', () =>
    expect(runJson(folderWith(FILES), 'effective', 'src/app/app.csproj')).toContainEqual(
      expect.objectContaining({
        project: 'Src/App/App.csproj',
        name: 'System.Runtime.TieredPGO',
        file: 'Eng/GC/Common.props',
      }),
    ));
});
