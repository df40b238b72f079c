import { commands, Uri, window, workspace, type ExtensionContext, type TextDocument } from 'vscode';
import { addSwitch } from './add-switch';
import { checkWorkspace } from './check-workspace';
import { callsForServer } from './documents';
import { Server } from './server';
import { SwitchesView, type Node } from './switches-view';

const PROJECTS = '**/*.{csproj,vbproj,fsproj}';

let server: Server | undefined;

/** What `activate` returns lets the editor suite see what the editor's API does not show. */
export function activate(context: ExtensionContext): { server: Server; view: SwitchesView } {
  const current = (server = new Server(context));
  const view = new SwitchesView(current);
  const startFor = (document: TextDocument) => {
    if (!current.isStarted && callsForServer(document)) void current.client();
  };
  const projects = workspace.createFileSystemWatcher(PROJECTS, false, true);

  context.subscriptions.push(
    current,
    projects,
    projects.onDidCreate(showViewIfDotnet),
    projects.onDidDelete(showViewIfDotnet),
    workspace.onDidChangeWorkspaceFolders(showViewIfDotnet),
    workspace.onDidOpenTextDocument(startFor),
    workspace.onDidChangeTextDocument(({ document }) => startFor(document)),
    window.registerTreeDataProvider('appContextSwitches.switches', view),
    commands.registerCommand('appContextSwitches.addSwitch', (from?: Uri | Node) =>
      addSwitch(current, from instanceof Uri ? from : from?.resourceUri),
    ),
    commands.registerCommand('appContextSwitches.checkWorkspace', () => checkWorkspace(current)),
  );
  workspace.textDocuments.forEach(startFor);
  void showViewIfDotnet();
  return { server: current, view };
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}

async function showViewIfDotnet(): Promise<void> {
  const found = await workspace.findFiles(PROJECTS, '**/node_modules/**', 1);
  await commands.executeCommand('setContext', 'appContextSwitches.isDotnetWorkspace', found.length > 0);
}
