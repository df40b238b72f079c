import { SymbolKind, type DocumentSymbol } from 'vscode-languageserver/node';
import { mentionsOf } from '../../features/mentions';
import { definitions, references, workspaceSymbols } from '../../features/navigation';
import { renamable, rename } from '../../features/rename';
import { explainingRefusals, toWorkspaceEdit } from '../edits';
import type { Services } from '../services';
import { pathOf } from '../uris';

/** Definitions, references, symbols and rename. An answer from half an index would be wrong, so they wait for it. */
export function handleNavigation({ connection, client, session, indexer }: Services): void {
  connection.onDefinition(async params => {
    await indexer.settled();
    return session.at(params, definitions)?.map(location => session.locationOf(location));
  });

  connection.onReferences(async params => {
    await indexer.settled();
    const found = session
      .at(params, references)
      ?.filter(({ isDeclaration }) => params.context.includeDeclaration || !isDeclaration);
    return found?.map(location => session.locationOf(location));
  });

  connection.onWorkspaceSymbol(async ({ query }) => {
    await indexer.settled();
    return workspaceSymbols(session.workspace, query).map(symbol => ({
      name: symbol.name,
      kind: symbol.isDeclaration ? SymbolKind.Constant : SymbolKind.Property,
      location: session.locationOf(symbol),
    }));
  });

  connection.onDocumentSymbol(({ textDocument: { uri } }) => {
    const path = pathOf(uri);
    // A second source of symbols would put an extra level into VS Code's breadcrumbs.
    if (client.isVsCode && session.open.documentAt(path)?.languageId.startsWith('json')) return [];
    const document = session.contextOf(path)?.document;
    const symbols = (document ? mentionsOf(document) : [])
      .filter(({ name }) => name.trim() !== '')
      .map((mention): DocumentSymbol => {
        const range = session.rangeOf(path, mention.nameSpan);
        const detail = 'value' in mention ? mention.value?.text : undefined;
        return { name: mention.name.trim(), detail, kind: SymbolKind.Property, range, selectionRange: range };
      });
    return client.hasSymbolTrees
      ? symbols
      : symbols.map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
  });

  connection.onPrepareRename(async params => {
    await indexer.settled();
    const mention = explainingRefusals(() => session.at(params, renamable));
    return (
      mention && {
        range: session.rangeOf(pathOf(params.textDocument.uri), mention.nameSpan),
        placeholder: mention.name,
      }
    );
  });

  connection.onRenameRequest(async params => {
    await indexer.settled();
    const changes = explainingRefusals(() =>
      session.at(params, (context, offset) => rename(context, offset, params.newName)),
    );
    return changes && toWorkspaceEdit(session, changes);
  });
}
