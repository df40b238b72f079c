import type { FileContext } from '../effective/context';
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
  if (kind === 'configuration' || (kind === 'source' && settings.length + declarations.length === 0)) return undefined;

  const apps = context.apps();
  const projects = [...new Set(apps.flatMap(app => app.facts.platform.project ?? []))];
  const [first] = projects;
  const owner =
    first === undefined ? 'No project' : projects.length > 1 ? counted(projects.length, 'project') : fileNameOf(first);
  const runtime = kind === 'registry' ? '.NET Framework' : undefined;
  const targets = new Set(apps.map(app => app.moniker ?? runtime ?? UNKNOWN));
  return {
    text: printable(`${owner} · ${[...targets].join(', ')}`),
    whyUnknown: targets.has(UNKNOWN) ? whyUnknown(context) : undefined,
    project: projects.length === 1 ? first : undefined,
  };
}

function whyUnknown({ builds, document }: FileContext): string {
  const reason = builds.find(build => build.whyTargetUnknown)?.whyTargetUnknown;
  if (reason) return printable(reason);
  return document.kind === 'msbuild'
    ? 'No project is known to import this file.'
    : 'No project reads this file, and it names no target itself.';
}
