import type { AppReport, OverviewRow, ReportedChange, ReportedValue } from '../service';
import { printable } from '../wording/phrases';
import { colors, displayPath, PAINTS, table } from './terminal';

export function effectiveText(app: AppReport, newTarget: string | undefined): string {
  const targets = (app.target ?? 'unknown target') + (newTarget ? ` → ${newTarget}` : '');
  const heading = colors.bold(printable(`${displayPath(app.path)} (${targets})`));
  const reason = app.whyTargetUnknown === undefined ? [] : [colors.dim(`  ${printable(app.whyTargetUnknown)}`)];
  return [heading, ...reason, ...(newTarget ? changeLines(app.changes) : valueLines(app))].join('\n');
}

const linesOf = (rows: readonly (readonly string[])[], indent: string): string[] =>
  rows.length === 0
    ? []
    : table(
        rows.map(cells => cells.map(printable)),
        indent,
      ).split('\n');

function valueLines(app: AppReport): string[] {
  const { settings, defaults } = app.overview();
  const own = linesOf(settings.map(valueCells), '  ').flatMap((line, index) => {
    // A finding about several settings stands once, below the last of them.
    const next = findingsOf(settings[index + 1]);
    return [line, ...findingsOf(settings[index]).filter(finding => !next.includes(finding))];
  });
  return [
    ...(own.length > 0 ? own : ['  No switches are set.']),
    ...(defaults.length > 0 ? [colors.dim('  SDK and target defaults:')] : []),
    ...linesOf(defaults.map(valueCells), '    '),
    ...app
      .environments()
      .map(({ path, name }) =>
        colors.dim(
          printable(`  Variables apply with --environment ${displayPath(path)}${name === undefined ? '' : `#${name}`}`),
        ),
      ),
  ];
}

function valueCells({ name, value, state, isInsecure, provenance }: OverviewRow): string[] {
  const shown = value === undefined || value === 'not set' ? `(${value ?? 'unknown'})` : value;
  return [name, state === 'ignored' ? `${shown} (ignored)` : shown, provenance + (isInsecure ? '; insecure' : '')];
}

const findingsOf = (row: OverviewRow | undefined): string[] =>
  (row ? [row, ...row.overridden] : [])
    .flatMap(({ diagnostic }) => diagnostic ?? [])
    .map(
      ({ severity, message, rule }) =>
        `    ${PAINTS[severity](severity)}: ${printable(message)} ${colors.dim(`[${rule}]`)}`,
    );

/** Changes to what people set come first. */
function changeLines(changes: readonly ReportedChange[]): string[] {
  const rank = ({ before }: ReportedChange) => (before.location ? 0 : 1);
  const rows = changes.toSorted((a, b) => rank(a) - rank(b)).map(changeCells);
  return rows.length > 0 ? linesOf(rows, '  ') : ['  Nothing would change.'];
}

const shown = ({ isKnown, text }: ReportedValue): string => (isKnown ? (text ?? '(not set)') : '(unknown)');

function changeCells({ before, after, kind, reason }: ReportedChange): string[] {
  return [before.name, `${shown(before)} → ${kind === 'changed' ? shown(after) : 'no longer read'}`, reason];
}
