// Runs inside the extension host, against the packaged extension. Unsaved edits are dropped after each test.
const assert = require('node:assert/strict');
const vscode = require('vscode');
const { findsSwitchOfPackage } = require('./packages.cjs');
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
const DOCKERFILE = 'service/Api/Dockerfile';
const { executeCommand } = vscode.commands;

const extension = () => vscode.extensions.getExtension('appcontext-switches.appcontext-switches').activate();
const labelsOf = ({ items }) => items.map(({ label }) => label.label ?? label);
const hoverText = hovers => hovers.flatMap(({ contents }) => contents.map(({ value }) => value)).join('\n');

async function rowOf(...labels) {
  const { view } = await extension();
  let node;
  for (const label of labels) {
    const children = await view.getChildren(node);
    node = children.find(child => child.label === label);
    assert.ok(node, `"${label}" is among ${children.map(child => child.label).join(', ')}`);
  }
  return node;
}

/** Runs a command, and takes the first row of each picker that it shows. */
async function acceptingFirst(command, ...args) {
  let isDone = false;
  const running = executeCommand(command, ...args).finally(() => (isDone = true));
  await eventually(async () => {
    await sleep(300);
    if (!isDone) await executeCommand('workbench.action.acceptSelectedQuickOpenItem');
    assert.ok(isDone);
  });
  await running;
}

function selectedText() {
  const { document, selection } = vscode.window.activeTextEditor;
  return document.getText(selection);
}

