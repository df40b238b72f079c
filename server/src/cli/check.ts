import { contextOf } from '../effective/context';
import { isInside } from '../files/paths';
import { Disk, reasonOf } from '../node/disk';
import { check } from '../rules/engine/check';
import { isSourcePath } from '../source/languages';
import { filesToCheck } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace';
import { diffOf, fixFile } from './fixing';
import { indexWithProgress, openWorkspace, resolveArgument, type Argument } from './opening';
import { REPORTERS, type ReportFormat } from './reporters';
import { FileReport } from './reporters/report';
import { complain, displayPath, EXIT, print, Progress, UsageError } from './terminal';

export interface CheckOptions {
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly format: ReportFormat;
  readonly failOn: 'error' | 'warning' | 'never';
}

const FAILING: Readonly<Record<CheckOptions['failOn'], readonly string[]>> = {
  error: ['error'],
  warning: ['error', 'warning'],
  never: [],
};

export function runCheck(written: readonly string[], options: CheckOptions): number {
  if (options.diff && options.format !== 'text')
    throw new UsageError(`--diff cannot be used with --format ${options.format}`);
  const targets = (written.length > 0 ? written : ['.']).map(resolveArgument);
  const errors = new Set<string>();
  const disk = new Disk((path, reason) => {
    if (targets.some(target => isInside(target.path, path))) errors.add(`cannot read ${displayPath(path)}: ${reason}`);
  });
  const workspace = openWorkspace(targets, { disk });
  const progress = new Progress();
  const paths = selectFiles(workspace, targets, progress);

  /** One bad file never stops a run. */
  const eachFile = <Result>(verb: string, action: (path: string) => Result | undefined): Result[] => {
    const results = paths.flatMap((path, index) => {
      progress.update(() => `${verb} ${index + 1} of ${paths.length} files…`);
      try {
        return [action(path)].filter(result => result !== undefined);
      } catch (error) {
        errors.add(`cannot check ${displayPath(path)}: ${reasonOf(error)}`);
        return [];
      }
    });
    progress.clear();
    return results;
  };

  if (options.diff) print(eachFile('Fixing', path => diffOf(workspace, path)).join(''));
  const fixed = options.fix && !options.diff ? eachFile('Fixing', path => fixFile(workspace, path)) : [];
  if (fixed.length > 0) workspace.indexNow();
  const reports = eachFile('Checking', path => {
    const context = contextOf(workspace, path);
    return context && new FileReport(context, check(context));
  });
  if (!options.diff)
    print(REPORTERS[options.format]({ files: reports, fixed: fixed.reduce((sum, count) => sum + count, 0) }));

  errors.forEach(complain);
  if (errors.size > 0) return EXIT.usage;
  return reports.some(({ diagnostics }) =>
    diagnostics.some(({ severity }) => FAILING[options.failOn].includes(severity)),
  )
    ? EXIT.findings
    : EXIT.clean;
}

function selectFiles(workspace: Workspace, targets: readonly Argument[], progress: Progress): string[] {
  const named = targets.filter(({ isFolder }) => !isFolder).map(({ path }) => path);
  const folders = targets.filter(({ isFolder }) => isFolder).map(({ path }) => path);
  // A hook that passes a few files without switches should not wait for the whole repository to be read.
  const hasSwitches = (path: string) => isSourcePath(path) || (workspace.document(path)?.settings.length ?? 0) > 0;
  if (folders.length > 0 || named.some(hasSwitches)) indexWithProgress(workspace, progress);
  const walked =
    folders.length > 0 ? workspace.allFiles().filter(path => folders.some(folder => isInside(folder, path))) : [];
  return [...new Set([...filesToCheck(workspace, [...walked, ...named]), ...named])].sort();
}
