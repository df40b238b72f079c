import type { Catalog } from '../catalog/catalog';
import type { Switch } from '../catalog/entry';
import { lazy } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import type { SwitchDocument } from '../model/document';
import type { Mention, Setting } from '../model/setting';
import type { Build } from '../msbuild/build';
import type { Runtime } from '../runtime/target';
import type { Workspace } from '../workspace/workspace';
import type { App } from './app';
import { appsFor } from './apps';

/** A document, and what the workspace knows about it. Rules and features both start from here. */
export class FileContext {
  readonly apps = lazy(() => appsFor(this.workspace, this.document));
  /** For each app that has a build, where the names stand in this file that the build assigns. */
  private readonly assignedOffsets = lazy(() =>
    this.apps().map(({ facts: { build } }) => {
      const own = build?.assignments.filter(({ location }) => location?.path === this.document.path);
      return own && new Set(own.map(({ location }) => location?.span.start));
    }),
  );

  private readonly withoutLibraries: Catalog;
  /** The catalog with all that the apps' packages read. Asking for it starts their scan. */
  readonly withLibraries = lazy(() => {
    const builds = this.apps().flatMap(app => app.facts.packages?.build ?? []);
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
  get builds(): Build[] {
    return this.apps().flatMap(app => app.facts.build ?? []);
  }

  /** The runtimes that the file is meant for. Undefined if any target is unknown. */
  runtimesOf(): Runtime[] | undefined {
    const runtimes = this.apps().map(app => app.facts.platform.target?.runtime);
    return runtimes.length > 0 && runtimes.every(runtime => runtime !== undefined) ? runtimes : undefined;
  }

  entryOf({ name, syntax }: Pick<Mention, 'name' | 'syntax'>): Switch | undefined {
    const spelled = syntax.namesIgnoreCase ? (this.catalog.properCase(name) ?? name) : name;
    return this.catalog.find(spelled, syntax.runtime ?? this.runtimesOf()?.[0]);
  }

  /** The settings, each after the duplicates that would take its place if it went alone. */
  withDuplicates(settings: readonly Setting[]): Setting[] {
    const duplicatesOf = ({ name, scope }: Setting) =>
      scope === undefined ? [] : (this.byName().get(name) ?? []).filter(other => other.scope === scope);
    return [...new Set(settings.flatMap(setting => [...duplicatesOf(setting), setting]))];
  }

  /** The apps that the setting is meant for. An MSBuild condition can keep it from some. */
  appsMeantBy(setting: Setting): readonly App[] {
    if (setting.syntax.origin !== 'msbuild' || !setting.conditional) return this.apps();
    return this.apps().filter((_, index) => this.assignedOffsets()[index]?.has(setting.nameSpan.start) ?? true);
  }

  /** Those of them whose runtime reads the place where it stands. */
  appsReading(setting: Setting): readonly App[] {
    const { runtime } = setting.syntax;
    const reads = ({ facts }: App) => !runtime || (facts.runtime ?? runtime) === runtime;
    const apps = this.appsMeantBy(setting);
    return apps.every(reads) ? apps : apps.filter(reads);
  }

  /** Those that run by themselves. A library takes part in a shared file, and has no settings of its own. */
  programsReading(setting: Setting): readonly App[] {
    const apps = this.appsReading(setting);
    return setting.syntax.origin === 'code' ? apps : apps.filter(app => app.facts.build?.output !== 'library');
  }
}

export function contextOf(workspace: Workspace, path: string): FileContext | undefined {
  const document = workspace.configurationFor(path).excludes(path) ? undefined : workspace.document(path);
  return document && new FileContext(workspace, document);
}
