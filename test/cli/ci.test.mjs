// What a build server or a hook relies on.
import { execFileSync } from 'node:child_process';
import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { folderWith, HAS_GIT, HAS_LINKS, runCli, runJson, writeFiles } from '../support/disk.mjs';
import { element, inRuntime, PATHS, projectText, propertyGroup, reading, template, xml } from '../support/files.mjs';

const config = list => inRuntime(element(list));
const [BROKEN, SOUND] = [config(`${PATHS}=yes`), config(`${PATHS}=true`)];
const filesOf = (...args) => runJson(...args).diagnostics.map(({ file }) => file);

describe('from a folder inside the repository', () => {
  const run = (format, text = BROKEN) => {
    const root = folderWith({ '.git/HEAD': '', 'src/App/app.config': text });
    return { root, stdout: runCli(join(root, 'src'), 'check', '--format', format).stdout };
  };

  test('GitHub gets paths from the root', () =>
    expect(run('github').stdout).toMatch(/^::error file=src\/App\/app\.config,/));

  test('so does SARIF', () => {
    const { root, stdout } = run('sarif');
    const [{ originalUriBaseIds, results }] = JSON.parse(stdout).runs;
    expect(originalUriBaseIds['%SRCROOT%'].uri).toBe(`${pathToFileURL(root).href}/`);
    expect(results[0].locations[0].physicalLocation.artifactLocation.uri).toBe('src/App/app.config');
    expect(results[0].fixes[0].artifactChanges[0].artifactLocation.uri).toBe('src/App/app.config');
  });

  test('SARIF doubles braces, and has a line hash that ignores layout', () => {
    const text = config(`${PATHS}={0}`);
    const [first, second] = [text, `\n${text}`.replaceAll('\n', '\r\n\t')].map(
      written => JSON.parse(run('sarif', written).stdout).runs[0].results[0],
    );
    expect(first.message.text).toContain("'{{0}}'");
    expect(first.partialFingerprints.primaryLocationLineHash).toBe('141ed45fc8965af9:1');
    expect(second.partialFingerprints).toEqual(first.partialFingerprints);
  });
});

test("checking a project or its folder includes the project's imports in the repository", () => {
  const props = xml('Project', propertyGroup('<TieredPGO>yes</TieredPGO>'));
  const folder = folderWith({
    'Directory.Build.targets': props,
    'repo/.git/HEAD': '',
    'repo/Directory.Build.props': props,
    'repo/eng/unused.props': props,
    'repo/App/App.csproj': projectText(),
  });
  expect(filesOf(join(folder, 'repo'), 'check', 'App/App.csproj')).toEqual(['Directory.Build.props']);
  expect(filesOf(join(folder, 'repo/App'), 'check')).toEqual(['../Directory.Build.props']);
});

describe.runIf(HAS_GIT)('--staged', () => {
  function repositoryWith(staged, unstaged = {}) {
    const root = folderWith(staged);
    const git = (...args) => execFileSync('git', args, { cwd: root, stdio: 'pipe' });
    git('init');
    git('add', '.');
    writeFiles(root, unstaged);
    return { root, git };
  }

  test('fails on broken staged text, and shows that text', () => {
    const { root } = repositoryWith({ 'a b/app.config': BROKEN }, { 'a b/app.config': SOUND });
    expect(runCli(root, 'check', '--staged')).toMatchObject({
      status: 1,
      stdout: expect.stringContaining(`${PATHS}=yes`),
    });
  });

  test('gives the staged lines of a related file', () => {
    const text = projectText({ set: ['<ServerGarbageCollection>true</ServerGarbageCollection>'] });
    const staged = { 'App.csproj': text, ...template('"System.GC.Server": false') };
    const { root } = repositoryWith(staged, { 'App.csproj': '\n'.repeat(20) + text });
    const [result] = JSON.parse(runCli(root, 'check', '--staged', '--format', 'sarif').stdout).runs[0].results;
    expect(result.relatedLocations[0].physicalLocation.region.startLine).toBe(5);
  });

  test('passes what is only broken outside the commit', () => {
    const { root } = repositoryWith({ 'app.config': SOUND }, { 'app.config': BROKEN, 'new/app.config': BROKEN });
    expect(runJson(root, 'check', '--staged')).toMatchObject({ files: 1, diagnostics: [] });
  });

  test('counts no file that the commit lacks', () => {
    const { root } = repositoryWith({ 'app.config': config('Contoso.Own=true') }, reading('Contoso.Own'));
    expect(filesOf(root, 'check')).toEqual([]);
    expect(filesOf(root, 'check', '--staged')).toEqual(['app.config']);
  });

  test.runIf(HAS_LINKS)('passes a dangling link', () => {
    const { root, git } = repositoryWith({ 'app.config': SOUND });
    symlinkSync('missing', join(root, 'web.config'));
    git('add', '.');
    expect(runCli(root, 'check', '--staged')).toMatchObject({ status: 0, stderr: '' });
  });

  test.each([
    [[], /needs a git repository/],
    [['--fix'], /cannot be used with --fix/],
  ])('with %j outside a repository is a wrong call', (flags, message) =>
    expect(runCli(folderWith({}), 'check', '--staged', ...flags)).toMatchObject({
      status: 2,
      stderr: expect.stringMatching(message),
    }),
  );
});
