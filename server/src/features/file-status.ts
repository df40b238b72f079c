import type { FileContext } from '../effective/context';
import { FILE_KINDS } from '../model/file-kind';
import { FEW_BUILDS } from '../workspace/packages';
import { fileNameOf } from '../files/paths';
import { counted, printable } from '../wording/phrases';

/** What a file's findings are based on. */
export interface FileStatus {
  /** "App.csproj · net8.0". */
  readonly text: string;
  /** Why the target is not known, if so. */
  readonly whyUnknown: string | undefined;
  /** If there is just one. */
  readonly project: string | undefined;
}

const UNKNOWN = 'unknown target';

/** Undefined for a file that has nothing to do with switches. */
export function fileStatus(context: FileContext): FileStatus | undefined {
  const { kind, settings, declarations = [] } = context.document;
  if (kind === 'configuration' || (FILE_KINDS[kind].isForeign && settings.length + declarations.length === 0))
    return undefined;

  // It is asked for whenever typing pauses, which is too often to evaluate every project below a shared file.
  const apps = context.apps().take(FEW_BUILDS);
  const hasMore = context.apps().hasMoreThan(FEW_BUILDS);
  const projects = [...new Set(apps.flatMap(app => app.facts.platform.project ?? []))];
  const runtime = kind === 'registry' ? '.NET Framework' : undefined;
  const targets = new Set(apps.map(app => app.moniker ?? runtime ?? UNKNOWN));
  return {
    text: printable(
      `${hasMore ? 'Many projects' : ownerOf(projects)} · ${[...targets, ...(hasMore ? ['…'] : [])].join(', ')}`,
    ),
    whyUnknown: targets.has(UNKNOWN) ? whyUnknown(context) : undefined,
    project: projects.length === 1 && !hasMore ? projects[0] : undefined,
  };
}

function ownerOf(projects: readonly string[]): string {
  const [first] = projects;
  if (first === undefined) return 'No project';
  return projects.length > 1 ? counted(projects.length, 'project') : fileNameOf(first);
}

function whyUnknown({ builds, document }: FileContext): string {
  const reason = builds.find(build => build.whyTargetUnknown)?.whyTargetUnknown;
  if (reason) return printable(reason);
  return document.kind === 'msbuild'
    ? 'No project is known to import this file.'
    : 'No project reads this file, and it names no target itself.';
}
