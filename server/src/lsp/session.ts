import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Location as LspLocation, Range, TextDocumentPositionParams } from 'vscode-languageserver/node';
import { cached } from '../collections/caching';
import { contextOf, type FileContext } from '../effective/context';
import type { FileSystem } from '../files/file-system';
import { check, type Diagnostic } from '../rules/engine/check';
import type { Location, Span } from '../text/span';
import { Workspace, type PathChange } from '../workspace/workspace';
import { OpenFiles } from './open-files';
import { fileUriOf, pathOf } from './uris';

/** The workspace as the editor sees it, and the translation between its positions and the core's offsets. */
export class Session {
  readonly open: OpenFiles;
  readonly workspace: Workspace;
  private contexts = new Map<string, FileContext | undefined>();
  private diagnostics = new Map<FileContext, readonly Diagnostic[]>();
  private closedTexts = new Map<string, TextDocument>();

  constructor(disk: FileSystem, rootUris: readonly string[]) {
    this.open = new OpenFiles(disk);
    this.workspace = new Workspace(this.open, { roots: rootUris.map(pathOf) });
  }

  /** Drops whatever was derived from the workspace's last state. */
  invalidate(): void {
    this.contexts = new Map();
    this.diagnostics = new Map();
    this.closedTexts = new Map();
  }

  /** Takes in that a path changed, came or went, and says whether that can matter. */
  pathChanged(path: string, change: PathChange): boolean {
    const matters = this.workspace.pathChanged(path, change);
    if (matters) this.invalidate();
    return matters;
  }

  contextOf(path: string): FileContext | undefined {
    return cached(this.contexts, path, () => contextOf(this.workspace, path));
  }

  diagnosticsOf(context: FileContext): readonly Diagnostic[] {
    return cached(this.diagnostics, context, () => check(context));
  }

  /** Runs a feature at a position, if the file is one of ours. */
  at<Result>(
    { textDocument, position }: TextDocumentPositionParams,
    feature: (context: FileContext, offset: number) => Result,
  ): Result | undefined {
    const path = pathOf(textDocument.uri);
    const context = this.contextOf(path);
    return context && feature(context, this.textOf(path).offsetAt(position));
  }

  uriOf(path: string): string {
    return this.open.documentAt(path)?.uri ?? fileUriOf(path);
  }

  rangeOf(path: string, { start, end }: Span): Range {
    const text = this.textOf(path);
    return { start: text.positionAt(start), end: text.positionAt(end) };
  }

  spanOf(path: string, { start, end }: Range): Span {
    const text = this.textOf(path);
    return { start: text.offsetAt(start), end: text.offsetAt(end) };
  }

  locationOf({ path, span }: Location): LspLocation {
    return { uri: this.uriOf(path), range: this.rangeOf(path, span) };
  }

  private textOf(path: string): TextDocument {
    return (
      this.open.documentAt(path) ??
      cached(this.closedTexts, path, () => TextDocument.create(path, '', 0, this.open.read(path)?.text ?? ''))
    );
  }
}
