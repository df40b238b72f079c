import { spawnSync } from 'node:child_process';
import { chmodSync, linkSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { CLI, folderWith, HAS_GIT, runCli, runJson } from '../support/disk.mjs';
import { element, hostFile, inRuntime, key, PATHS, webConfig } from '../support/files.mjs';

const config = (value, comment = 'é') => inRuntime(`<!-- ${comment} -->`, element(`${PATHS}=${value}`));
const declared = (encoding, comment) => value =>
  iconv.encode(`<?xml version="1.0" encoding="${encoding}"?>\n${config(value, comment)}`, encoding);

const ENCODINGS = [
  ['UTF-8 with a BOM and CR LF', value => Buffer.from(`\ufeff${config(value, '😀').replaceAll('\n', '\r\n')}`)],
  ['lone CRs', value => Buffer.from(config(value).replaceAll('\n', '\r'))],
  ['UTF-16 LE', value => iconv.encode(config(value), 'utf-16le', { addBOM: true })],
  ['UTF-16 BE', value => iconv.encode(config(value), 'utf-16be', { addBOM: true })],
  ['UTF-16 without a BOM', value => iconv.encode(config(value), 'utf-16le')],
  ['Windows-1252', declared('windows-1252', '€ “é”')],
  ['Shift JIS', declared('shift_jis', '表示')],
  ['an undeclared code page', value => iconv.encode(config(value, 'Привет'), 'windows-1251')],
];

test.each(ENCODINGS)('--fix changes only the value in %s', (_, encode) => {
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

// Windows has no such permissions.
test.skipIf(process.platform === 'win32')('--fix keeps links and permissions, and leaves nothing behind', () => {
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

test('--fix keeps hard links', () => {
  const folder = folderWith({ 'a/app.config': config('enabled'), 'b/keep': '' });
  const names = ['a/app.config', 'b/app.config'].map(name => join(folder, name));
  linkSync(...names);
  expect(runCli(folder, 'check', '--fix')).toMatchObject({ status: 0, stderr: '' });
  expect(names.map(name => [statSync(name).nlink, readFileSync(name, 'utf8')])).toEqual([
    [2, config('true')],
    [2, config('true')],
  ]);
});

/** Pipes `--diff` into `git apply`, and returns the patch. */
function applyDiff(cwd) {
  const { stdout: input } = spawnSync(process.execPath, [CLI, 'check', '--diff'], { cwd, maxBuffer: Infinity });
  const { status, stderr } = spawnSync('git', ['-c', 'core.autocrlf=false', 'apply', '--whitespace=nowarn'], {
    cwd,
    input,
  });
  expect([status, String(stderr)]).toEqual([0, '']);
  return input;
}

test.runIf(HAS_GIT)('--diff applies to files of every encoding, whatever their names', () => {
  const nameOf = index => `${index} é/App.config`;
  const folder = folderWith(Object.fromEntries(ENCODINGS.map(([, encode], index) => [nameOf(index), encode('yes')])));
  applyDiff(folder);
  expect(ENCODINGS.map((_, index) => readFileSync(join(folder, nameOf(index))))).toEqual(
    ENCODINGS.map(([, encode]) => encode('true')),
  );
});

test.runIf(HAS_GIT)("--diff spells out a file's escape characters, and still applies", () => {
  const text = value => hostFile('// \x1b[2J', `"System.GC.RetainVM": ${value}`)['App.runtimeconfig.json'];
  const folder = folderWith({ 'App.runtimeconfig.json': text('"yes"') });
  const patch = String(applyDiff(folder));
  expect([patch.includes('\x1b'), patch.includes('// \\u001b[2J')]).toEqual([false, true]);
  expect(readFileSync(join(folder, 'App.runtimeconfig.json'), 'utf8')).toBe(text('true'));
});

test.runIf(HAS_GIT)('--diff applies to a file with thousands of findings', () => {
  const keys = value => Array.from({ length: 3000 }, (_, index) => key(`Acme.S${index}`, value));
  const folder = folderWith(webConfig(...keys('yes')));
  applyDiff(folder);
  expect(readFileSync(join(folder, 'web.config'), 'utf8')).toBe(webConfig(...keys('true'))['web.config']);
});
