import { cached, lazy } from '../../collections/caching';
import type { FileContext } from '../../effective/context';
import type { Diagnostic } from '../../rules/engine/check';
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

  private readonly otherLines = new Map<string, Lines>();

  constructor(
    readonly context: FileContext,
    readonly diagnostics: readonly Diagnostic[],
  ) {}

  /** Of this file, or of one that its findings refer to. */
  linesOf(path: string): Lines {
    const { workspace, document } = this.context;
    if (path === document.path) return this.lines();
    return cached(this.otherLines, path, () => new Lines(workspace.files.read(path)?.text ?? ''));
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
