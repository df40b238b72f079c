import { LSPErrorCodes, ResponseError, type TextEdit, type WorkspaceEdit } from 'vscode-languageserver/node';
import { fileNameOf } from '../files/paths';
import { Refusal } from '../service';
import { mergeEdits, type FileChange } from '../text/edit';
import { printable } from '../wording/phrases';
import type { Client } from './client';
import type { Services } from './services';

/**
 * To be awaited before an edit is made. A closed file can change unseen, since not every editor watches files and no
 * watcher is instant, and offsets into its old text would garble it. Says whether anything had changed.
 */
export async function catchUp({ session, indexer, publisher }: Services, among?: readonly string[]): Promise<boolean> {
  const hasChanged = session.takeInUnseenChanges(among);
  if (hasChanged) {
    indexer.update();
    publisher.refreshSoon();
    await indexer.settled();
  }
  return hasChanged;
}

/** The first change that needs a file operation which the editor has not declared. */
export const firstImpossible = (client: Client, changes: readonly FileChange[]): FileChange | undefined =>
  changes.find(({ operation }) => operation && !client.fileOperations.includes(operation));

/** With the version of each open document, where the editor takes it, so that it rejects an edit that comes too late. */
export function toWorkspaceEdit({ client, session }: Services, all: readonly FileChange[]): WorkspaceEdit {
  const impossible = firstImpossible(client, all);
  if (impossible) {
    const { operation = '', path } = impossible;
    const message = `This editor does not let a language server ${operation} files. Please ${operation} ${printable(fileNameOf(path))} first.`;
    throw new ResponseError(LSPErrorCodes.RequestFailed, message);
  }
  const changes = all.filter(({ edits, operation }) => operation ?? edits.length > 0);
  const editsOf = ({ path, edits }: FileChange): TextEdit[] =>
    mergeEdits(edits).map(({ span, text }) => ({ range: session.rangeOf(path, span), newText: text }));
  if (!client.hasDocumentChanges) {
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
