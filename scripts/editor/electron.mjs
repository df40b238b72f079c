import { subscribe, unsubscribe } from 'node:diagnostics_channel';
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { downloadAndUnzipVSCode, runTests } from '@vscode/test-electron';
import { CACHE_FOLDER } from './cache.mjs';
import { deferCleanup, temporaryFolder } from './cleanup.mjs';
import { QUIET_SETTINGS } from './settings.mjs';

/** The oldest release line that the extension supports, so that the suite catches any use of a newer API. */
const VERSION = '1.91.1';

/** Returns the path of the desktop VS Code, downloading it on first use. */
export async function downloadVSCode() {
  const cachePath = path.join(CACHE_FOLDER, 'electron');
  mkdirSync(cachePath, { recursive: true });
  try {
    return await downloadAndUnzipVSCode({ version: VERSION, cachePath });
  } catch (cause) {
    throw new Error(`VS Code could not be downloaded (${cause.message ?? cause}).`, { cause });
  }
}

/** Runs an extension-host suite in the desktop VS Code, with a fresh profile. Rejects if the suite fails. */
export async function runInElectron(executable, { extensionPath, testsPath, workspaceFile }) {
  const profile = temporaryFolder('vscode-');
  mkdirSync(path.join(profile.folder, 'User'));
  writeFileSync(path.join(profile.folder, 'User/settings.json'), JSON.stringify(QUIET_SETTINGS));

  // runTests doesn't hand out its process, but Node announces every child that it spawns.
  const killAtExit = ({ process: editor }) => deferCleanup(() => editor.kill('SIGKILL'));
  subscribe('child_process', killAtExit);
  try {
    await runTests({
      vscodeExecutablePath: executable,
      extensionDevelopmentPath: extensionPath,
      extensionTestsPath: testsPath,
      // Set in VS Code's own child processes, where it would make the editor start as plain Node.
      extensionTestsEnv: { ELECTRON_RUN_AS_NODE: undefined },
      launchArgs: [
        workspaceFile,
        `--user-data-dir=${profile.folder}`,
        `--extensions-dir=${path.join(profile.folder, 'extensions')}`,
      ],
    });
  } finally {
    unsubscribe('child_process', killAtExit);
    profile.remove();
  }
}
