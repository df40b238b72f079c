import type { Catalog } from '../catalog/catalog';
import type { Switch } from '../catalog/entry';
import { cached, lazy } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import type { Sequence } from '../collections/sequence';
import type { SwitchDocument } from '../model/document';
import type { Mention, Setting } from '../model/setting';
import type { Build } from '../msbuild/build';
import type { Runtime } from '../runtime/target';
import type { Workspace } from '../workspace/workspace';
import type { App } from './app';
import { appsFor } from './apps';
import { isLate } from './precedence';

/** A document, and what the workspace knows about it. Rules and features both start from here. */
export class FileContext {
  /** A Directory.Build.props can take part in a thousand, so ask of them only what the first few may settle. */
  readonly apps = lazy(() => appsFor(this.workspace, this.document));
  /** For each build, where the names stand in this file that it assigns. */
  private readonly assignedOffsets = new Map<Build, ReadonlySet<number | undefined>>();
  private readonly appsByRuntime = new Map<Runtime, Sequence<App>>();
  private readonly withoutLibraries: Catalog;
  /** The catalog with all that the apps' packages read. Asking for it starts their scan. */
  readonly withLibraries = lazy(() => {
    const builds = [...this.apps()].flatMap(app => app.facts.packages?.build ?? []);
    return this.workspace.packages.extend(this.withoutLibraries, builds);
  });
  private readonly hasUnknownName = lazy(() =>
    this.document.settings.some(({ name }) => !this.withoutLibraries.find(name)),
  );
  private readonly byName = lazy(() => groupBy(this.document.settings, setting => setting.name));

  constructor(
    readonly workspace: Workspace,
    readonly document: SwitchDocument,
  ) {
    this.withoutLibraries = workspace.catalogFor(document.path);
  }

  /** Packages are read only for a name that nothing else knows. */
  get catalog(): Catalog {
    return this.hasUnknownName() ? this.withLibraries().catalog : this.withoutLibraries;
  }

  /** Until the source code and the packages have been read, a name that is not known may still be declared. */
  get knowsAllNames(): boolean {
    return this.workspace.isIndexed && (!this.hasUnknownName() || this.withLibraries().isComplete);
  }

  /** The builds that read this file. */
  get builds(): Sequence<Build> {
    return this.apps().flatMap(({ facts: { build } }) => (build ? [build] : []));
  }

  /** The runtimes that the file is meant for. Undefined if any target is unknown. */
  runtimesOf(): Runtime[] | undefined {
    const runtimes = [...this.apps()].map(app => app.facts.platform.target?.runtime);
    return runtimes.length > 0 && runtimes.every(runtime => runtime !== undefined) ? runtimes : undefined;
  }

  entryOf({ name, syntax }: Pick<Mention, 'name' | 'syntax'>): Switch | undefined {
    const spelled = syntax.namesIgnoreCase ? (this.catalog.properCase(name) ?? name) : name;
    const differsByRuntime = this.catalog.named(spelled).length > 1;
    return this.catalog.find(spelled, syntax.runtime ?? (differsByRuntime ? this.runtimesOf()?.[0] : undefined));
  }

  /** The settings, each after the duplicates that would take its place if it went alone. */
  withDuplicates(settings: readonly Setting[]): Setting[] {
    const duplicatesOf = ({ name, scope }: Setting) =>
      scope === undefined ? [] : (this.byName().get(name) ?? []).filter(other => other.scope === scope);
    return [...new Set(settings.flatMap(setting => [...duplicatesOf(setting), setting]))];
  }

  /** The apps that the setting is meant for. An MSBuild condition can keep it from some. */
  appsMeantBy(setting: Setting): Sequence<App> {
    if (setting.syntax.origin !== 'msbuild' || !setting.conditional) return this.apps();
    return this.apps().filter(({ facts: { build } }) => !build || this.isAssignedBy(build, setting));
  }

  /** Those of them whose runtime reads the place where it stands. */
  appsReading(setting: Setting): Sequence<App> {
    const { runtime } = setting.syntax;
    const apps = this.appsMeantBy(setting);
    if (!runtime) return apps;
    const onRuntime = () => apps.filter(({ facts }) => (facts.runtime ?? runtime) === runtime);
    return apps === this.apps() ? cached(this.appsByRuntime, runtime, onRuntime) : onRuntime();
  }

  /** Those that run by themselves. A library takes part in a shared file, and has no settings of its own. */
  programsReading(setting: Setting): Sequence<App> {
    const apps = this.appsReading(setting);
    return isLate(setting.syntax) ? apps : apps.filter(app => app.facts.build?.output !== 'library');
  }

  private isAssignedBy(build: Build, { nameSpan }: Setting): boolean {
    const offsets = cached(this.assignedOffsets, build, () => {
      const own = build.assignments.filter(({ location }) => location?.path === this.document.path);
      return new Set(own.map(({ location }) => location?.span.start));
    });
    return offsets.has(nameSpan.start);
  }
}

export function contextOf(workspace: Workspace, path: string): FileContext | undefined {
  const document = workspace.configurationFor(path).excludes(path) ? undefined : workspace.document(path);
  return document && new FileContext(workspace, document);
}
