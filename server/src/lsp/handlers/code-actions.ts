import { CodeActionKind, type CodeAction } from 'vscode-languageserver/node';
import type { CodeAction as Action, Diagnostic } from '../../service';
import { overlaps } from '../../text/span';
import { toLspDiagnostic } from '../diagnostics';
import { catchUp, firstImpossible, toWorkspaceEdit } from '../edits';
import type { Services } from '../services';
import { pathOf } from '../uris';

const KINDS: Readonly<Record<Action['kind'], CodeActionKind>> = {
  fix: CodeActionKind.QuickFix,
  refactoring: CodeActionKind.RefactorRewrite,
  'fix-all': CodeActionKind.SourceFixAll,
};

export const CODE_ACTION_KINDS = Object.values(KINDS);

export function handleCodeActions(services: Services): void {
  const { connection, client, session, service, indexer, publisher } = services;

  connection.onCodeAction(async ({ textDocument, range, context: { only } }) => {
    const path = pathOf(textDocument.uri);
    publisher.entryInProgress.cursorMoved(path, session.spanOf(path, range));
    // VS Code shows fix-all only where it asks for that.
    const kinds = only ?? (client.isVsCode ? [CodeActionKind.QuickFix, CodeActionKind.Refactor] : undefined);
    const wants = kinds && ((kind: Action['kind']) => kinds.some(wanted => `${KINDS[kind]}.`.startsWith(`${wanted}.`)));
    const offer = () =>
      service.codeActions(path, {
        selection: session.spanOf(path, range),
        only: wants,
        isPossible: ({ otherFiles = [] }) => !firstImpossible(client, otherFiles),
      });

    await catchUp(services, [path]);
    // Whether a fix is safe can depend on the source code. With nothing to fix, nobody has to wait for that.
    const isWanted = ({ span }: Diagnostic) =>
      wants?.('fix-all') === true || overlaps(span, session.spanOf(path, range));
    if (service.diagnostics(path)?.some(isWanted)) await indexer.settled();
    let actions = offer();
    // With a watcher, only the files to be edited are worth a look on each move of the cursor.
    const edited = actions.flatMap(({ fix }) => fix.otherFiles ?? []).map(change => change.path);
    if (actions.length > 0 && (await catchUp(services, client.watchesFiles ? edited : undefined))) actions = offer();

    return actions.map(({ kind, fix: { title, edits, otherFiles = [], preferred }, diagnostic }): CodeAction => ({
      title,
      kind: KINDS[kind],
      edit: toWorkspaceEdit(services, [{ path, edits }, ...otherFiles]),
      ...(diagnostic && { isPreferred: preferred, diagnostics: [toLspDiagnostic(session, client, path, diagnostic)] }),
    }));
  });
}
