// Runs inside the extension host, against the packaged extension. Unsaved edits are dropped after each test.
const assert = require('node:assert/strict');
const vscode = require('vscode');
const {
  applyQuickFix,
  ask,
  dropEdits,
  eventually,
  expectProblems,
  open,
  replace,
  sleep,
  uriOf,
} = require('./support.cjs');

const CONFIG = 'desktop/App/App.config';
const TEMPLATE = 'service/Api/runtimeconfig.template.json';
const { executeCommand } = vscode.commands;

const extension = () => vscode.extensions.getExtension('appcontext-switches.appcontext-switches').activate();
const labelsOf = ({ items }) => items.map(({ label }) => label.label ?? label);
const hoverText = hovers => hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join('\n');

const TESTS = {
  async 'no server starts until a relevant file is open'() {
    const { server } = await extension();
    await open('desktop/notes.txt');
    assert.equal(server.isStarted, false);
    await open(CONFIG);
    assert.equal(server.isStarted, true);
  },

  async 'app.config has completion, hover and the "yes" fix'() {
    const document = await open(CONFIG);
    await expectProblems(document.uri, ['invalid-boolean']);
    assert.ok(
      labelsOf(await ask('CompletionItem', document, 'Switch.System')).includes('Switch.System.IO.BlockLongPaths'),
    );
    assert.match(hoverText(await ask('Hover', document, 'Switch.System')), /Default here:\*\* `false`/);
    await applyQuickFix(document, 'yes', 'Change to true');
    assert.match(document.getText(), /UseLegacyPathHandling=true;/);
    await expectProblems(document.uri, []);
  },

  async 'runtimeconfig has them too, and its comments and commas are not marked'() {
    const document = await open(TEMPLATE);
    await expectProblems(document.uri, ['invalid-boolean', 'overridden-setting']);
    assert.ok(labelsOf(await ask('CompletionItem', document, 'System.GC')).includes('System.GC.HeapHardLimit'));
    assert.match(hoverText(await ask('Hover', document, 'System.GC')), /ServerGarbageCollection/);
    await applyQuickFix(document, '"yes"', 'Change to true');
    assert.match(document.getText(), /Invariant": true,/);
    await expectProblems(document.uri, ['overridden-setting']);
  },

  async "a finding appears in app.config when the project's target changes"() {
    await replace(await open(CONFIG), 'yes', 'true');
    const project = await open('desktop/App/App.csproj');
    await replace(project, 'net48', 'net8.0');
    await expectProblems(uriOf(CONFIG), ['wrong-runtime']);
    await replace(project, 'net8.0', 'net48');
    await expectProblems(uriOf(CONFIG), []);
  },

  async 'a switch in app.config leads to its read in C#, and is renamed in both'() {
    const document = await open(CONFIG);
    const [definition] = await ask('Definition', document, 'Contoso');
    const source = await vscode.workspace.openTextDocument(definition.uri);
    assert.equal(source.getText(definition.range), 'Contoso.Grid.UseStableSort');
    assert.ok(
      await vscode.workspace.applyEdit(await ask('DocumentRename', document, 'Contoso', 'Contoso.Grid.KeepOrder')),
    );
    assert.match(source.getText(), /TryGetSwitch\("Contoso.Grid.KeepOrder"/);
    assert.match(document.getText(), /;Contoso.Grid.KeepOrder=true/);
    await expectProblems(document.uri, ['invalid-boolean']);
  },

  async 'the view shows the effective value, and leads to the overridden one'() {
    const { view } = await extension();
    await executeCommand('appContextSwitches.switches.focus');
    const child = async (parent, label) => (await view.getChildren(parent)).find(node => node.label === label);
    const server = await child(await child(undefined, 'Api.csproj'), 'GC.Server = true');
    assert.equal(server.description, 'SDK');
    const { description, command } = await child(server, 'GC.Server = false');
    assert.match(description, /^overridden/);
    await executeCommand(command.command, ...command.arguments);
    await eventually(() => {
      const { document, selection } = vscode.window.activeTextEditor;
      assert.match(document.lineAt(selection.start).text, /System.GC.Server/);
    });
  },

  async 'a fix moves a value across files'() {
    const document = await open(TEMPLATE);
    await applyQuickFix(document, 'System.GC.Server', 'Move to Api.csproj');
    assert.match((await open('service/Api/Api.csproj')).getText(), /<ServerGarbageCollection>false</);
    await expectProblems(document.uri, ['invalid-boolean']);
  },

  async 'a closed file is checked in the background, or else by Check Workspace'() {
    const uri = uriOf('service/Api/Startup.cs');
    const setScope = scope => vscode.workspace.getConfiguration().update('appContextSwitches.checkScope', scope, true);
    await open(CONFIG);
    await expectProblems(uri, ['misplaced-setting']);
    await setScope('openFiles');
    await expectProblems(uri, []);
    await executeCommand('appContextSwitches.checkWorkspace');
    await expectProblems(uri, ['misplaced-setting']);
    await setScope(undefined);
  },

  async 'the picker creates App.config with the chosen switch'() {
    await open('service/Worker/Worker.csproj');
    let isDone = false;
    const adding = executeCommand('appContextSwitches.addSwitch').then(() => (isDone = true));
    // The first switch on offer, and then its first value.
    await eventually(async () => {
      await executeCommand('workbench.action.acceptSelectedQuickOpenItem');
      await sleep(300);
      assert.ok(isDone);
    });
    await adding;
    const { document } = vscode.window.activeTextEditor;
    assert.equal(document.uri.toString(), uriOf('service/Worker/App.config').toString());
    assert.match(document.getText(), /<runtime>\s*<AppContextSwitchOverrides value="[\w.]+=\w+" \/>/);
  },

  async 'the configuration has its schema, and a mistake in it is marked once'() {
    const path = 'desktop/.appcontext-switches.json';
    await vscode.workspace.fs.writeFile(uriOf(path), Buffer.from('{ "switches": [{ "name": "A", "type": "flag" }] }'));
    const document = await open(path);
    await expectProblems(document.uri, ['Value is not accepted. Valid values: "boolean", "integer", "string".']);
    await replace(document, 'flag', 'string');
    await expectProblems(document.uri, []);
  },

  async 'a new, empty app.config offers the whole file'() {
    await vscode.workspace.fs.writeFile(uriOf('desktop/app.config'), new Uint8Array());
    const { uri, languageId } = await open('desktop/app.config');
    assert.equal(languageId, 'xml');
    await eventually(async () => {
      const list = await executeCommand('vscode.executeCompletionItemProvider', uri, new vscode.Position(0, 0));
      assert.match(
        list.items.find(({ label }) => label === 'AppContextSwitchOverrides').insertText.value,
        /<configuration>/,
      );
    });
  },
};

exports.run = async ({ only }) => {
  const tests = Object.entries(TESTS).filter(([name]) => name.includes(only));
  const failures = [];
  for (const [name, test] of tests) {
    try {
      await test();
      console.log(`ok   ${name}`);
    } catch (error) {
      failures.push(name);
      console.log(`FAIL ${name}\n${error.stack}`);
    }
    await dropEdits();
  }
  console.log(`${tests.length - failures.length} passed, ${failures.length} failed`);
  assert.notEqual(tests.length, 0, `No test is named '${only}'.`);
  assert.deepEqual(failures, []);
};
