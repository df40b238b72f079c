import { Overlay } from '../files/overlay';
import { isInside } from '../files/paths';
import { Disk, reasonOf } from '../node/disk';
import type { LanguageService } from '../service';
import { diffOf, fixFile } from './fixing';
import { indexWithProgress, openService, resolveArgument, type Argument } from './opening';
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
  const drafts = new Map<string, string>();
  const service = openService(targets, { files: options.diff ? new Overlay(disk, drafts) : disk });
  const progress = new Progress();
  const paths = selectFiles(service, targets, progress);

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

  if (options.diff) process.stdout.write(Buffer.concat(eachFile('Fixing', path => diffOf(service, path, drafts))));
  const fixed = options.fix && !options.diff ? eachFile('Fixing', path => fixFile(service, path)) : [];
  // The findings and the exit code are those of the files as they are.
  const drafted = [...drafts.keys()];
  drafts.clear();
  for (const path of drafted) service.pathChanged(path);
  if (fixed.length > 0 || drafted.length > 0) indexWithProgress(service, progress);
  const reports = eachFile('Checking', path => {
    const diagnostics = service.diagnostics(path);
    return diagnostics && new FileReport(service, path, diagnostics);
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

function selectFiles(service: LanguageService, targets: readonly Argument[], progress: Progress): string[] {
  const named = targets.filter(({ isFolder }) => !isFolder).map(({ path }) => path);
  const folders = targets.filter(({ isFolder }) => isFolder).map(({ path }) => path);
  // A hook that passes a few files without switches should not wait for the whole repository to be read.
  if (folders.length > 0 || named.some(service.needsIndex)) indexWithProgress(service, progress);
  const walked =
    folders.length > 0 ? service.allFiles().filter(path => folders.some(folder => isInside(folder, path))) : [];
  return [...new Set([...service.filesToCheck([...walked, ...named]), ...named])].sort();
}
