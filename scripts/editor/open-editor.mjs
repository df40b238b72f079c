import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { format } from 'node:util';
import { launchBrowser, newOfflinePage } from './browser.mjs';
import { startCodeServer } from './code-server.mjs';
import { findChromium } from './programs.mjs';
import { QUIET_SETTINGS } from './settings.mjs';

const LOAD_TIMEOUT_MS = 90_000;

/** What the workbench logs on every start, through the same channel as a suite's output. */
const STARTUP_CHATTER =
  /^(Resolv(ing|ed) connection token|Creating a socket|\[Service Worker]|ChatSessionStore:|(Ignoring fetching|Updating) additional builtin)/;

/**
 * Opens a real VS Code (code-server in headless Chromium) with a fresh profile. Resolves once the workbench, and
 * `openFile` if given, are on screen; extensions may still be starting.
 *
 * @param {object} options
 * @param {string} [options.folder] The folder to open, or
 * @param {string} [options.workspaceFile] the .code-workspace file to open.
 * @param {string} [options.vsix] An extension to install, as a user would.
 * @param {string} [options.extensionPath] An extension folder to load in development mode.
 * @param {string} [options.testsPath] A module whose `run()` the extension host calls. Needs `extensionPath`.
 * @param {Record<string, unknown>} [options.settings] User settings.
 * @param {string} [options.openFile] A file to show: absolute, or relative to the folder or to the workspace file.
 * @param {boolean} [options.trusted] False for Restricted Mode.
 * @param {{ width: number, height: number }} [options.viewport]
 * @param {number} [options.deviceScaleFactor] 2 for sharp screenshots.
 * @returns {Promise<{
 *   page: import('playwright-core').Page,
 *   close: () => Promise<void>,
 *   testExitCode?: Promise<number>,
 * }>} `testExitCode` comes with `testsPath`. It is 0 after a crash too: see completion-guard.mjs.
 */
export async function openEditor(options) {
  const { vsix, settings, trusted = true, viewport = { width: 1280, height: 800 }, deviceScaleFactor } = options;
  if (!options.folder === !options.workspaceFile) throw new Error('Give either a folder or a workspaceFile.');
  if (options.testsPath && !options.extensionPath) throw new Error('A testsPath needs an extensionPath.');

  const chromium = findChromium();
  const server = await startCodeServer({ vsix, trusted, settings: { ...QUIET_SETTINGS, ...settings } });
  let browser;
  async function close() {
    try {
      await browser?.close();
    } finally {
      server.stop();
    }
  }

  try {
    browser = await launchBrowser(chromium);
    const page = await newOfflinePage(browser, {
      viewport,
      deviceScaleFactor,
      permissions: ['clipboard-read', 'clipboard-write'],
    });
    const testRun = options.testsPath ? await followTestRun(page) : {};
    await page.goto(workbenchUrl(server.url, options), { timeout: LOAD_TIMEOUT_MS });
    const awaited = options.openFile ? '.editor-instance .view-line' : '.monaco-workbench .part.editor';
    await page.locator(awaited).first().waitFor({ timeout: LOAD_TIMEOUT_MS });
    return { page, close, ...testRun };
  } catch (error) {
    await close();
    throw error;
  }
}

function workbenchUrl(serverUrl, { folder, workspaceFile, extensionPath, testsPath, openFile }) {
  const remoteUri = file => `vscode-remote://${serverUrl.host}${pathToFileURL(file).pathname}`;
  const payload = Object.entries({
    extensionDevelopmentPath: extensionPath,
    extensionTestsPath: testsPath,
    openFile: openFile && path.resolve(folder ?? path.dirname(workspaceFile), openFile),
  }).flatMap(([key, file]) => (file ? [[key, remoteUri(file)]] : []));

  const url = new URL(serverUrl);
  url.searchParams.set(folder ? 'folder' : 'workspace', path.resolve(folder ?? workspaceFile));
  url.searchParams.set('payload', JSON.stringify(payload));
  return url.href;
}

/** The workbench reports a test run's output and result through these two globals, if they exist. */
async function followTestRun(page) {
  let finish;
  const testExitCode = new Promise(resolve => (finish = resolve));
  await page.exposeFunction('codeAutomationLog', (_level, args) => {
    const message = format(...args);
    if (!STARTUP_CHATTER.test(message)) console.log(message);
  });
  await page.exposeFunction('codeAutomationExit', finish);
  page.on('crash', () => {
    console.error('The browser crashed.');
    finish(1);
  });
  return { testExitCode };
}
