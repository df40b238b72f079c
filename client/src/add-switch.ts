import { Selection, Uri, window, workspace, type QuickPickItem, type WorkspaceEdit } from 'vscode';
import type { WorkspaceEdit as ProtocolEdit } from 'vscode-languageclient/node';
import {
  METHODS,
  type AddSwitchParams,
  type ChoicesParams,
  type ProjectsParams,
  type SwitchChoice,
} from '../../server/src/lsp/protocol';
import { plain } from './labels';
import type { Server } from './server';

const TITLE = 'Add Switch';

/** Asks for a switch and its value, and writes it where the current project reads it. */
export async function addSwitch(server: Server, resource?: Uri): Promise<void> {
  const uri = await pickProject(server, resource ?? window.activeTextEditor?.document.uri);
  const choice = uri && (await pickSwitch(server, uri));
  const value = choice && (await pickValue(choice));
  if (!uri || !choice || value === undefined) return;

  const client = await server.client();
  try {
    const params: AddSwitchParams = { uri, name: choice.name, value };
    const edit = await client.protocol2CodeConverter.asWorkspaceEdit(
      await server.request<ProtocolEdit>(METHODS.addSwitch, params),
    );
    if (await workspace.applyEdit(edit)) await reveal(edit);
  } catch (error) {
    void window.showErrorMessage(plain(error instanceof Error ? error.message : String(error)));
  }
}

async function pickProject(server: Server, current: Uri | undefined): Promise<string | undefined> {
  const params: ProjectsParams = { uri: current?.toString() };
  const uris = await server.request<string[]>(METHODS.projects, params);
  if (uris.length === 0)
    void window.showInformationMessage(
      'Open a .NET project, an app.config or a runtimeconfig file to add a switch to.',
    );
  if (uris.length <= 1) return uris[0];
  const items = uris.map(uri => ({ label: plain(workspace.asRelativePath(Uri.parse(uri))), uri }));
  return (await window.showQuickPick(items, { title: TITLE, placeHolder: 'Which project?' }))?.uri;
}

/** The server does the searching, since it also knows each switch's symptoms. */
function pickSwitch(server: Server, uri: string): Promise<SwitchChoice | undefined> {
  const picker = window.createQuickPick<QuickPickItem & { choice: SwitchChoice }>();
  picker.title = TITLE;
  picker.placeholder = 'Search by name or symptom, such as "long paths" or "TLS"';
  const search = async (query: string) => {
    const params: ChoicesParams = { uri, query };
    picker.busy = true;
    const choices = await server.request<SwitchChoice[]>(METHODS.choices, params);
    if (query !== picker.value) return;
    picker.busy = false;
    picker.items = choices.map(choice => ({
      label: plain(choice.name),
      description: plain(choice.component),
      detail: plain(choice.summary),
      alwaysShow: true,
      choice,
    }));
  };
  return new Promise(resolve => {
    picker.onDidChangeValue(search);
    picker.onDidAccept(() => {
      const [item] = picker.selectedItems;
      if (!item) return;
      resolve(item.choice);
      picker.hide();
    });
    picker.onDidHide(() => {
      resolve(undefined);
      picker.dispose();
    });
    picker.show();
    void search('');
  });
}

async function pickValue({ name, summary, unit, values }: SwitchChoice): Promise<string | undefined> {
  if (values.length === 0) {
    return window.showInputBox({
      title: name,
      prompt: plain(summary),
      placeHolder: unit === 'bytes' ? 'A size, such as 200MB' : unit,
    });
  }
  const items = values.map(({ text, effect, isInsecure }) => ({
    label: text,
    description: isInsecure ? '$(warning) insecure' : '',
    detail: plain(effect),
  }));
  return (await window.showQuickPick(items, { title: name, placeHolder: 'Which value?' }))?.label;
}

async function reveal(edit: WorkspaceEdit): Promise<void> {
  const [uri, edits] = edit.entries()[0] ?? [];
  const last = edits?.at(-1);
  if (!uri || !last) return;
  const editor = await window.showTextDocument(uri);
  const at = last.range.start.translate(last.newText.trimStart() === last.newText ? 0 : 1);
  editor.selection = new Selection(at, at);
  editor.revealRange(editor.selection);
}
