// The formats that print one entry for each finding.
import { relative } from 'pathe';
import { printable } from '../../wording/phrases';
import { sourceRootOf } from '../repository';
import { rowsOf, type Report } from './report';

export function json(report: Report): string {
  const diagnostics = rowsOf(report).map(({ file, diagnostic: { rule, severity, message }, ...region }) => ({
    file: file.name(),
    ...region,
    rule,
    severity,
    message,
  }));
  return JSON.stringify({ files: report.files.length, fixed: report.fixed, diagnostics }, undefined, 2);
}

const percentEncode = (character: string): string =>
  `%${character.charCodeAt(0).toString(16).toUpperCase().padStart(2, '0')}`;

/** Workflow commands of GitHub Actions. */
export function github(report: Report): string {
  const root = sourceRootOf(report.files.map(({ path }) => path));
  return rowsOf(report)
    .map(({ file, diagnostic: { rule, severity, message }, line, column, endLine, endColumn }) => {
      const level = severity === 'error' || severity === 'warning' ? severity : 'notice';
      // GitHub takes columns only for a range within one line.
      const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
      const path = relative(root, file.path).replace(/[%\r\n:,]/g, percentEncode);
      return `::${level} file=${path},line=${line},endLine=${endLine}${columns},title=${rule}::${message.replace(/[%\r\n]/g, percentEncode)}`;
    })
    .join('\n');
}

/** The canonical form that MSBuild's Exec task and Visual Studio recognise. */
export function msbuild(report: Report): string {
  return rowsOf(report)
    .map(({ file, diagnostic: { rule, severity, message }, line, column, endLine, endColumn }) => {
      const place = printable(`${file.name()}(${line},${column},${endLine},${endColumn})`);
      const text = printable(`${rule}: ${message}`);
      if (severity === 'error' || severity === 'warning') return `${place}: ${severity} ${text}`;
      const separator = `${place}:`.search(LOOKS_CANONICAL) < 0 ? ':' : ' -';
      return `${place}${separator} info ${text}`.replace(LOOKS_CANONICAL, '\\u003a');
    })
    .join('\n');
}

/** A colon that MSBuild takes for the end of "error CODE:", also in a quoted value or in "Custom Error Pages/web.config". */
const LOOKS_CANONICAL = /:(?<=(?:error|warning)(?: +[^: ]*)? *:)/gi;
