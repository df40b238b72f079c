import { lazy } from '../../collections/caching';
import type { Diagnostic, LanguageService } from '../../service';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
import { FileLines } from '../file-lines';
import { displayPath } from '../terminal';

/** Lines and columns start at 1, and the end is exclusive. */
export interface Region {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export function regionOf(lines: Lines, { start, end }: Span): Region {
  const [from, to] = [lines.positionAt(start), lines.positionAt(end)];
  return { line: from.line + 1, column: from.character + 1, endLine: to.line + 1, endColumn: to.character + 1 };
}

export class FileReport {
  readonly text: string;
  readonly name = lazy(() => displayPath(this.path));
  readonly lines = lazy(() => new Lines(this.text));
  private readonly otherFiles = lazy(() => new FileLines(this.service));

  constructor(
    readonly service: LanguageService,
    readonly path: string,
    readonly diagnostics: readonly Diagnostic[],
  ) {
    this.text = service.textOf(path) ?? '';
  }

  /** Of this file, or of one that its findings refer to. */
  linesOf(path: string): Lines {
    return path === this.path ? this.lines() : this.otherFiles().of(path);
  }
}

export interface Report {
  readonly files: readonly FileReport[];
  /** How many fixes were applied. */
  readonly fixed: number;
}

export interface Row extends Region {
  readonly file: FileReport;
  readonly diagnostic: Diagnostic;
}

export const rowsOf = ({ files }: Report): Row[] =>
  files.flatMap(file =>
    file.diagnostics.map(diagnostic => ({ file, diagnostic, ...regionOf(file.lines(), diagnostic.span) })),
  );
