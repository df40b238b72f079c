import {
  LSPErrorCodes,
  ResponseError,
  SymbolKind,
  type CancellationToken,
  type DocumentSymbol,
  type TextDocumentPositionParams,
} from 'vscode-languageserver/node';
import { Refusal } from '../../service';
import { catchUp, explainingRefusals, toWorkspaceEdit } from '../edits';
import type { Services } from '../services';
import { isOnDisk, pathOf } from '../uris';

/** Definitions, references, symbols and rename. An answer from half an index would be wrong, so they wait for it. */
export function handleNavigation(services: Services): void {
  const { connection, client, session, service, indexer } = services;

  async function indexed(cancellation: CancellationToken): Promise<void> {
    const cancelled = new Promise(resolve => cancellation.onCancellationRequested(resolve));
    await Promise.race([indexer.settled(), cancelled]);
    if (cancellation.isCancellationRequested) throw new ResponseError(LSPErrorCodes.RequestCancelled, 'Cancelled.');
  }

  /** The editor holds back other extensions' answers until it has ours, so what can't be a switch does not wait. */
  async function atSwitch<Result>(
    params: TextDocumentPositionParams,
    cancellation: CancellationToken,
    feature: (path: string, offset: number) => Result,
  ): Promise<Result | undefined> {
    if (!service.mayNameSwitchAt(...session.at(params))) return undefined;
    await indexed(cancellation);
    return explainingRefusals(() => feature(...session.at(params)));
  }

  connection.onDefinition(async (params, cancellation) => {
    const found = await atSwitch(params, cancellation, service.definitions);
    return found?.map(location => session.locationOf(location));
  });

  connection.onReferences(async (params, cancellation) => {
    const found = await atSwitch(params, cancellation, service.references);
    return found
      ?.filter(({ isDeclaration }) => params.context.includeDeclaration || !isDeclaration)
      .map(location => session.locationOf(location));
  });

  connection.onPrepareRename(async (params, cancellation) => {
    const mention = await atSwitch(params, cancellation, service.renamable);
    if (!mention) return undefined;
    return { range: session.rangeOf(pathOf(params.textDocument.uri), mention.nameSpan), placeholder: mention.name };
  });

  connection.onRenameRequest(async (params, cancellation) => {
    if (!service.mayNameSwitchAt(...session.at(params))) return undefined;
    await catchUp(services);
    const changes = await atSwitch(params, cancellation, (path, offset) => {
      if (!isOnDisk(path)) throw new Refusal('Only open files can be read here, so others would keep the old name.');
      return service.rename(path, offset, params.newName);
    });
    return changes && toWorkspaceEdit(services, changes);
  });

  connection.onWorkspaceSymbol(async ({ query }, cancellation) => {
    await indexed(cancellation);
    return service.workspaceSymbols(query).map(symbol => ({
      name: symbol.name,
      kind: symbol.isDeclaration ? SymbolKind.Constant : SymbolKind.Property,
      location: session.locationOf(symbol),
    }));
  });

  connection.onDocumentSymbol(({ textDocument: { uri } }) => {
    const path = pathOf(uri);
    // A second source of symbols would put an extra level into VS Code's breadcrumbs.
    if (client.isVsCode && session.open.documentAt(path)?.languageId.startsWith('json')) return [];
    const symbols = service.symbols(path).map(({ name, value, span }): DocumentSymbol => {
      const range = session.rangeOf(path, span);
      return { name, detail: value, kind: SymbolKind.Property, range, selectionRange: range };
    });
    return client.hasSymbolTrees
      ? symbols
      : symbols.map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
  });
}
