import { groupBy } from '../../collections/grouping';
import type { Severity } from '../../service';
import { counted, printable } from '../../wording/phrases';
import { colors, PAINTS } from '../terminal';
import { rowsOf, type Report, type Row } from './report';

const NOUNS: Readonly<Record<Severity, string>> = { error: 'error', warning: 'warning', info: 'note', hint: 'hint' };

/** How much of a long line is shown before, in and behind the marked text. */
const WINDOW = { before: 100, marked: 140, after: 40 };

export function text(report: Report): string {
  const rows = rowsOf(report);
  return [...rows.map(block), summary(report, rows)].join('\n\n');
}

function block({ file, diagnostic, line, column }: Row): string {
  const { severity, message, rule, span } = diagnostic;
  const paint = PAINTS[severity];
  const source = file.text;
  const visible = (part: string) => printable(part.replace(/[\t\u00a0]/g, ' '));
  const lengthInLine = (start: number, most: number) =>
    source
      .slice(start, start + most)
      .split(/[\r\n]/, 1)
      .join().length;
  const excerpt = (start: number, length: number) =>
    visible(file.service.excerpt(file.path, { start, end: start + length }));

  const shown = Math.min(column - 1, WINDOW.before);
  const before = (shown < column - 1 ? '…' : '') + excerpt(span.start - shown, shown);
  const markedEnd = span.start + lengthInLine(span.start, Math.min(span.end - span.start, WINDOW.marked));
  const marked = source.slice(span.start, markedEnd);
  const after = lengthInLine(markedEnd, WINDOW.after + 1);
  const rest = excerpt(markedEnd, Math.min(after, WINDOW.after)) + (after > WINDOW.after ? '…' : '');
  const gutter = ' '.repeat(String(line).length);
  return [
    `${colors.bold(`${printable(file.name())}:${line}:${column}:`)} ${paint(severity)}: ${printable(message)} ${colors.dim(`[${rule}]`)}`,
    `${colors.dim(` ${line} |`)} ${before}${visible(marked)}${rest}`,
    `${colors.dim(` ${gutter} |`)} ${' '.repeat(Array.from(before).length)}${paint('^'.repeat(Math.max(Array.from(visible(marked)).length, 1)))}`,
  ].join('\n');
}

function summary({ files, fixed }: Report, rows: readonly Row[]): string {
  const bySeverity = groupBy(rows, row => row.diagnostic.severity);
  const counts = Object.entries(NOUNS).flatMap(([severity, noun]) => {
    const count = bySeverity.get(severity as Severity)?.length;
    return count ? [counted(count, noun)] : [];
  });
  const fixable = files.reduce((sum, { service, path }) => sum + service.countFixable(path), 0);
  return [
    ...(fixed > 0 ? [`Made ${counted(fixed, 'fix', 'fixes')}.`] : []),
    `Checked ${counted(files.length, 'file')}: ${counts.join(', ') || 'no findings'}.`,
    ...(fixable > 0 ? [`${fixable} can be fixed with --fix.`] : []),
  ].join(' ');
}
