import { Uri, window, workspace } from 'vscode';
import { fileNameOf, plain } from './labels';

/** Asks only if there is a choice. */
export async function pickProject(title: string, uris: readonly string[]): Promise<string | undefined> {
  if (uris.length <= 1) return uris[0];
  const items = uris.map(uri => ({
    label: plain(fileNameOf(Uri.parse(uri))),
    description: plain(workspace.asRelativePath(Uri.joinPath(Uri.parse(uri), '..'))),
    uri,
  }));
  return (await window.showQuickPick(items, { title, placeHolder: 'Which project?', matchOnDescription: true }))?.uri;
}
