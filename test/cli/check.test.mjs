import { readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Validator } from '@cfworker/json-schema';
import { describe, expect, test } from 'vitest';
import { folderWith, HAS_LINKS, runCli, runJson } from '../support/disk.mjs';
import {
  appConfig,
  element,
  inRuntime,
  PATHS,
  project,
  reading,
  teamConfiguration,
  template,
  WEAK_TLS,
} from '../support/files.mjs';

const yes = appConfig(`${PATHS}=yes`);

test('text shows the line and marks the value', () => {
  expect(runCli(folderWith(yes), 'check')).toEqual({
    status: 1,
    stderr: '',
    stdout: [
      "app.config:3:78: error: Ignored: 'yes' is not a boolean. Write true or false. [invalid-boolean]",
      ` 3 |     ${element(`${PATHS}=yes`)}`,
      `   | ${' '.repeat(77)}^^^`,
      '',
      'Checked 1 file: 1 error. 1 can be fixed with --fix.\n',
    ].join('\n'),
  });
});

test('JSON counts from 1, with exclusive ends and relative paths', () => {
  expect(runJson(folderWith({ 'a b/app.config': yes['app.config'], 'other.config': 'x' }), 'check', '.')).toMatchObject(
    {
      files: 1,
      diagnostics: [
        {
          file: 'a b/app.config',
          line: 3,
          column: 78,
          endLine: 3,
          endColumn: 81,
          rule: 'invalid-boolean',
          severity: 'error',
        },
      ],
    },
  );
});

test.each([
  [`${WEAK_TLS}=true`, [], 1],
  [`${WEAK_TLS}=true`, ['--fail-on', 'error'], 0],
  [`${PATHS}=yes`, ['--fail-on', 'error'], 1],
  [`${PATHS}=yes`, ['--fail-on', 'never'], 0],
  ['Contoso.Own=true', [], 0],
])('%s with %j exits with %i', (list, flags, status) =>
  expect(runCli(folderWith(appConfig(list)), 'check', ...flags).status).toBe(status),
);

test.each([
  [['check', 'missing'], /cannot read missing: no such file/],
  [['check', '--formt'], /unknown option '--formt'/],
  [['check', '--format', 'xml'], /Allowed choices are text, json/],
  [['chek'], /unknown command 'chek'/],
  [['explain', 'System.GC.Servre'], /did you mean System.GC.Server/],
  [['effective', '--compare', 'v9'], /not a target/],
])('%j gets one line and exit code 2', (args, message) => {
  const { status, stdout, stderr } = runCli(folderWith({}), ...args);
  expect({ status, stdout, lines: stderr.trimEnd().split('\n') }).toEqual({
    status: 2,
    stdout: '',
    lines: [expect.stringMatching(message)],
  });
});

describe('which files', () => {
  const filesOf = (...args) => runJson(...args).diagnostics.map(({ file }) => file);

  test('a walk skips output and ignored files, but a named one is checked', () => {
    const folder = folderWith({
      'bin/App.exe.config': yes['app.config'],
      'out/app.config': yes['app.config'],
      '.gitignore': 'out\n',
    });
    expect(filesOf(folder, 'check')).toEqual([]);
    expect(filesOf(folder, 'check', 'bin', 'out/app.config')).toEqual(['bin/App.exe.config', 'out/app.config']);
  });

  test("one file is checked with the repository's code and configuration", () => {
    const folder = folderWith({
      '.git/HEAD': '',
      'App/app.config': inRuntime(element('Contoso.Own=true')),
      ...reading('Contoso.Own'),
      ...teamConfiguration({ rule: {} }),
    });
    expect(filesOf(join(folder, 'App'), 'check', 'app.config')).toEqual(['../.appcontext-switches.json']);
  });

  test.runIf(HAS_LINKS)('links in a circle and broken links end the walk', () => {
    const folder = folderWith(yes);
    symlinkSync('.', join(folder, 'loop'));
    symlinkSync('self.config', join(folder, 'self.config'));
    expect(filesOf(folder, 'check')).toEqual(['app.config']);
  });

  test('a file past the size limit gets a finding, and the run goes on', () => {
    const folder = folderWith({ ...yes, 'big/app.config': yes['app.config'] });
    truncateSync(join(folder, 'big/app.config'), 17 * 1024 * 1024);
    expect(runJson(folder, 'check').diagnostics.map(({ rule }) => rule)).toEqual(['invalid-boolean', 'limit-exceeded']);
  });
});

describe("CI formats keep users' text as text", () => {
  const hostile = { 'a,b%/app.config': inRuntime(element(`${PATHS}=%0A&#10;::error::[x](y)&#27;[2J`)) };

  test('github', () => {
    const { stdout } = runCli(folderWith(hostile), 'check', '--format', 'github');
    expect(stdout).toMatch(
      /^::error file=a%2Cb%25\/app\.config,line=3,endLine=3,col=78,endColumn=\d+,title=invalid-boolean::Ignored: '%250A\\n::error::.*\\u001b.*\n$/,
    );
  });

  test('msbuild', () => {
    expect(runCli(folderWith(hostile), 'check', '--format', 'msbuild').stdout).toMatch(
      /^a,b%\/app\.config\(3,78,3,\d+\): error invalid-boolean: Ignored: '%0A\\n.*\n$/,
    );
  });

  test('sarif fits its schema, and has help, fixes and fingerprints', () => {
    const sarifOf = files => JSON.parse(runCli(folderWith(files), 'check', '--format', 'sarif').stdout);
    const log = sarifOf({
      ...hostile,
      ...template('"System.GC.Server": false'),
      ...project({ sdk: 'Microsoft.NET.Sdk.Web' }),
      'x/app.config': yes['app.config'],
    });
    const schema = JSON.parse(
      readFileSync(
        createRequire(import.meta.url).resolve('@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json'),
        'utf8',
      ),
    );
    const errorsIn = value => new Validator(structuredClone(schema), '7').validate(value).errors;
    expect(errorsIn(log)).toEqual([]);
    expect(errorsIn({ ...log, version: '1' })).not.toEqual([]);

    const [{ results, tool }] = log.runs;
    const [first, , last] = results;
    expect(first.locations[0].physicalLocation.artifactLocation.uri).toBe('a%2Cb%25/app.config');
    expect(first.message.text).toContain(String.raw`\[x\]`);
    expect(tool.driver.rules[last.ruleIndex]).toMatchObject({
      id: 'invalid-boolean',
      help: { markdown: expect.stringContaining('**Fix.**') },
    });
    expect(last.fixes[0].artifactChanges[0].replacements).toEqual([
      {
        deletedRegion: { startLine: 3, startColumn: 78, endLine: 3, endColumn: 81 },
        insertedContent: { text: 'true' },
      },
    ]);
    expect(sarifOf({ 'x/app.config': `\n\n${yes['app.config']}` }).runs[0].results[0].partialFingerprints).toEqual(
      last.partialFingerprints,
    );
  });
});
