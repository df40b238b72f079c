import { TextDocument } from 'vscode-languageserver-textdocument';
import type { Location as LspLocation, Range, TextDocumentPositionParams } from 'vscode-languageserver/node';
import { cached } from '../collections/caching';
import { createLanguageService, type Host, type LanguageService, type PathChange } from '../service';
import type { Location, Span } from '../text/span';
import { OpenFiles } from './open-files';
import { SeenFiles, type StampedFiles } from './seen-files';
import { pathOf, uriOf } from './uris';

/** The workspace as the editor sees it, and the translation between its positions and the core's offsets. */
export class Session {
  readonly seen: SeenFiles;
  readonly open: OpenFiles;
  readonly service: LanguageService;
  private readonly closedTexts = new Map<string, TextDocument>();

  constructor(host: Host & { readonly files: StampedFiles }) {
    this.seen = new SeenFiles(host.files);
    this.open = new OpenFiles(this.seen);
    this.service = createLanguageService({ ...host, files: this.open });
  }

  /** Takes in that a path changed, came or went, and says whether that can matter. */
  pathChanged(path: string, change: PathChange): boolean {
    this.closedTexts.clear();
    this.seen.forget(path);
    return this.service.pathChanged(path, change);
  }

  /** Looks on disk for changes that nobody reported, among some files or else all, and says whether any matter. */
  takeInUnseenChanges(among?: readonly string[]): boolean {
    const closed = [...this.seen.changes(among)].filter(([path]) => !this.open.documentAt(path));
    return closed.filter(([path, change]) => this.pathChanged(path, change)).length > 0;
  }

  /** A request's position, as the arguments that the service takes. */
  at({ textDocument, position }: TextDocumentPositionParams): [path: string, offset: number] {
    const path = pathOf(textDocument.uri);
    return [path, this.textOf(path).offsetAt(position)];
  }

  uriOf(path: string): string {
    return this.open.documentAt(path)?.uri ?? uriOf(path);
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
