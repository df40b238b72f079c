import type { Catalog } from '../catalog/catalog';
import type { SwitchDocument } from '../model/document';
import type { SourceIndex } from '../source/source-index';

export interface TextFile {
  readonly path: string;
  readonly text: string;
  /** As stored on disk, in iconv's spelling. */
  readonly encoding?: string | undefined;
}

/** What a parser may ask about the world outside its file. */
export interface ParseContext {
  readonly catalog: Catalog;
  sourceIndex(): SourceIndex;
  /** Whether a project names the file in `UserRuntimeConfig`. */
  isTemplate(path: string): boolean;
}

export interface Format {
  matches(fileName: string): boolean;
  /** Undefined if the content shows that the file is not of this format after all. */
  parse(file: TextFile, parseContext: ParseContext): SwitchDocument | undefined;
}
