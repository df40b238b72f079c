import { defaultOf, describeReaders, usesPackage, versionGap } from '../catalog/facts';
import { isRisky } from '../catalog/reading';
import { isProjectFile } from '../formats/msbuild';
import { intendedInteger } from '../runtime/intent';
import { RUNTIME_NAMES, type Target } from '../runtime/target';
import { isInside } from '../text/paths';
import { App, type Outcome } from './app';
import { appOf } from './apps';
import { assignmentsOf, type Assignment } from './assignment';
import type { Build } from './build';
import type { Workspace } from './workspace';

export interface EffectiveValue extends Outcome {
  /** The value as text. A number keeps its spelling if it is read as written. */
  readonly text: string | undefined;
  readonly isInsecure: boolean;
  /** Why nothing in this app reads the switch, if so. */
  readonly unread: string | undefined;
}

/** The apps of the projects in some folders or project files, with .reg files as their fallback. */
export function appsUnder(workspace: Workspace, ...paths: string[]): App[] {
  const below = workspace.allFiles().filter(file => isProjectFile(file) && paths.some(path => isInside(path, file)));
  const projects = [...new Set([...paths.filter(isProjectFile), ...below])].sort();
  return withRegistry(
    workspace,
    projects.flatMap(project => workspace.projects.buildsOf(project)),
  );
}

/** A .reg file is not known to have been applied, so only what shows values takes it in, and no rule does. */
export function withRegistry(workspace: Workspace, builds: readonly Build[]): App[] {
  const isWanted = workspace.isIndexed && builds.some(build => build.target?.runtime === 'framework');
  const files = isWanted ? workspace.allFiles().filter(file => /\.reg$/i.test(file)) : [];
  const registry = files.flatMap(file => registryAssignments(workspace, file));
  return builds.map(build => appOf(workspace, build, registry));
}

/** One for each name: the views of the registry nearly always agree. */
function registryAssignments(workspace: Workspace, path: string): Assignment[] {
  const catalog = workspace.catalogFor(path);
  const assignments = assignmentsOf(workspace.document(path)).map(assignment => ({
    ...assignment,
    name: catalog.properCase(assignment.name) ?? assignment.name,
  }));
  return [
    ...new Map(
      assignments.reverse().map(assignment => [`${assignment.name}=${String(assignment.text)}`, assignment]),
    ).values(),
  ].reverse();
}

/** Every switch that something sets, and those that the app's target turns on. */
export function effectiveValues(workspace: Workspace, app: App): EffectiveValue[] {
  const isWorthShowing = ({ winner, beaten, value, isKnown }: EffectiveValue) =>
    winner ? isKnown || winner.origin !== 'sdk' || beaten.length > 0 : value === true || beaten.length > 0;
  return namesOfInterest(workspace, app)
    .map(name => effectiveValueOf(app, name))
    .filter(isWorthShowing);
}

/** The switches that something sets, and those whose default the app's target changes. */
function namesOfInterest(workspace: Workspace, app: App): string[] {
  const { build, platform, runtime } = app.facts;
  // A library runs with its host's defaults, its host's SDK settings and whatever is in the registry.
  if (build?.output === 'library') {
    const isOwn = ({ origin }: Assignment) => origin !== 'sdk' && origin !== 'registry';
    return app.names.filter(name => app.assignmentsOf(name).some(isOwn)).sort();
  }
  const byTarget = (build && runtime ? workspace.catalogFor(build.project).entries : [])
    .filter(entry => entry.defaultByTarget && entry.runtimes.some(reader => reader === runtime))
    .filter(entry => defaultOf(entry, platform.target) !== entry.default && !versionGap(entry, platform))
    .filter(entry => !entry.package || usesPackage(platform, entry.package));
  return [...new Set([...app.names, ...byTarget.map(entry => entry.name)])].sort();
}

export function effectiveValueOf(app: App, name: string): EffectiveValue {
  const outcome = app.outcomeOf(name);
  const { value, winner, origin } = outcome;
  const written = origin === 'default' ? undefined : winner?.text;
  const isAsWritten = typeof value === 'bigint' && written !== undefined && intendedInteger(written) === value;
  const text = isAsWritten ? written : value === undefined ? undefined : String(value);
  return { ...outcome, text, isInsecure: isRisky(app.entryOf(name), value), unread: whyUnread(app, name) };
}

function whyUnread(app: App, name: string): string | undefined {
  const { runtime, platform } = app.facts;
  const entry = app.entryOf(name);
  if (runtime && !entry.runtimes.includes(runtime)) return `${RUNTIME_NAMES[runtime]} has no such switch`;
  const gap = versionGap(entry, platform);
  return gap && (gap.kind === 'never' ? 'nothing reads it' : `only ${describeReaders(entry)} reads it`);
}

export interface Change {
  readonly before: EffectiveValue;
  readonly after: EffectiveValue;
  readonly kind: 'changed' | 'unread';
  readonly reason: string;
}

/** What would differ if the build had another target and nothing else changed. */
export function changesOnRetargeting(workspace: Workspace, app: App, build: Build, target: Target): Change[] {
  const retargeted = workspace.projects.retarget(build, target);
  const fallback = app.names.flatMap(name => app.assignmentsOf(name).filter(({ origin }) => origin === 'registry'));
  const { facts } = appOf(workspace, retargeted, fallback);
  const next = new App({ ...facts, platform: retargeted }, workspace.catalogFor(build.project));
  const names = new Set([app, next].flatMap(side => namesOfInterest(workspace, side)));

  return [...names].sort().flatMap((name): Change[] => {
    const [before, after] = [effectiveValueOf(app, name), effectiveValueOf(next, name)];
    if (before.unread) return [];
    const isSetByUser = before.origin !== 'default' && before.origin !== 'sdk';
    if (after.unread)
      return isSetByUser || before.value === true ? [{ before, after, kind: 'unread', reason: after.unread }] : [];
    if (isSetByUser && !after.winner) {
      return [{ before, after, kind: 'unread', reason: `${target.moniker} does not read it from where it is set` }];
    }
    const differs = before.isKnown && after.isKnown && before.value !== after.value;
    return differs
      ? [
          {
            before,
            after,
            kind: 'changed',
            reason: after.origin === 'default' ? `the default for ${target.moniker}` : `set for ${target.moniker}`,
          },
        ]
      : [];
  });
}
