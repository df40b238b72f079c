import { spawnSync } from 'node:child_process';
import {
  existsSync,
  lstatSync,
  symlinkSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';

export const CLI = resolve('dist/cli.js');

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder with these files, which lasts as long as the test. */
export function folderWith(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'switches-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  writeFiles(folder, files);
  return folder;
}

function succeedsInNewFolder(probe) {
  const folder = mkdtempSync(join(tmpdir(), 'switches-'));
  try {
    return probe(folder);
  } catch {
    return false;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

export const IGNORES_CASE = succeedsInNewFolder(folder => existsSync(folder.toUpperCase()));

/** Windows allows links only to administrators and in developer mode. */
export const HAS_LINKS = succeedsInNewFolder(folder => {
  symlinkSync('target', join(folder, 'link'));
  return lstatSync(join(folder, 'link')).isSymbolicLink();
});

export const HAS_GIT = !spawnSync('git', ['--version']).error;

// Libraries take CI=true as leave to use colour, which the command line must not do in a pipe.
const VARIABLES = { CI: 'true', NO_COLOR: '' };

export function runCli(folder, ...args) {
  const { status, stdout, stderr, error } = spawnSync(process.execPath, [CLI, ...args], {
    cwd: folder,
    encoding: 'utf8',
    env: { ...process.env, ...VARIABLES },
  });
  if (error) throw error;
  return { status, stdout, stderr };
}

export const runJson = (folder, ...args) => JSON.parse(runCli(folder, ...args, '--format', 'json').stdout);
