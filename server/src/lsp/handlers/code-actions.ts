import { CodeActionKind, type CodeAction } from 'vscode-languageserver/node';
import { quickFixes, refactorings } from '../../features/code-actions';
import type { Fix } from '../../model/fix';
import { fixAll } from '../../rules/engine/fix-all';
import { editBetween } from '../../text/edit';
import { toLspDiagnostic } from '../diagnostics';
import { toWorkspaceEdit } from '../edits';
import type { Services } from '../services';
import { pathOf } from '../uris';

export const CODE_ACTION_KINDS = [CodeActionKind.QuickFix, CodeActionKind.RefactorRewrite, CodeActionKind.SourceFixAll];

export function handleCodeActions({ connection, client, session }: Services): void {
  connection.onCodeAction(({ textDocument, range, context: { only } }) => {
    const path = pathOf(textDocument.uri);
    const context = session.contextOf(path);
    if (!context) return [];
    const selection = session.spanOf(path, range);
    const wants = (kind: string) => only?.some(wanted => `${kind}.`.startsWith(`${wanted}.`)) ?? true;
    const isPossible = ({ otherFiles = [] }: Fix) =>
      client.createsFiles || !otherFiles.some(change => change.operation);
    const actionOf = (kind: string, { title, edits, otherFiles = [] }: Fix): CodeAction => ({
      title,
      kind,
      edit: toWorkspaceEdit(session, [{ path, edits }, ...otherFiles]),
    });

    const offered = wants(CodeActionKind.QuickFix)
      ? quickFixes(context, session.diagnosticsOf(context), selection)
      : [];
    const fixes = offered.filter(({ fix }) => isPossible(fix));
    const actions: CodeAction[] = fixes.map(({ fix, diagnostic }) => ({
      ...actionOf(CodeActionKind.QuickFix, fix),
      isPreferred: fix.preferred,
      diagnostics: [toLspDiagnostic(session, path, diagnostic)],
    }));

    const moves = wants(CodeActionKind.RefactorRewrite) ? refactorings(context, selection) : [];
    for (const fix of moves)
      if (!actions.some(({ title }) => title === fix.title))
        actions.push(actionOf(CodeActionKind.RefactorRewrite, fix));

    // The editor asks whenever the cursor moves, and fixing everything is too much work to do each time.
    const fixed = (only ? wants(CodeActionKind.SourceFixAll) : fixes.some(({ fix }) => fix.safe))
      ? fixAll(context)
      : undefined;
    if (fixed?.count) {
      const edits = [editBetween(context.document.text, fixed.text)];
      actions.push(actionOf(CodeActionKind.SourceFixAll, { title: 'Fix all evident switch mistakes', edits }));
    }
    return actions;
  });
}
