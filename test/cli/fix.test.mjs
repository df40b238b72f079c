import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { folderWith, runCli, runJson } from '../support/disk.mjs';
import { element, hostFile, inRuntime, PATHS } from '../support/files.mjs';

const config = (value, comment = 'é') => inRuntime(`<!-- ${comment} -->`, element(`${PATHS}=${value}`));
const declared = (encoding, comment) => value =>
  iconv.encode(`<?xml version="1.0" encoding="${encoding}"?>\n${config(value, comment)}`, encoding);

test.each([
  ['UTF-8 with a BOM and CR LF', value => Buffer.from(`\ufeff${config(value, '😀').replaceAll('\n', '\r\n')}`)],
  ['lone CRs', value => Buffer.from(config(value).replaceAll('\n', '\r'))],
  ['UTF-16 LE', value => iconv.encode(config(value), 'utf-16le', { addBOM: true })],
  ['UTF-16 BE', value => iconv.encode(config(value), 'utf-16be', { addBOM: true })],
  ['UTF-16 without a BOM', value => iconv.encode(config(value), 'utf-16le')],
  ['Windows-1252', declared('windows-1252', '€ “é”')],
  ['Shift JIS', declared('shift_jis', '表示')],
  ['an undeclared code page', value => iconv.encode(config(value, 'Привет'), 'windows-1251')],
])('--fix changes only the value in %s', (_, encode) => {
  const folder = folderWith({ 'App.Config': encode('yes') });
  expect(runJson(folder, 'check').diagnostics).toMatchObject([{ rule: 'invalid-boolean', column: 78 }]);
  expect(runCli(folder, 'check', '--fix').status).toBe(0);
  expect(readFileSync(join(folder, 'App.Config'))).toEqual(encode('true'));
});

test('UTF-16 is an error only where .NET rejects it', () => {
  const utf16 = text => iconv.encode(text, 'utf-16le', { addBOM: true });
  const folder = folderWith({
    'App.runtimeconfig.json': utf16(hostFile()['App.runtimeconfig.json']),
    'runtimeconfig.template.json': utf16('{}'),
  });
  expect(runJson(folder, 'check').diagnostics).toMatchObject([
    { file: 'App.runtimeconfig.json', message: expect.stringContaining('UTF-16') },
  ]);
});

test('--fix keeps links and permissions, and leaves nothing behind', () => {
  const folder = folderWith({ 'shared.config': config('yes') });
  chmodSync(join(folder, 'shared.config'), 0o640);
  symlinkSync('shared.config', join(folder, 'app.config'));
  expect(runCli(folder, 'check', '--fix')).toMatchObject({ status: 0, stderr: '' });
  expect(readFileSync(join(folder, 'shared.config'), 'utf8')).toBe(config('true'));
  expect([
    lstatSync(join(folder, 'app.config')).isSymbolicLink(),
    statSync(join(folder, 'shared.config')).mode & 0o777,
  ]).toEqual([true, 0o640]);
  expect(readdirSync(folder)).toEqual(['app.config', 'shared.config']);
});

test('--fix reports a read-only file, and goes on', () => {
  const folder = folderWith({ 'a/app.config': config('yes'), 'b/app.config': config('yes') });
  chmodSync(join(folder, 'a/app.config'), 0o444);
  expect(runCli(folder, 'check', '--fix')).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/cannot fix a\/app.config: the file is read-only/),
  });
  expect(['a', 'b'].map(name => readFileSync(join(folder, name, 'app.config'), 'utf8'))).toEqual([
    config('yes'),
    config('true'),
  ]);
});

test('--fix leaves a file alone whose bytes it could not write back', () => {
  const bytes = Buffer.concat([Buffer.from(`\ufeff${config('yes')}<!-- `), Buffer.of(0xff), Buffer.from(' -->')]);
  const folder = folderWith({ 'app.config': bytes });
  expect(runCli(folder, 'check', '--fix').stderr).toMatch(/without loss/);
  expect(readFileSync(join(folder, 'app.config'))).toEqual(bytes);
});

test('--diff shows the change, and writes nothing', () => {
  const folder = folderWith({ 'app.config': config('yes') });
  const { status, stdout } = runCli(folder, 'check', '--fix', '--diff');
  expect([status, stdout.split('\n').filter(line => /^[-+]/.test(line))]).toEqual([
    1,
    ['--- a/app.config', '+++ b/app.config', `-    ${element(`${PATHS}=yes`)}`, `+    ${element(`${PATHS}=true`)}`],
  ]);
  expect(readFileSync(join(folder, 'app.config'), 'utf8')).toBe(config('yes'));
});
