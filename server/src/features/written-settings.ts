import { cached, lazy } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import type { App } from '../effective/app';
import { contextOf, type FileContext } from '../effective/context';
import { folderOf } from '../files/paths';
import type { Severity } from '../model/diagnostic';
import type { Setting } from '../model/setting';
import { RULES_BY_ID } from '../rules';
import { check, type Diagnostic } from '../rules/engine/check';
import { overlaps, type Location } from '../text/span';
import { filesToCheck } from '../workspace/selection';
import type { Workspace } from '../workspace/workspace';

/** A setting in its file, with the most severe finding that Problems shows for it. */
export interface WrittenSetting {
  readonly context: FileContext;
  readonly setting: Setting;
  readonly diagnostic: Diagnostic | undefined;
}

/** Least severe first. Problems does not list hints. */
const LISTED: readonly Severity[] = ['info', 'warning', 'error'];

export const saysIgnored = (diagnostic: Diagnostic | undefined): boolean =>
  diagnostic?.ineffective === true && RULES_BY_ID[diagnostic.rule].meansIgnored === true;

/** Looks up what people wrote, for one state of the workspace. Each file is checked once. */
export class WrittenSettings {
  private readonly byFile = new Map<string, ReadonlyMap<number, WrittenSetting>>();
  private readonly onVariables = new Map<string, ReadonlyMap<number, Diagnostic | undefined>>();
  private readonly filesByProjectFolder = lazy(() => {
    const { workspace } = this;
    const files = filesToCheck(workspace, workspace.allFiles());
    return groupBy(files, path => workspace.projects.projectFolderOf(folderOf(path)));
  });

  constructor(private readonly workspace: Workspace) {}

  /** By the location of its name. */
  at({ path, span }: Location): WrittenSetting | undefined {
    return this.inFile(path).get(span.start);
  }

  /** The finding on the environment variable whose name stands there. */
  diagnosticOnVariable({ path, span }: Location): Diagnostic | undefined {
    const findings = cached(this.onVariables, path, () => {
      const context = contextOf(this.workspace, path);
      const listed = context ? check(context).filter(({ severity }) => LISTED.includes(severity)) : [];
      const byStart = new Map(listed.map(diagnostic => [diagnostic.span.start, diagnostic]));
      const settings = context?.document.variables?.settings ?? [];
      return new Map(
        settings.map(({ nameSpan: { start }, value }) => [start, byStart.get(start) ?? byStart.get(value.span.start)]),
      );
    });
    return findings.get(span.start);
  }

  /** The settings that were meant for an app, and that .NET passes over. */
  ineffectiveFor(app: App): WrittenSetting[] {
    const { build, path } = app.facts;
    const own = build ? [...build.files, ...(this.filesByProjectFolder().get(folderOf(path)) ?? [])] : [path];
    return [...new Set(own)]
      .flatMap(file => [...this.inFile(file).values()])
      .filter(written => isIneffective(written) && isMeantFor(app, written));
  }

  private inFile(path: string): ReadonlyMap<number, WrittenSetting> {
    return cached(this.byFile, path, () => {
      const context = contextOf(this.workspace, path);
      if (!context?.document.settings.length) return new Map<number, WrittenSetting>();
      const diagnostics = diagnosticsBySetting(context);
      return new Map(
        context.document.settings.map(setting => [
          setting.nameSpan.start,
          { context, setting, diagnostic: diagnostics.get(setting) },
        ]),
      );
    });
  }
}

function diagnosticsBySetting(context: FileContext): Map<Setting, Diagnostic> {
  const listed = check(context)
    .filter(({ severity }) => LISTED.includes(severity))
    .sort((a, b) => LISTED.indexOf(a.severity) - LISTED.indexOf(b.severity));
  const settingsOf = ({ about, span }: Diagnostic) =>
    about ?? context.document.settings.filter(setting => overlaps(setting.span, span));
  return new Map(listed.flatMap(diagnostic => settingsOf(diagnostic).map(setting => [setting, diagnostic] as const)));
}

function isIneffective({ context, setting, diagnostic }: WrittenSetting): boolean {
  // A name alone is still being typed, or it is an empty MSBuild property, which unsets a value.
  if (!setting.value) return false;
  if (!setting.effective || setting.value.rejected !== undefined || saysIgnored(diagnostic)) return true;
  return !context.appsMeantBy(setting).isEmpty && context.appsReading(setting).isEmpty;
}

/** A file that no build reads is taken to be meant for the project that it lies in. */
function isMeantFor(app: App, { context, setting }: WrittenSetting): boolean {
  const isThisApp = (other: App) => other.facts.path === app.facts.path && other.moniker === app.moniker;
  return context.builds.isEmpty || context.appsMeantBy(setting).some(isThisApp);
}
