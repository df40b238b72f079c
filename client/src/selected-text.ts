import { commands, env, window } from 'vscode';

/** An error's type and message come first, and its stack trace says little. */
const LONGEST = 400;

const asQuery = (text: string): string => text.replace(/\s+/g, ' ').trim().slice(0, LONGEST);

export function selectedInEditor(): string {
  const editor = window.activeTextEditor;
  return asQuery(editor?.document.getText(editor.selection) ?? '');
}

/**
 * Extensions can get the terminal's selection only through the clipboard, whose text is then put back. With no
 * selection the clipboard is left alone, so text that was there before counts only if there is known to be one.
 */
export async function selectedInTerminal({ isKnownToExist = false } = {}): Promise<string> {
  if (!window.activeTerminal) return '';
  const before = await env.clipboard.readText();
  await commands.executeCommand('workbench.action.terminal.copySelection');
  const after = await env.clipboard.readText();
  if (after !== before) await env.clipboard.writeText(before);
  return after !== before || isKnownToExist ? asQuery(after) : '';
}
