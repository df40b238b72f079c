// The formats that print one entry for each finding.
import { printable } from '../../wording/phrases';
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
  return rowsOf(report)
    .map(({ file, diagnostic: { rule, severity, message }, line, column, endLine, endColumn }) => {
      const level = severity === 'error' || severity === 'warning' ? severity : 'notice';
      // GitHub takes columns only for a range within one line.
      const columns = line === endLine ? `,col=${column},endColumn=${endColumn}` : '';
      const path = file.name().replace(/[%\r\n:,]/g, percentEncode);
      return `::${level} file=${path},line=${line},endLine=${endLine}${columns},title=${rule}::${message.replace(/[%\r\n]/g, percentEncode)}`;
    })
    .join('\n');
}

/** The canonical form that MSBuild's Exec task and Visual Studio recognise. */
export function msbuild(report: Report): string {
  return rowsOf(report)
    .map(({ file, diagnostic: { rule, severity, message }, line, column, endLine, endColumn }) => {
      const isLoud = severity === 'error' || severity === 'warning';
      // MSBuild would take "error X:" in a quoted name or value for a failure of its own.
      const text = isLoud ? message : message.replace(/\b(error|warning)([^:]{0,200}):/gi, '$1$2\\u003a');
      return printable(
        `${file.name()}(${line},${column},${endLine},${endColumn}): ${isLoud ? severity : 'info'} ${rule}: ${text}`,
      );
    })
    .join('\n');
}
