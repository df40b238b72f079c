import type { AppReport, ReportedChange, ReportedValue } from '../service';
import { printable } from '../wording/phrases';
import { colors, displayPath, table } from './terminal';

export function effectiveText({ path, target, values, changes }: AppReport, newTarget: string | undefined): string {
  const targets = (target ?? 'unknown target') + (newTarget ? ` → ${newTarget}` : '');
  const heading = colors.bold(printable(`${displayPath(path)} (${targets})`));
  const rows = [...values.map(valueCells), ...changes.map(changeCells)].map(cells => cells.map(printable));
  const nothing = newTarget ? 'Nothing would change.' : 'No switches are set.';
  return `${heading}\n${table(rows.length > 0 ? rows : [[nothing]], '  ')}`;
}

const shown = ({ isKnown, text }: ReportedValue): string => (isKnown ? (text ?? '(not set)') : '(unknown)');

function valueCells(value: ReportedValue): string[] {
  const note = value.provenance + (value.isInsecure ? '; insecure' : '');
  return [value.name, shown(value), value.isKnown ? note : 'decided when the app is built or deployed'];
}

function changeCells({ before, after, kind, reason }: ReportedChange): string[] {
  return [before.name, `${shown(before)} → ${kind === 'changed' ? shown(after) : 'no longer read'}`, reason];
}
