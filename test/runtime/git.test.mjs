// The walk against git's own list of the files that it tracks or would add.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Disk } from '../../server/src/node/disk';
import { Workspace } from '../../server/src/workspace/workspace';
import { folderWith, writeFiles } from '../support/disk.mjs';

const SETTINGS = ['core.excludesFile=', 'core.quotePath=false', 'user.name=Test', 'user.email=test@example.com'];
const git = (cwd, ...args) =>
  execFileSync('git', [...SETTINGS.flatMap(setting => ['-c', setting]), ...args], {
    cwd,
    encoding: 'utf8',
    stdio: 'pipe',
  });

const empty = names => Object.fromEntries(names.map(name => [name, '']));

function expectWalkLikeGit(root) {
  const listed = git(root, 'ls-files', '--cached', '--others', '--exclude-standard').split('\n');
  const walked = new Workspace(new Disk(), { roots: [root] }).allFiles().map(path => path.slice(root.length + 1));
  expect(walked.toSorted()).toEqual(listed.filter(name => /\.(config|pubxml)$/.test(name)).toSorted());
  return walked;
}

const TRACKED = ['Live.pubxml', 'out/größe/a.config', `out/${'long'.repeat(50)}/a.config`, 'out/z.config'];

test.each([
  ['version 2', [], ['update-index', '--index-version', '2']],
  ['extended flags', [], ['update-index', '--skip-worktree', 'Live.pubxml']],
  ['version 4', [], ['update-index', '--index-version', '4']],
  ['a split index', [], ['update-index', '--split-index']],
  ['SHA-256', ['--object-format=sha256'], ['status']],
])('tracked files are walked though ignored: %s', (_, init, command) => {
  const root = folderWith({ ...empty([...TRACKED, 'Local.pubxml', 'out/b.config']), '.gitignore': '*.pubxml\nout/\n' });
  git(root, 'init', ...init);
  git(root, 'add', '--force', ...TRACKED);
  git(root, ...command);
  expect(expectWalkLikeGit(root)).toHaveLength(TRACKED.length);
});

test('a work tree has its own index, and shares info/exclude', () => {
  const folder = folderWith({ 'main/a.pubxml': '' });
  const [main, other] = [join(folder, 'main'), join(folder, 'other')];
  git(main, 'init');
  git(main, 'add', '.');
  git(main, 'commit', '--message', 'First');
  git(main, 'worktree', 'add', other);
  writeFiles(folder, { 'main/.git/info/exclude': '*.pubxml\n', 'other/b.pubxml': '' });
  expect(expectWalkLikeGit(other)).toEqual(['a.pubxml']);
});

test('nested patterns, letter case and info/exclude', () => {
  const files = [
    'x.config',
    'a/x.config',
    'a/Y.config',
    'a/b/x.config',
    'a/b/c/Y.config',
    'B/x.config',
    'B/a/Y.config',
  ];
  const root = folderWith(empty(files));
  git(root, 'init');
  const names = ['a', 'b', 'b/', '/a/', 'a/b', 'b/*', 'c/', '*.config', 'y.config', 'X.*', '*', '*/', '**/c', 'a/**'];
  const pattern = fc.tuple(fc.constantFrom('', '!'), fc.constantFrom(...names)).map(parts => parts.join(''));
  const patterns = fc.array(pattern, { maxLength: 3 }).map(lines => lines.join('\n'));
  const places = ['.git/info/exclude', '.gitignore', 'a/.gitignore', 'a/b/.gitignore'];
  const texts = fc.record(Object.fromEntries(places.map(place => [place, patterns])));
  const property = fc.property(
    texts,
    fc.boolean(),
    fc.subarray(files, { maxLength: 2 }),
    (written, ignoresCase, tracked) => {
      writeFiles(root, written);
      git(root, 'config', 'core.ignorecase', String(ignoresCase));
      git(root, 'read-tree', '--empty');
      git(root, 'update-index', '--add', '--', ...tracked);
      expectWalkLikeGit(root);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 150 });
});
