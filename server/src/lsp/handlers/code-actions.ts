import { CodeActionKind, type CodeAction } from 'vscode-languageserver/node';
import type { CodeAction as Action } from '../../service';
import { toLspDiagnostic } from '../diagnostics';
import { toWorkspaceEdit } from '../edits';
import type { Services } from '../services';
import { pathOf } from '../uris';

const KINDS: Readonly<Record<Action['kind'], CodeActionKind>> = {
  fix: CodeActionKind.QuickFix,
  refactoring: CodeActionKind.RefactorRewrite,
  'fix-all': CodeActionKind.SourceFixAll,
};

export const CODE_ACTION_KINDS = Object.values(KINDS);

export function handleCodeActions({ connection, client, session, service }: Services): void {
  connection.onCodeAction(({ textDocument, range, context: { only } }) => {
    const path = pathOf(textDocument.uri);
    const actions = service.codeActions(path, {
      selection: session.spanOf(path, range),
      only: only && (kind => only.some(wanted => `${KINDS[kind]}.`.startsWith(`${wanted}.`))),
      isPossible: ({ otherFiles = [] }) => client.createsFiles || !otherFiles.some(change => change.operation),
    });
    return actions.map(({ kind, fix: { title, edits, otherFiles = [], preferred }, diagnostic }): CodeAction => ({
      title,
      kind: KINDS[kind],
      edit: toWorkspaceEdit(session, [{ path, edits }, ...otherFiles]),
      ...(diagnostic && { isPreferred: preferred, diagnostics: [toLspDiagnostic(session, client, path, diagnostic)] }),
    }));
  });
}
