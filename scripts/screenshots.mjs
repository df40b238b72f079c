// Drives the packaged extension in a real editor, by keyboard and in Restricted Mode, and writes docs/images.
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { temporaryFolder } from './editor/cleanup.mjs';
import { openEditor } from './editor/open-editor.mjs';

const THEMES = { light: 'Default Light Modern', dark: 'Default Dark Modern' };
const SETTINGS = {
  'editor.minimap.enabled': false,
  'security.workspace.trust.banner': 'never',
  'workbench.activityBar.location': 'hidden',
  'explorer.compactFolders': false,
};

const shown = (page, selector, hasText) => page.locator(selector, { hasText }).first().waitFor();

async function runCommand(page, title) {
  await page.keyboard.press('F1');
  await page.keyboard.type(title);
  await shown(page, '.quick-input-list .focused', title);
  await page.keyboard.press('Enter');
}

async function openFile(page, folder, name) {
  await page.getByRole('treeitem', { name: folder, exact: true }).click();
  await page.getByRole('treeitem', { name }).last().click();
  await shown(page, '.tab.active', name);
}

/** Puts the cursor behind some text of the active editor. */
async function moveBehind(page, text) {
  await page.locator('.editor-instance .view-lines').click();
  await page.keyboard.press('Control+Home');
  await page.keyboard.press('Control+F');
  await page.keyboard.type(text);
  await shown(page, '.find-widget .matchesCount', '1 of');
  await page.getByRole('button', { name: 'Close (Escape)' }).click();
  await page.keyboard.press('ArrowRight');
}

/** In order. Each leaves on screen what its picture shows. */
const SCENES = {
  async 'quick-fix'(page) {
    await shown(page, '.squiggly-error');
    await runCommand(page, 'View: Focus Problems');
    await moveBehind(page, 'Handling=no');
    await page.keyboard.press('Control+.');
    await shown(page, '.action-widget', 'Change to false');
  },

  async completion(page) {
    await runCommand(page, 'View: Toggle Panel Visibility');
    await moveBehind(page, 'Srot=true');
    await page.keyboard.type('\n;tls', { delay: 150 });
    await shown(page, '.suggest-widget.visible', 'Tls');
    await page.keyboard.press('Control+Space');
    await shown(page, '.suggest-details', 'Default');
  },

  async hover(page) {
    await runCommand(page, 'File: Revert File');
    await openFile(page, 'WebService', 'runtimeconfig.template.json');
    await shown(page, '.view-line', 'MiB');
    await moveBehind(page, 'System.GC.Serv');
    await runCommand(page, 'Show or Focus Hover');
    await shown(page, '.monaco-hover', 'MSBuild property');
  },

  async 'add-switch'(page) {
    await runCommand(page, 'AppContext Switches: Add Switch');
    await shown(page, '.quick-input-list', 'System.');
    await page.keyboard.type('memory limit', { delay: 50 });
    await shown(page, '.quick-input-list .focused', 'HeapHardLimit');
  },

  async view(page) {
    await page.getByRole('button', { name: /^Explorer Section/ }).click();
    await page.getByRole('button', { name: 'AppContext Switches Section' }).click();
    await shown(page, '.monaco-list-row', 'overridden');
    const sash = await page.locator('.part.sidebar').boundingBox();
    await page.mouse.move(sash.x + sash.width, 300);
    await page.mouse.down();
    await page.mouse.move(620, 300);
    await page.mouse.up();
  },
};

for (const [theme, colorTheme] of Object.entries(THEMES)) {
  const folder = join(temporaryFolder('screenshots-').folder, 'examples');
  cpSync('examples', folder, { recursive: true });
  const { page, close } = await openEditor({
    folder,
    vsix: resolve('appcontext-switches.vsix'),
    openFile: 'LegacyDesktop/App.config',
    trusted: false,
    settings: { ...SETTINGS, 'workbench.colorTheme': colorTheme },
    viewport: { width: 1280, height: 640 },
  });
  try {
    for (const [name, stage] of Object.entries(SCENES)) {
      // A scene that fails is pictured too, to show why.
      await stage(page).finally(async () => {
        await page.waitForTimeout(700);
        await page.screenshot({ path: `docs/images/${name}-${theme}.png` });
      });
      await page.keyboard.press('Escape');
    }
  } finally {
    await close();
  }
}
