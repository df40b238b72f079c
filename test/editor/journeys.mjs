// What people come to do, typed into the installed extension. EDITOR_TEST_PICTURES=FOLDER keeps a picture of each step.
import assert from 'node:assert/strict';
import { cpSync } from 'node:fs';
import path from 'node:path';
import { openEditor } from '../../scripts/editor/open-editor.mjs';
import { Workbench } from '../../scripts/editor/workbench.mjs';

const LINE = '.editor-instance .view-line';
const PICKER_ROW = '.quick-input-list .monaco-list-row';
const PROBLEM = '.markers-panel .monaco-list-row';
const VIEW_ROW = '.sidebar .monaco-list-row';

/** The editor draws spaces as no-break spaces. */
const code = text => new RegExp(text.replace(/[.*+?^${}()|[\]\\]/g, '\\$&').replaceAll(' ', '\\s'));

async function assertHoverFits({ page }) {
  const content = page.locator('.monaco-hover:not(.hidden) .monaco-hover-content').filter({ visible: true });
  const hidden = await content.evaluate(({ scrollHeight, clientHeight }) => scrollHeight - clientHeight);
  assert.ok(hidden <= 1, `The hover hides ${hidden} pixels.`);
}

/** Each is a list of steps, which build on one another. */
const JOURNEYS = {
  'journey: porting an app': {
    async 'preview the new target'(editor) {
      await editor.openFile('Billing/Billing.csproj');
      await editor.runCommand('AppContext Switches: Preview Retargeting');
      await editor.shown('.quick-input-title', 'Billing.csproj');
      await editor.choose('net8.0-windows');
      await editor.rendered('Your settings that stop working (3)');
    },
    async 'retarget, and see the closed App.config in Problems'(editor) {
      await editor.openFile('Billing/Billing.csproj');
      await editor.select('net472');
      await editor.type('net8.0-windows');
      await editor.runCommand('View: Focus Problems');
      await editor.shown(PROBLEM, 'wrong-runtime');
      await editor.showView();
      await editor.shown(VIEW_ROW, /BlockLongPaths = false.*ignored/);
    },
    async 'see the target in the status bar'(editor) {
      await (await editor.shown('[id="status.languageStatus"]')).click();
      await editor.shown('.hover-language-status', 'Billing.csproj · net8.0-windows');
    },
    async 'read the rule'(editor) {
      await editor.press('Escape');
      await (await editor.shown(`${PROBLEM} a`, 'wrong-runtime')).click();
      await (await editor.rendered('wrong-runtime')).getByRole('heading', { name: 'wrong-runtime' }).waitFor();
    },
    async 'move what still works'(editor) {
      await editor.openFile('Billing/App.config');
      await editor.moveBehind('<AppContext');
      await editor.shown('.squiggly-warning');
      await editor.quickFix('Move 1 switch to Billing.csproj');
      await editor.shown(VIEW_ROW, /= true.*Billing.csproj/);
      await editor.gone(PROBLEM, 'wrong-runtime');
      await editor.runCommand('View: Toggle Panel Visibility');
    },
  },

  'journey: tuning a service': {
    async 'search for the selected symptom'(editor) {
      await editor.openFile('Orders/pod.log');
      await editor.select('OOMKilled');
      await editor.runCommand('AppContext Switches: Add Switch');
      await editor.shown('.quick-input-title', 'Add Switch to Orders.csproj');
      assert.equal(await editor.page.locator('.quick-input-box input').inputValue(), 'OOMKilled');
      await editor.shown(PICKER_ROW, 'HeapHardLimit');
    },
    async "keep the server's order"(editor) {
      await editor.retype('memory');
      await editor.shown(PICKER_ROW, 'ConserveMemory');
      // VS Code's own order puts every label that holds the word first.
      const labels = await editor.page.locator(`${PICKER_ROW} .label-name`).allTextContents();
      const holdsWord = labels.map(label => label.includes('Memory'));
      assert.ok(holdsWord.indexOf(false) < holdsWord.lastIndexOf(true), labels.join());
    },
    async 'be told of no match'(editor) {
      await editor.retype('qqqzzz');
      await editor.shown(PICKER_ROW, 'No switch matches');
    },
    async 'be offered sizes'(editor) {
      await editor.retype('System.GC.HeapHardLimit');
      await editor.choose('', /^HeapHardLimitGC/);
      await editor.shown('.quick-input-title', 'Set System.GC.HeapHardLimit in Orders.csproj');
      await editor.shown(PICKER_ROW, '512 MiB');
    },
    async 'be stopped from a size that is too small'(editor) {
      await editor.choose('3 KB', 'The value must be');
    },
    async 'see what will be written'(editor) {
      await editor.retype('1 GB');
      await editor.shown(PICKER_ROW, 'Value="1073741824"');
    },
    async 'end with the new setting selected'(editor) {
      await editor.press('Enter');
      await editor.shown(LINE, code('= 1 GiB'));
      await editor.shown('[id="status.editor.selection"]', 'selected');
      await editor.showView();
      await editor.shown(VIEW_ROW, 'HeapHardLimit = 1 GiB');
    },
    async 'read its hover'(editor) {
      await editor.moveBehind('GC.HeapHard');
      await editor.runCommand('Show or Focus Hover');
      await editor.shown('.monaco-hover', /^1 GiB here/);
      await assertHoverFits(editor);
    },
    async "change it from the view's menu"(editor) {
      await editor.press('Escape');
      await editor.rowMenu('HeapHardLimit = 1 GiB', 'Change Value');
      await editor.shown(PICKER_ROW, '512 MiB');
      await editor.choose('512 MiB');
      await editor.shown(LINE, code('Value="536870912"'));
      await editor.shown(VIEW_ROW, 'HeapHardLimit = 512 MiB');
    },
    async 'copy it and remove it'(editor) {
      await editor.rowMenu('HeapHardLimit = 512 MiB', 'Copy Name and Value');
      await editor.page.waitForFunction(() => navigator.clipboard.readText().then(text => text !== ''));
      await editor.rowMenu('HeapHardLimit = 512 MiB', 'Remove Setting');
      await editor.gone(LINE, 'HeapHardLimit');
      await editor.gone(VIEW_ROW, 'HeapHardLimit');
      assert.equal(await editor.page.evaluate('navigator.clipboard.readText()'), 'System.GC.HeapHardLimit=536870912');
    },
  },

  'journey: publishing a library': {
    async 'declare a switch in code'(editor) {
      await editor.openFile('Grid/Switches.cs');
      await editor.select('// Switches go here.');
      await editor.paste(`/// <summary>Keeps equal rows in their order.</summary>
const string StableSort = "Contoso.Grid.UseStableSort";
public static bool IsStable => System.AppContext.TryGetSwitch(StableSort, out var on) && on;`);
      await editor.shown(LINE, 'TryGetSwitch');
    },
    async 'complete it in an app'(editor) {
      await editor.openFile('GridDemo/App.config');
      await editor.moveBehind('Paths=false');
      await editor.type(';Stab', 150);
      await editor.shown('.suggest-widget .focused', 'UseStableSort');
    },
    async 'choose its value'(editor) {
      await editor.press('Tab');
      await editor.shown('.suggest-widget .focused', /^true/);
      await editor.press('Tab');
      await editor.shown(LINE, ';Contoso.Grid.UseStableSort=true');
    },
    async 'read its doc comment in the hover'(editor) {
      await editor.moveBehind('Contoso.Gr');
      await editor.runCommand('Show or Focus Hover');
      await editor.shown('.monaco-hover', 'true here: Keeps equal rows in their order.');
    },
    async 'go straight to its declaration'(editor) {
      await editor.press('Escape');
      await editor.runCommand('Go to Definition');
      await editor.shown('.tab.active', 'Switches.cs');
    },
  },

  'journey: the first minute': {
    async "read the extension's page"(editor) {
      await editor.runCommand('Extensions: Show Enabled Extensions');
      await (await editor.shown('.extension-list-item', 'AppContext Switches')).click();
      const page = await editor.rendered('Find the switch for an error');
      // VS Code follows only https addresses there, and the extension has no site.
      assert.equal(await page.locator('img, a[href]:not(#scroll-to-top)').count(), 0);
    },
    async 'open the walkthrough'(editor) {
      await editor.runCommand('Welcome: Open Walkthrough');
      await editor.shown(PICKER_ROW, 'AppContext');
      await editor.choose('AppContext');
      await editor.shown('.getting-started-step', 'Find a switch');
      await editor.page.waitForFunction("document.querySelector('.getting-started-media img')?.naturalWidth > 0");
    },
    async 'open the manual'(editor) {
      await (await editor.shown('.getting-started-step', 'Learn what a switch does')).click();
      await (await editor.shown('.getting-started-step .monaco-button', 'Open Manual')).click();
      const image = (await editor.rendered('In VS Code')).locator('img').first();
      assert.ok(await image.evaluate(element => element.decode().then(() => element.naturalWidth > 0)));
    },
  },
};

