import { shortName } from '../catalog/labels';
import { groupBy } from '../collections/grouping';
import type { App } from '../effective/app';
import { describeSource, isDropped } from '../effective/assignment';
import { changesByEnvironment, environmentsByProject } from '../effective/environment-changes';
import { labelOf } from '../effective/environments';
import { describeProvenance, overriddenOf } from '../effective/provenance';
import { appsUnder } from '../effective/survey';
import { effectiveValues, type EffectiveValue } from '../effective/values';
import { fileNameOf } from '../files/paths';
import type { Assignment } from '../model/assignment';
import type { Diagnostic } from '../rules/engine/check';
import type { Location } from '../text/span';
import { printable } from '../wording/phrases';
import type { Workspace } from '../workspace/workspace';
import { readableValue } from './readable-value';
import { saysIgnored, WrittenSettings, type WrittenSetting } from './written-settings';

/** A switch's value in an app, or a setting that failed to give it one. */
export interface OverviewRow {
  readonly name: string;
  readonly shortName: string;
  /** As people say it: "1 GiB". Undefined if it is not known. */
  readonly value: string | undefined;
  /** As a file would spell it. */
  readonly text: string | undefined;
  readonly state: 'effective' | 'ignored' | 'overridden';
  readonly isInsecure: boolean;
  /** A file's name, "SDK" or "default". */
  readonly source: string;
  /** "from App.config; overrides 'false' from…". */
  readonly provenance: string;
  readonly location: Location | undefined;
  readonly diagnostic: Pick<Diagnostic, 'rule' | 'severity' | 'message'> | undefined;
  readonly canChange: boolean;
  readonly canRemove: boolean;
  /** People's settings that lost to this value. */
  readonly overridden: readonly OverviewRow[];
}

export interface AppOverview {
  /** What people set, whether or not it works. */
  readonly settings: readonly OverviewRow[];
  /** What the SDK and the target set. */
  readonly defaults: readonly OverviewRow[];
}

export interface ProjectOverview {
  readonly path: string;
  readonly targets: readonly TargetOverview[];
}

export interface TargetOverview extends AppOverview {
  readonly name: string;
  /** What the variables of each Dockerfile, launch profile or service do to the app. */
  readonly environments: readonly { readonly name: string; readonly settings: readonly OverviewRow[] }[];
}

/** What the view shows: every app, and the libraries that set something. */
export function overview(workspace: Workspace): ProjectOverview[] {
  const written = new WrittenSettings(workspace);
  const apps = appsUnder(workspace, ...workspace.roots)
    .map(app => ({ app, rows: overviewOf(written, app) }))
    .filter(({ app, rows }) => app.facts.build?.output !== 'library' || rows.settings.length > 0);
  const byProject = environmentsByProject(workspace);
  const environmentsOf = (app: App) =>
    changesByEnvironment(workspace, app, byProject).map(({ environment, running, values }) => ({
      name: printable(labelOf(environment)),
      settings: values.map(value => valueRow(written, running, value)),
    }));
  return [...groupBy(apps, ({ app }) => app.facts.path)].map(([path, own]) => ({
    path,
    targets: own.map(({ app, rows }) => ({
      name: app.moniker ?? 'unknown target',
      ...rows,
      environments: environmentsOf(app),
    })),
  }));
}

export function overviewOf(written: WrittenSettings, app: App): AppOverview {
  const rows = effectiveValues(app).map(value => valueRow(written, app, value));
  const isSetByPeople = ({ location, overridden }: OverviewRow) => location !== undefined || overridden.length > 0;
  const shown = new Set(rows.flatMap(row => [row, ...row.overridden]).map(keyOf));
  const ignored = written
    .ineffectiveFor(app)
    .map(ignoredRow)
    .filter(row => !shown.has(keyOf(row)));
  return {
    settings: [...rows.filter(isSetByPeople), ...ignored],
    defaults: rows.filter(row => !isSetByPeople(row)),
  };
}

const keyOf = ({ location }: OverviewRow) => location && `${location.span.start} ${location.path}`;

function valueRow(settings: WrittenSettings, app: App, value: EffectiveValue): OverviewRow {
  const { name, winner, origin, isKnown, isInsecure, whyIneffective } = value;
  const written = winner?.location && settings.at(winner.location);
  // A value that its reader rejects leaves the default in force, and the row shows that.
  const isIgnored = whyIneffective !== undefined || (origin !== 'default' && saysIgnored(written?.diagnostic));
  const readable = readableValue(app.entryOf(name), value) ?? (isIgnored ? winner?.text : 'not set');
  return {
    ...rowFor(name, written),
    ...(winner && ofVariable(settings, winner)),
    value: isKnown ? readable : undefined,
    text: value.text,
    state: isIgnored ? 'ignored' : 'effective',
    isInsecure: isInsecure && !isIgnored,
    source: origin === 'default' || !winner ? 'default' : sourceOf(winner),
    provenance: describeProvenance(value),
    location: winner?.location,
    canChange: winner?.location ? written?.setting.value !== undefined : true,
    overridden: overriddenOf(value).flatMap(loser =>
      loser.location ? [{ ...loserRow(loser, settings.at(loser.location)), ...ofVariable(settings, loser) }] : [],
    ),
  };
}

const ofVariable = (settings: WrittenSettings, { variable, location }: Assignment): Partial<OverviewRow> =>
  variable && location ? { diagnostic: settings.diagnosticOnVariable(location) } : {};

function loserRow(loser: Assignment, written: WrittenSetting | undefined): OverviewRow {
  return {
    ...rowFor(loser.name, written),
    value: loser.text,
    text: loser.text,
    state: isDropped(loser) ? 'ignored' : 'overridden',
    source: sourceOf(loser),
    provenance: `from ${describeSource(loser)}`,
    location: loser.location,
  };
}

function ignoredRow(written: WrittenSetting): OverviewRow {
  const { name, value, nameSpan } = written.setting;
  const { path } = written.context.document;
  return {
    ...rowFor(name, written),
    value: value?.text,
    text: value?.text,
    state: 'ignored',
    source: fileNameOf(path),
    provenance: `from ${fileNameOf(path)}`,
    location: { path, span: nameSpan },
  };
}

function rowFor(name: string, written: WrittenSetting | undefined) {
  return {
    name,
    shortName: printable(shortName({ name: name.trim() })),
    isInsecure: false,
    diagnostic: written?.diagnostic,
    canChange: written?.setting.value !== undefined,
    canRemove: written?.context.document.writer !== undefined,
    overridden: [],
  };
}

const sourceOf = ({ location }: Assignment): string => (location ? fileNameOf(location.path) : 'SDK');
