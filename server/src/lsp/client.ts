import type { InitializeParams } from 'vscode-languageserver/node';
import type { InitializationOptions } from './protocol';

export type Client = ReturnType<typeof clientOf>;

/** What the editor on the other end can do. */
export function clientOf({ capabilities: { textDocument, workspace }, initializationOptions }: InitializeParams) {
  const completion = textDocument?.completion;
  const edits = workspace?.workspaceEdit;
  const fileOperations = edits?.resourceOperations ?? [];
  return {
    isVsCode: (initializationOptions as InitializationOptions | null | undefined)?.vscode === true,
    pullsDiagnostics: textDocument?.diagnostic !== undefined,
    refreshesDiagnostics: workspace?.diagnostics?.refreshSupport === true,
    refreshesInlayHints: workspace?.inlayHint?.refreshSupport === true,
    watchesFiles: workspace?.didChangeWatchedFiles?.dynamicRegistration === true,
    hasWorkspaceFolders: workspace?.workspaceFolders === true,
    hasSnippets: completion?.completionItem?.snippetSupport === true,
    hasLabelDetails: completion?.completionItem?.labelDetailsSupport === true,
    hasMarkdownInCompletion: completion?.completionItem?.documentationFormat?.includes('markdown') === true,
    hasDefaultEditRange: completion?.completionList?.itemDefaults?.includes('editRange') === true,
    hasMarkdown: textDocument?.hover?.contentFormat?.includes('markdown') ?? true,
    hasSymbolTrees: textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport === true,
    hasRelativePatterns: workspace?.didChangeWatchedFiles?.relativePatternSupport === true,
    fileOperations,
    // File operations can be sent in no other form.
    hasDocumentChanges: edits?.documentChanges === true || fileOperations.length > 0,
  };
}
