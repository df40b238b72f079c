import { isatty } from 'node:tty';
import { relative } from 'pathe';
import pc from 'picocolors';
import { lazy } from '../collections/caching';
import { resolvePath } from '../files/paths';
import { asOnDisk } from '../node/spelling';
import { printable } from '../wording/phrases';

/** A wrong call or an unreadable path: one line, and exit code 2. */
export class UsageError extends Error {}

export const EXIT = { clean: 0, findings: 1, usage: 2 } as const;

export const colors = pc.createColors(
  isatty(process.stdout.fd) && !process.env.NO_COLOR && process.env.TERM !== 'dumb',
);

export const PAINTS = { error: colors.red, warning: colors.yellow, info: colors.blue, hint: colors.dim };

export const workingFolder = lazy(() => asOnDisk(resolvePath(process.cwd(), '.')));

/** Relative to the working folder, with `/`. */
export const displayPath = (path: string): string => relative(workingFolder(), path) || '.';

export function print(text: string): void {
  if (text !== '') process.stdout.write(text.endsWith('\n') ? text : `${text}\n`);
}

export const printJson = (value: unknown): void => print(JSON.stringify(value, undefined, 2));

export function complain(message: string): void {
  process.stderr.write(`appcontext-switches: ${printable(message)}\n`);
}

/** A line that is overwritten as work goes on. It shows only on a terminal, and only once the work takes a while. */
export class Progress {
  private nextAt = performance.now() + 300;
  private isShown = false;

  update(describe: () => string): void {
    if (!process.stderr.isTTY || performance.now() < this.nextAt) return;
    this.nextAt = performance.now() + 100;
    this.isShown = true;
    process.stderr.write(`\r${describe()}\x1b[K`);
  }

  clear(): void {
    if (this.isShown) process.stderr.write('\r\x1b[K');
    this.isShown = false;
  }
}

/** Columns that line up. The last one is not padded. */
export function table(rows: readonly (readonly string[])[], indent = ''): string {
  const widthOf = (column: number) => rows.reduce((width, row) => Math.max(width, row[column]?.length ?? 0), 0);
  const widths = rows[0]?.map((_, column) => widthOf(column)) ?? [];
  return rows
    .map(
      row =>
        indent +
        row
          .map((cell, column) => cell.padEnd(widths[column] ?? 0))
          .join('  ')
          .trimEnd(),
    )
    .join('\n');
}
