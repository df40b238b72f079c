// Packages the extension and tests the package in a real VS Code: suite.cjs through the editor's API, and then
// journeys.mjs by keyboard, which needs code-server.
// `npm run test:editor -- WORDS` runs only the tests whose names hold those words.
// EDITOR_TEST_HOST=electron|code-server chooses the editor.
import { spawnSync } from 'node:child_process';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import AdmZip from 'adm-zip';
import { temporaryFolder } from '../../scripts/editor/cleanup.mjs';
import { guardCompletion } from '../../scripts/editor/completion-guard.mjs';
import { prepareTestHost } from '../../scripts/editor/test-host.mjs';
import { journeysNamed, runJourneys } from './journeys.mjs';

const SUITE_TIMEOUT_MS = 600_000;

const only = process.argv.slice(2).join(' ');

const fromRoot = file => fileURLToPath(new URL(`../../${file}`, import.meta.url));

const VSIX = fromRoot('appcontext-switches.vsix');

function packageExtension() {
  const { status, output } = spawnSync('npm run package', { cwd: fromRoot(''), shell: true, encoding: 'utf8' });
  if (status !== 0) throw new Error(`npm run package failed:\n${output.join('')}`);
}

/** The suite edits files, so it gets a copy. */
function copyWorkspaceInto(folder) {
  cpSync(fromRoot('test/editor/workspace'), folder, { recursive: true });
  return path.join(folder, 'test.code-workspace');
}

function exitAfterTimeout() {
  setTimeout(() => {
    console.error(`The editor suite did not finish within ${SUITE_TIMEOUT_MS / 1000} s.`);
    process.exit(1);
  }, SUITE_TIMEOUT_MS).unref();
}

async function runSuite(folder, runInEditor) {
  const extensionPath = path.join(folder, 'vsix/extension');
  new AdmZip(VSIX).extractAllTo(path.dirname(extensionPath));
  const workspaceFile = copyWorkspaceInto(path.join(folder, 'workspace'));
  const { testsPath, assertCompleted } = guardCompletion(fromRoot('test/editor/suite.cjs'), folder, { only });
  await runInEditor({ extensionPath, workspaceFile, testsPath });
  assertCompleted();
}

try {
  const host = await prepareTestHost(process.env.EDITOR_TEST_HOST);
  const { folder } = temporaryFolder('editor-test-');
  const journeys = journeysNamed(only);
  packageExtension();
  exitAfterTimeout();
  if (only === '' || journeys.length === 0) await runSuite(folder, host.runSuite);
  if (host.canType) await runJourneys(journeys, VSIX, folder);
  else console.log('The journeys were skipped. EDITOR_TEST_HOST=code-server runs them.');
  console.log('The editor suite passed.');
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
