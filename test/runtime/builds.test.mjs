import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { AUTHORED } from './builds/authored.mjs';
import { EVALUATED } from './builds/evaluated.mjs';
import { PLAIN } from './builds/plain.mjs';
import {
  CONFIGURATIONS,
  createFromTemplate,
  folderOf,
  generate,
  generateAlone,
  outputsOf,
  writeProject,
} from './builds/sdk.mjs';

const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));
const ROOT = join(inject('scratch'), 'builds');
const WRITTEN = { ...AUTHORED, ...EVALUATED, ...PLAIN };
const TEMPLATES = ['console', 'web', 'worker'];
const NAMES = [...Object.keys(WRITTEN), ...TEMPLATES];

function run(...args) {
  const { stdout } = spawnSync(process.execPath, [CLI, ...args, '--format', 'json'], {
    cwd: ROOT,
    maxBuffer: Infinity,
  });
  return JSON.parse(stdout);
}

/** The rows of `effective` by configuration, and under undefined those for none in particular. */
const rows = new Map();

beforeAll(() => {
  for (const [name, project] of Object.entries(WRITTEN)) writeProject(ROOT, name, project);
  for (const name of TEMPLATES) createFromTemplate(ROOT, name);
  const alone = NAMES.filter(name => WRITTEN[name]?.arguments);
  generate(
    ROOT,
    NAMES.filter(name => !alone.includes(name)),
  );
  for (const name of alone) generateAlone(ROOT, name, WRITTEN[name].arguments);
  for (const each of CONFIGURATIONS) rows.set(each, run('effective', '--configuration', each));
  rows.set(undefined, run('effective'));
}, 600_000);

/** The text that the product claims for each switch. It is undefined where the claim is that nothing sets it. */
function claims(name, target, configuration) {
  const own = rows.get(configuration).filter(row => row.project.startsWith(`${name}/`) && row.target === target);
  return Object.fromEntries(own.map(row => [row.name, row.text]));
}

// Claims and file must be equal, so every value is claimed, except the few that a project lists as unknown.
describe('effective gives what the SDK generates', () => {
  test.each(NAMES)('%s', name => {
    const { unknown: always = [], unknownInRelease = [] } = WRITTEN[name] ?? {};
    const outputs = outputsOf(ROOT, name);
    expect(outputs).not.toEqual([]);
    for (const { configuration, target, switches } of outputs) {
      const unknown = configuration === 'Release' ? [...always, ...unknownInRelease] : always;
      expect(Object.keys(switches)).toEqual(expect.arrayContaining(unknown));
      const known = Object.fromEntries(Object.entries(switches).filter(([key]) => !unknown.includes(key)));
      expect.soft(claims(name, target, configuration), `${target} ${configuration}`).toEqual(known);

      const general = claims(name, target, undefined);
      const actual = Object.fromEntries(Object.keys(general).map(key => [key, switches[key]]));
      expect.soft(general, `${target}, claimed for every configuration`).toEqual(actual);
    }
  });
});

describe('what the SDK writes by itself', () => {
  function findingsOf(name) {
    const generated = outputsOf(ROOT, name).map(({ path }) => path);
    const { files, diagnostics } = run('check', folderOf(ROOT, name), ...generated);
    expect(files).toBeGreaterThan(generated.length);
    return diagnostics.map(({ severity, file, message }) => `${severity} ${file}: ${message}`);
  }

  test.each([...TEMPLATES, ...Object.keys(PLAIN)])('gives no finding: %s', name => {
    expect(findingsOf(name)).toEqual([]);
  });
});
