const assert = require('node:assert/strict');
const { setTimeout: sleep } = require('node:timers/promises');
const vscode = require('vscode');

const PATIENCE_MS = 20_000;

/** The first path segment names a folder of the multi-root workspace. */
function uriOf(path) {
  const [root, ...rest] = path.split('/');
  return vscode.Uri.joinPath(vscode.workspace.workspaceFolders.find(folder => folder.name === root).uri, ...rest);
}

async function open(path) {
  const editor = await vscode.window.showTextDocument(uriOf(path), { preview: false });
  return editor.document;
}

/** Repeats an assertion until it holds, since the editor and the server work asynchronously. */
async function eventually(assertion) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
      await sleep(100);
    }
  }
}

function rangeOf(document, needle) {
  const start = document.getText().indexOf(needle);
  assert.notEqual(start, -1, `${document.fileName} holds ${needle}`);
  return new vscode.Range(document.positionAt(start), document.positionAt(start + needle.length));
}

async function replace(document, needle, text) {
  const edit = new vscode.WorkspaceEdit();
  edit.replace(document.uri, rangeOf(document, needle), text);
  assert.ok(await vscode.workspace.applyEdit(edit));
}

/** Waits for exactly these diagnostics, from any source. Ours are given by rule id. */
function expectProblems(uri, rules) {
  const shown = () => vscode.languages.getDiagnostics(uri).map(({ code, message }) => code?.value ?? message);
  return eventually(() => assert.deepEqual(shown().sort(), rules));
}

/** Runs one of the editor's `vscode.execute…Provider` commands at the start of some text. */
function ask(provider, document, needle, ...rest) {
  return vscode.commands.executeCommand(
    `vscode.execute${provider}Provider`,
    document.uri,
    rangeOf(document, needle).start.translate(0, 1),
    ...rest,
  );
}

async function applyQuickFix(document, needle, title) {
  const actions = await vscode.commands.executeCommand(
    'vscode.executeCodeActionProvider',
    document.uri,
    rangeOf(document, needle),
  );
  const action = actions.find(candidate => candidate.title.startsWith(title));
  assert.ok(action, `"${title}" is among ${actions.map(candidate => candidate.title).join(', ')}`);
  assert.ok(await vscode.workspace.applyEdit(action.edit));
}

async function dropEdits() {
  for (const document of vscode.workspace.textDocuments.filter(({ isDirty }) => isDirty)) {
    await vscode.window.showTextDocument(document);
    await vscode.commands.executeCommand('workbench.action.files.revert');
  }
  await vscode.commands.executeCommand('workbench.action.closeAllEditors');
}

module.exports = { applyQuickFix, ask, dropEdits, eventually, expectProblems, open, rangeOf, replace, sleep, uriOf };
