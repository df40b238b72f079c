import type { FileContext } from '../../project/context';
import type { Diagnostic } from '../../rules/check';
import { lazy } from '../../text/collections';
import { Lines } from '../../text/lines';
import type { Span } from '../../text/span';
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
  readonly name = lazy(() => displayPath(this.context.document.path));
  readonly lines = lazy(() => new Lines(this.context.document.text));

  constructor(
    readonly context: FileContext,
    readonly diagnostics: readonly Diagnostic[],
  ) {}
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
