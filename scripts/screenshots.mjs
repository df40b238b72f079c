// Drives the packaged extension in a real editor, by keyboard and in Restricted Mode, and writes docs/images.
import { cpSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { temporaryFolder } from './editor/cleanup.mjs';
import { openEditor } from './editor/open-editor.mjs';
import { Workbench } from './editor/workbench.mjs';

/** As many as the view can show at once. */
const EXAMPLES = ['GridLibrary', 'LegacyDesktop', 'PortedApp', 'WebService'];
const THEMES = { light: 'Default Light Modern', dark: 'Default Dark Modern' };
const SETTINGS = {
  'editor.minimap.enabled': false,
  'security.workspace.trust.banner': 'never',
  'workbench.activityBar.location': 'hidden',
  'workbench.welcomePage.walkthroughs.openOnInstall': false,
};

/** In order. Each leaves on screen what its picture shows. */
const SCENES = {
  async 'quick-fix'(editor) {
    await editor.shown('.squiggly-error');
    await editor.runCommand('View: Focus Problems');
    await editor.shown('.markers-panel .monaco-list-row', 'WebService');
    await editor.moveBehind('Handling=no');
    await editor.showFix('Change to false');
  },

  async completion(editor) {
    await editor.runCommand('View: Toggle Panel Visibility');
    await editor.runCommand('View: Toggle Primary Side Bar Visibility');
    await editor.moveBehind('Srot=true');
    await editor.type('\n;tls', 150);
    await editor.shown('.suggest-widget.visible', 'Tls');
    await editor.press('Control+Space');
    await editor.shown('.suggest-details', 'Default');
  },

  async retargeting(editor) {
    await editor.runCommand('File: Revert File');
    await editor.runCommand('AppContext Switches: Preview Retargeting');
    await editor.shown('.quick-input-title', 'LegacyDesktop');
    await editor.choose('net8.0');
    await editor.rendered('stop working');
  },

  async hover(editor) {
    await editor.runCommand('View: Close All Editors');
    await editor.openFile('WebService/runtimeconfig.template.json');
    await editor.shown('.view-line', 'MiB');
    await editor.moveBehind('System.GC.Serv');
    await editor.runCommand('Show or Focus Hover');
    await editor.shown('.monaco-hover', 'server collector');
  },

  async 'add-switch'(editor) {
    await editor.runCommand('AppContext Switches: Add Switch');
    await editor.shown('.quick-input-title', 'WebService');
    await editor.type("Couldn't find a valid ICU package installed on the system.");
    await editor.shown('.quick-input-list .focused', 'Invariant');
  },

  async view(editor) {
    await editor.showView();
    await editor.shown('.sidebar .monaco-list-row', 'overridden');
    await (await editor.shown('.sidebar .monaco-list-row', 'LOHThreshold')).click({ button: 'right' });
    await editor.shown('.monaco-menu', 'Change Value');
  },
};

/** The part of the window that a picture keeps, so that its text can be read in the walkthrough's narrow column. */
const CLIPS = {
  completion: { x: 0, y: 35, width: 1040, height: 505 },
  retargeting: { x: 0, y: 35, width: 1040, height: 520 },
  hover: { x: 0, y: 35, width: 940, height: 360 },
  'add-switch': { x: 280, y: 0, width: 640, height: 172 },
  view: { x: 0, y: 35, width: 820, height: 583 },
};

for (const [theme, colorTheme] of Object.entries(THEMES)) {
  const folder = join(temporaryFolder('screenshots-').folder, 'examples');
  for (const example of EXAMPLES) cpSync(join('examples', example), join(folder, example), { recursive: true });
  const { page, close } = await openEditor({
    folder,
    vsix: resolve('appcontext-switches.vsix'),
    openFile: 'LegacyDesktop/App.config',
    trusted: false,
    settings: { ...SETTINGS, 'workbench.colorTheme': colorTheme },
    viewport: { width: 1200, height: 640 },
  });
  try {
    for (const [name, stage] of Object.entries(SCENES)) {
      // A scene that fails is pictured too, to show why.
      await stage(new Workbench(page)).finally(async () => {
        await page.waitForTimeout(700);
        await page.screenshot({ path: `docs/images/${name}-${theme}.png`, clip: CLIPS[name] });
      });
      await page.keyboard.press('Escape');
    }
  } finally {
    await close();
  }
}
