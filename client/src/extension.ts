import { commands, Uri, window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { SHOW_RULE } from '../../server/src/lsp/protocol';
import { addSwitch } from './add-switch';
import { checkWorkspace } from './check-workspace';
import { callsForServer } from './documents';
import { messageOf, plain } from './labels';
import { PREVIEW_SCHEME, RetargetingPreviews } from './retargeting';
import { changeValue, copyName, copySetting, removeSetting } from './row-commands';
import { selectedInTerminal } from './selected-text';
import { Server } from './server';
import { Status } from './status';
import { SwitchesView, type Node, type RowNode } from './switches-view';

const PROJECTS = '**/*.{csproj,vbproj,fsproj}';

let server: Server | undefined;

/** What `activate` returns lets the editor suite see what the editor's API does not show. */
export function activate(context: ExtensionContext): { server: Server; view: SwitchesView; status: Status } {
  const current = (server = new Server(context));
  const view = new SwitchesView(current);
  const status = new Status(current);
  const previews = new RetargetingPreviews(current);
  const startFor = (document: TextDocument) => {
    if (!current.isStarted && callsForServer(document)) void current.client();
  };
  const showPage = (path: string) =>
    commands.executeCommand('markdown.showPreview', Uri.joinPath(context.extensionUri, path));
  const projects = workspace.createFileSystemWatcher(PROJECTS, false, true);

  context.subscriptions.push(
    current,
    status,
    previews,
    projects,
    projects.onDidCreate(showViewIfDotnet),
    projects.onDidDelete(showViewIfDotnet),
    workspace.onDidChangeWorkspaceFolders(showViewIfDotnet),
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidChangeTextDocument(({ document }) => startFor(document)),
    workspace.registerTextDocumentContentProvider(PREVIEW_SCHEME, previews),
    window.registerTreeDataProvider('appContextSwitches.switches', view),

    command('appContextSwitches.addSwitch', (from?: Uri | Node) => addSwitch(current, { resource: resourceOf(from) })),
    command('appContextSwitches.searchTerminalSelection', async () =>
      addSwitch(current, { query: await selectedInTerminal() }),
    ),
    command('appContextSwitches.previewRetargeting', (from?: Uri | Node) => previews.preview(resourceOf(from))),
    command('appContextSwitches.checkWorkspace', () => checkWorkspace(current)),
    command('appContextSwitches.restartServer', () => current.restart()),
    command('appContextSwitches.openManual', () => showPage('docs/vs-code.md')),
    command(SHOW_RULE, (rule: string) => showPage(`dist/rules/${encodeURIComponent(rule)}.md`)),
    command('appContextSwitches.changeValue', (node: RowNode) => changeValue(current, node)),
    command('appContextSwitches.removeSetting', (node: RowNode) => removeSetting(current, node)),
    command('appContextSwitches.copyName', copyName),
    command('appContextSwitches.copySetting', copySetting),
  );
  workspace.textDocuments.forEach(startFor);
  void showViewIfDotnet();
  return { server: current, view, status };
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}

const resourceOf = (from: Uri | Node | undefined) => (from instanceof Uri ? from : from?.resourceUri);

/** A refusal quotes users' text, which VS Code's own report of a failed command would turn into links. */
function command(id: string, run: (argument: never) => Thenable<unknown>) {
  return commands.registerCommand(id, async (argument: never) => {
    try {
      return await run(argument);
    } catch (error) {
      void window.showErrorMessage(plain(messageOf(error)));
      return undefined;
    }
  });
}

async function showViewIfDotnet(): Promise<void> {
  const found = await workspace.findFiles(PROJECTS, '**/node_modules/**', 1);
  await commands.executeCommand('setContext', 'appContextSwitches.isDotnetWorkspace', found.length > 0);
}
