import { LSPErrorCodes, ResponseError, type TextEdit, type WorkspaceEdit } from 'vscode-languageserver/node';
import { Refusal } from '../service';
import { mergeEdits, type FileChange } from '../text/edit';
import type { Session } from './session';

export function toWorkspaceEdit(session: Session, all: readonly FileChange[]): WorkspaceEdit {
  const changes = all.filter(({ edits, operation }) => operation ?? edits.length > 0);
  const editsOf = ({ path, edits }: FileChange): TextEdit[] =>
    mergeEdits(edits).map(({ span, text }) => ({ range: session.rangeOf(path, span), newText: text }));
  if (!changes.some(change => change.operation)) {
    return { changes: Object.fromEntries(changes.map(change => [session.uriOf(change.path), editsOf(change)])) };
  }
  return {
    documentChanges: changes.flatMap((change): NonNullable<WorkspaceEdit['documentChanges']> => {
      const uri = session.uriOf(change.path);
      if (change.operation === 'delete') return [{ kind: 'delete', uri }];
      const edit = {
        textDocument: { uri, version: session.open.documentAt(change.path)?.version ?? null },
        edits: editsOf(change),
      };
      return change.operation === 'create' ? [{ kind: 'create', uri }, edit] : [edit];
    }),
  };
}

/** Turns a refusal into an error that the editor shows as it is. */
export function explainingRefusals<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    throw error instanceof Refusal ? new ResponseError(LSPErrorCodes.RequestFailed, error.message) : error;
  }
}
