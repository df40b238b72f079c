// Packages the extension and runs suite.cjs against the package in a real VS Code.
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

const SUITE_TIMEOUT_MS = 300_000;

const only = process.argv.slice(2).join(' ');

const fromRoot = file => fileURLToPath(new URL(`../../${file}`, import.meta.url));

function packageInto(folder) {
  const { status } = spawnSync('npm run package', { cwd: fromRoot(''), shell: true, stdio: 'inherit' });
  if (status !== 0) throw new Error('npm run package failed.');
  new AdmZip(fromRoot('appcontext-switches.vsix')).extractAllTo(folder);
  return path.join(folder, 'extension');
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

try {
  const runSuite = await prepareTestHost(process.env.EDITOR_TEST_HOST);
  const { folder } = temporaryFolder('editor-test-');
  const extensionPath = packageInto(path.join(folder, 'vsix'));
  const workspaceFile = copyWorkspaceInto(path.join(folder, 'workspace'));
  const { testsPath, assertCompleted } = guardCompletion(fromRoot('test/editor/suite.cjs'), folder, { only });

  exitAfterTimeout();
  await runSuite({ extensionPath, workspaceFile, testsPath });
  assertCompleted();
  console.log('The editor suite passed.');
} catch (error) {
  console.error(error.message);
  process.exitCode = 1;
}
