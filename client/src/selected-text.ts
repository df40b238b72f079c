import { commands, env, Selection, TextEditorRevealType, window, type Range, type TextEditor } from 'vscode';

/** An error's type and message come first, and its stack trace says little. */
const LONGEST = 400;

const asQuery = (text: string): string => text.replace(/\s+/g, ' ').trim().slice(0, LONGEST);

let ownSelection: string | undefined;

/** Selects a setting that was just written. It is nothing to search for the next time. */
export function selectSetting(editor: TextEditor, { start, end }: Range): void {
  editor.selection = new Selection(start, end);
  editor.revealRange(editor.selection, TextEditorRevealType.InCenterIfOutsideViewport);
  ownSelection = editor.document.getText(editor.selection);
}

export function selectedInEditor(): string {
  const editor = window.activeTextEditor;
  const text = editor?.document.getText(editor.selection) ?? '';
  return text === ownSelection ? '' : asQuery(text);
}

/**
 * Extensions can get the terminal's selection only through the clipboard, whose text is then put back. VS Code warns if
 * there is no selection, so the command that uses this is offered only while there is one.
 */
export async function selectedInTerminal(): Promise<string> {
  const before = await env.clipboard.readText();
  await commands.executeCommand('workbench.action.terminal.copySelection');
  const selected = await env.clipboard.readText();
  await env.clipboard.writeText(before);
  return asQuery(selected);
}