const TESTS = {
  async 'no server starts until a relevant file is open'() {
    const { server } = await extension();
    await open('desktop/notes.txt');
    await open('desktop/Tool/app.config');
    await open(DOCKERFILE);
    assert.equal(server.isStarted, false);
    await open(CONFIG);
    assert.equal(server.isStarted, true);
  },

  async 'app.config has completion, hover and the "yes" fix'() {
    const document = await open(CONFIG);
    await expectProblems(document.uri, ['invalid-boolean']);
    assert.ok(labelsOf(await ask('CompletionItem', document, 'Switch.System')).includes('BlockLongPaths'));
    assert.match(hoverText(await ask('Hover', document, 'Switch.System')), /Default here:\*\* `false`/);
    await applyQuickFix(document, 'yes', 'Change to true');
    assert.match(document.getText(), /UseLegacyPathHandling=true;/);
    await expectProblems(document.uri, []);
  },

  async 'runtimeconfig has them too, and its comments and commas are not marked'() {
    const document = await open(TEMPLATE);
    await expectProblems(document.uri, ['invalid-boolean', 'overridden-setting']);
    assert.ok(labelsOf(await ask('CompletionItem', document, 'System.GC')).includes('HeapHardLimit'));
    assert.match(hoverText(await ask('Hover', document, 'System.GC')), /ServerGarbageCollection/);
    await applyQuickFix(document, '"yes"', 'Change to true');
    assert.match(document.getText(), /Invariant": true,/);
    await expectProblems(document.uri, ['overridden-setting']);
  },

  async 'a Dockerfile has completion, the "false" fix and a place in the view'() {
    const document = await open(DOCKERFILE);
    await replace(document, 'ROLE=api', 'DOTNET_gcServer=false');
    await expectProblems(document.uri, ['invalid-boolean']);
    assert.ok(labelsOf(await ask('CompletionItem', document, 'gcServer')).includes('DOTNET_GCHeapHardLimit'));
    await applyQuickFix(document, 'false', 'Change to 0');
    assert.match(document.getText(), /ENV DOTNET_gcServer=0$/m);
    await expectProblems(document.uri, []);
    const { children } = await rowOf('Api.csproj', 'Dockerfile');
    assert.match(children[0].label, /Server = false$/);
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
    await executeCommand('appContextSwitches.switches.focus');
    assert.equal((await rowOf('Api.csproj', 'GC.Server = true')).description, 'SDK');
    const { description, iconPath, command } = await rowOf('Api.csproj', 'GC.Server = true', 'false');
    assert.equal(iconPath.id, 'warning');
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
    await acceptingFirst('appContextSwitches.addSwitch');
    const { document } = vscode.window.activeTextEditor;
    assert.equal(document.uri.toString(), uriOf('service/Worker/App.config').toString());
    assert.match(document.getText(), /<runtime>\s*<AppContextSwitchOverrides value="[\w.]+=\w+" \/>/);
  },

  async 'a selected error finds its switch, whose first value is the secure one'() {
    const document = await open('desktop/App/error.log');
    vscode.window.activeTextEditor.selection = new vscode.Selection(0, 0, document.lineCount, 0);
    await acceptingFirst('appContextSwitches.addSwitch');
    assert.equal(vscode.window.activeTextEditor.document.uri.toString(), uriOf(CONFIG).toString());
    assert.match(selectedText(), /^Switch\.System\.Net\.DontEnable\w+=false$/);
  },

  async 'an error that is selected in the terminal finds its switch, and the clipboard keeps its text'() {
    await open('service/Api/Api.csproj');
    const output = new vscode.EventEmitter();
    const write = () => output.fire("Couldn't find a valid ICU package installed on the system.");
    const terminal = vscode.window.createTerminal({
      name: 'app',
      pty: { onDidWrite: output.event, open: write, close() {} },
    });
    terminal.show();
    await eventually(async () => {
      await executeCommand('workbench.action.terminal.selectAll');
      await executeCommand('workbench.action.terminal.copySelection');
      assert.match(await vscode.env.clipboard.readText(), /ICU/);
    });
    await vscode.env.clipboard.writeText('mine');
    await acceptingFirst('appContextSwitches.searchTerminalSelection').finally(() => terminal.dispose());
    assert.match(selectedText(), /Invariant.*true/);
    assert.equal(await vscode.env.clipboard.readText(), 'mine');
  },

  async "the view's menu changes, copies and removes a setting"() {
    const document = await open(CONFIG);
    const row = value => rowOf('App.csproj', `UseStableSort = ${value}`);
    await replace(document, 'Sort=true', 'Sort=false');
    await acceptingFirst('appContextSwitches.changeValue', await eventually(() => row(false)));
    assert.equal(selectedText(), 'Contoso.Grid.UseStableSort=true');
    await executeCommand('appContextSwitches.copyName', await eventually(() => row(true)));
    assert.equal(await vscode.env.clipboard.readText(), 'Contoso.Grid.UseStableSort');
    await executeCommand('appContextSwitches.removeSetting', await row(true));
    assert.match(document.getText(), /value="Switch.System.IO.UseLegacyPathHandling=yes"/);
  },

  async "the status item gives a file's project and target, and stays out of other files"() {
    const { item } = (await extension()).status;
    await open(CONFIG);
    await eventually(() => assert.equal(item.text, 'App.csproj · net48'));
    await replace(await open('desktop/App/App.csproj'), '<TargetFramework>net48</TargetFramework>', '');
    await eventually(() => assert.equal(item.text, 'App.csproj · unknown target'));
    assert.match(item.detail, /TargetFramework/);
    await open('desktop/Tool/network.switches.json');
    await eventually(() => assert.deepEqual(item.selector, []));
  },

  async 'a restarted server reports again, once'() {
    const { server } = await extension();
    const states = [];
    const listener = (await server.client()).onDidChangeState(({ newState }) => states.push(newState));
    const document = await open(CONFIG);
    await executeCommand('appContextSwitches.restartServer');
    listener.dispose();
    assert.ok(states.length >= 2, 'The client stopped and started.');
    await replace(document, 'Sort=true', 'Sort=on');
    await expectProblems(document.uri, ['invalid-boolean', 'invalid-boolean']);
    await expectProblems(uriOf('service/Api/Startup.cs'), ['misplaced-setting']);
  },

  async "a catalog has its schema, and another tool's *.switches.json has none"() {
    const foreign = await open('desktop/Tool/network.switches.json');
    const catalog = await open('desktop/Tool/grid.switches.json');
    await expectProblems(catalog.uri, ['Property typo is not allowed.']);
    // An error of syntax shows that the file has been validated.
    await replace(await open('desktop/Tool/network.switches.json'), '48', '48 48');
    await eventually(() => assert.notDeepEqual(vscode.languages.getDiagnostics(foreign.uri), []));
    const severities = vscode.languages.getDiagnostics(foreign.uri).map(({ severity }) => severity);
    assert.ok(!severities.includes(vscode.DiagnosticSeverity.Warning));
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

  "a restore brings a package's own switch, with a typo fix, completion and a hover": findsSwitchOfPackage,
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
