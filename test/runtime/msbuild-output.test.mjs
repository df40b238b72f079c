// What the real MSBuild makes of `--format msbuild`.
import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { CLI, folderWith } from '../support/disk.mjs';
import { element, inRuntime, PATHS, WEAK_TLS } from '../support/files.mjs';

function build(files) {
  const command = `"${process.execPath}" "${CLI}" check --format msbuild --fail-on never`;
  const project = `<Project><Target Name="Check"><Exec Command='${command}' /></Target></Project>`;
  const cwd = folderWith({ ...files, 'check.proj': project });
  const { status, stdout } = spawnSync('dotnet', ['msbuild', '-nologo', '-tl:off', '-clp:Summary'], {
    cwd,
    encoding: 'utf8',
  });
  const count = kind => Number(new RegExp(String.raw`(\d+) ${kind}\(s\)`).exec(stdout)?.[1]);
  return { status, errors: count('Error'), warnings: count('Warning'), hints: stdout.split(' info ').length - 1 };
}

const config = list => inRuntime(element(list));

test('a hint is no error or warning, whatever its path and text', () => {
  const folders = ['Custom Error Pages', 'error x', 'a warning b', 'error'];
  const files = Object.fromEntries(folders.map(folder => [`${folder}/app.config`, config('Contoso.Own=true')]));
  const quoting = { 'app.config': config('Contoso error X1: a warning : b=true') };
  expect(build({ ...files, ...quoting })).toEqual({ status: 0, errors: 0, warnings: 0, hints: 5 });
});

test('errors and warnings keep their severity there', () => {
  const warned = build({ 'Custom Error Pages/app.config': config(`${WEAK_TLS}=true`) });
  expect(warned).toMatchObject({ status: 0, errors: 0, warnings: 1 });
  const failed = build({ 'Custom Warning Pages/app.config': config(`${PATHS}=yes`) });
  expect(failed).toMatchObject({ status: 1, warnings: 0 });
});
