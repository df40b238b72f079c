import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Location as LspLocation, Range, TextDocumentPositionParams } from 'vscode-languageserver/node';
import { cached } from '../collections/caching';
import { createLanguageService, type Host, type LanguageService, type PathChange } from '../service';
import type { Location, Span } from '../text/span';
import { OpenFiles } from './open-files';
import { fileUriOf, pathOf } from './uris';

/** The workspace as the editor sees it, and the translation between its positions and the core's offsets. */
export class Session {
  readonly open: OpenFiles;
  readonly service: LanguageService;
  private readonly closedTexts = new Map<string, TextDocument>();

  constructor(host: Host) {
    this.open = new OpenFiles(host.files);
    this.service = createLanguageService({ ...host, files: this.open });
  }

  /** Takes in that a path changed, came or went, and says whether that can matter. */
  pathChanged(path: string, change: PathChange): boolean {
    this.closedTexts.clear();
    return this.service.pathChanged(path, change);
  }

  /** A request's position, as the arguments that the service takes. */
  at({ textDocument, position }: TextDocumentPositionParams): [path: string, offset: number] {
    const path = pathOf(textDocument.uri);
    return [path, this.textOf(path).offsetAt(position)];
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