export const journeysNamed = words => Object.entries(JOURNEYS).filter(([name]) => name.includes(words));

export async function runJourneys(journeys, vsix, scratchFolder) {
  if (journeys.length === 0) return;
  const folder = path.join(scratchFolder, 'journeys');
  cpSync(new URL('journeys', import.meta.url), folder, { recursive: true });
  const settings = { 'editor.minimap.enabled': false, 'workbench.welcomePage.walkthroughs.openOnInstall': false };
  const { page, close } = await openEditor({ folder, vsix, settings, openFile: 'Grid/Grid.csproj' });
  const editor = new Workbench(page);
  const failures = [];
  try {
    await editor.shown('[id="status.languageStatus"]');
    for (const [name, steps] of journeys) {
      const failure = await follow(editor, steps);
      console.log(failure ? `FAIL ${name}: ${failure}` : `ok   ${name}`);
      if (failure) failures.push(name);
      await editor.press('Escape');
    }
  } finally {
    await close();
  }
  assert.deepEqual(failures, []);
}

/** Returns what went wrong, if anything did. */
async function follow(editor, steps) {
  const pictures = process.env.EDITOR_TEST_PICTURES;
  for (const [name, step] of Object.entries(steps)) {
    try {
      await step(editor);
    } catch (error) {
      return `${name}\n${error.stack}`;
    } finally {
      const file = `${name.replace(/\W+/g, '-')}.png`;
      if (pictures) await editor.page.screenshot({ path: path.join(pictures, file), animations: 'disabled' });
    }
  }
  return undefined;
}
