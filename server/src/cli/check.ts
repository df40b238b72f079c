import { Overlay } from '../files/overlay';
import { isInside } from '../files/paths';
import { Disk, reasonOf } from '../node/disk';
import type { LanguageService } from '../service';
import { diffOf, fixFile } from './fixing';
import { indexWithProgress, openService, resolveArgument, type Argument } from './opening';
import { REPORTERS, type ReportFormat } from './reporters';
import { FileReport } from './reporters/report';
import { readStaged } from './staged';
import { complain, displayPath, EXIT, print, Progress, UsageError } from './terminal';

export interface CheckOptions {
  readonly fix?: boolean;
  readonly diff?: boolean;
  readonly staged?: boolean;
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
  if (options.staged && (options.fix || options.diff))
    throw new UsageError(`--staged cannot be used with ${options.diff ? '--diff' : '--fix'}`);
  const targets = (written.length > 0 ? written : ['.']).map(resolveArgument);
  const errors = new Set<string>();
  const disk = new Disk((path, reason) => {
    if (targets.some(target => isInside(target.path, path))) errors.add(`cannot read ${displayPath(path)}: ${reason}`);
  });
  const drafts = new Map<string, string>();
  const staged = options.staged ? readStaged(disk) : undefined;
  const service = openService(targets, { files: staged?.files ?? (options.diff ? new Overlay(disk, drafts) : disk) });
  const progress = new Progress();
  const paths = selectFiles(service, staged ? stagedAmong(targets, staged.paths) : targets, progress);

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

const stagedAmong = (targets: readonly Argument[], paths: readonly string[]): Argument[] =>
  paths.filter(path => targets.some(target => isInside(target.path, path))).map(path => ({ path, isFolder: false }));

function selectFiles(service: LanguageService, targets: readonly Argument[], progress: Progress): string[] {
  const named = targets.filter(({ isFolder }) => !isFolder).map(({ path }) => path);
  const folders = targets.filter(({ isFolder }) => isFolder).map(({ path }) => path);
  const isWalked = (path: string) => folders.some(folder => isInside(folder, path));
  if (folders.length > 0) indexWithProgress(service, progress);
  const given = [...(folders.length > 0 ? service.allFiles().filter(isWalked) : []), ...named];
  // A walk of the whole workspace comes upon every import, without evaluating a project.
  const imports = service.roots().every(isWalked) ? [] : service.importsOf(given);
  // A hook that passes a few files without switches should not wait for the whole repository to be read.
  if (folders.length === 0 && [...named, ...imports].some(service.needsIndex)) indexWithProgress(service, progress);
  return [...new Set([...service.filesToCheck([...given, ...imports]), ...named])].sort();
}
