import { downloadVSCode, runInElectron } from './electron.mjs';
import { installCodeServer } from './install-code-server.mjs';
import { openEditor } from './open-editor.mjs';
import { findChromium } from './programs.mjs';

const HOSTS = new Map([
  ['electron', prepareElectron],
  ['code-server', prepareCodeServer],
]);

/**
 * Gets an editor ready to run an extension-host suite: the named one, or else the desktop VS Code if it can be had.
 * @returns `runSuite({ extensionPath, testsPath, workspaceFile })`, which rejects if the suite fails, and `canType`:
 * whether `openEditor` works too.
 */
export async function prepareTestHost(name) {
  if (name) {
    if (!HOSTS.has(name)) throw new Error(`'${name}' is not a test host. Use ${[...HOSTS.keys()].join(' or ')}.`);
    return HOSTS.get(name)();
  }
  try {
    return await prepareElectron();
  } catch (error) {
    console.error(`${error.message} Using code-server instead.`);
    return prepareCodeServer();
  }
}

async function prepareElectron() {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Error('VS Code needs a display, such as the one xvfb-run gives.');
  }
  const executable = await downloadVSCode();
  return { runSuite: suite => runInElectron(executable, suite), canType: false };
}

async function prepareCodeServer() {
  findChromium(); // Fails before the long installation rather than after it.
  await installCodeServer();
  return { runSuite: runInCodeServer, canType: true };
}

async function runInCodeServer(suite) {
  const { testExitCode, close } = await openEditor(suite);
  const code = await testExitCode;
  await close();
  if (code !== 0) throw new Error(`Test run failed with code ${code}`);
}
