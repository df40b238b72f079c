import { lazy } from '../collections/caching';
import type { App } from '../effective/app';
import { changesByEnvironment, environmentsByProject } from '../effective/environment-changes';
import { PRECEDENCE } from '../effective/precedence';
import { overriddenOf } from '../effective/provenance';
import { changesOnRetargeting, type Change } from '../effective/retargeting';
import { appsAt, appsUnder } from '../effective/survey';
import { effectiveValues, type EffectiveValue } from '../effective/values';
import { childPath } from '../files/paths';
import type { Assignment } from '../model/assignment';
import type { Target } from '../runtime/target';
import type { Location } from '../text/span';
import type { Workspace } from '../workspace/workspace';
import { overviewOf, type AppOverview } from './overview';
import { appsWithChoice, type EnvironmentChoice } from './variables/choice';
import { WrittenSettings } from './written-settings';

export interface EffectiveQuery {
  readonly path: string;
  readonly isFolder: boolean;
  /** Report what would change with this target, in place of the values. */
  readonly compare?: Target | undefined;
  /** Lay this environment's variables over the apps. */
  readonly environment?: EnvironmentChoice | undefined;
}

export interface ReportedValue extends Pick<
  EffectiveValue,
  'name' | 'text' | 'isKnown' | 'isInsecure' | 'whyIneffective'
> {
  /** As JSON output names it. */
  readonly origin: string;
  readonly location: Location | undefined;
  /** What GetData returns, which differs from the value where the reader misreads or rejects it. */
  readonly written: string | undefined;
  readonly overridden: readonly Pick<ReportedValue, 'text' | 'origin' | 'location'>[];
  /** Calls that may set it while the app runs. */
  readonly maybe: readonly Pick<Assignment, 'text' | 'location'>[];
}

export interface ReportedChange extends Pick<Change, 'kind' | 'reason'> {
  readonly before: ReportedValue;
  readonly after: ReportedValue;
}

export interface AppReport {
  /** The project, or the file that stands alone. */
  readonly path: string;
  readonly target: string | undefined;
  readonly whyTargetUnknown: string | undefined;
  readonly values: readonly ReportedValue[];
  readonly changes: readonly ReportedChange[];
  /** The values as the view shows them. Getting them checks the app's files. */
  readonly overview: () => AppOverview;
  /** The environments that set variables for the app, unless one was chosen. */
  readonly environments: () => readonly EnvironmentChoice[];
}

/** The values that each app at a path ends up with. */
export function effectiveReport(workspace: Workspace, query: EffectiveQuery): AppReport[] {
  const { compare, environment } = query;
  const written = new WrittenSettings(workspace);
  const apps = appsOf(workspace, query);
  const byProject = lazy(() => environmentsByProject(workspace));
  return (environment ? appsWithChoice(workspace, apps, environment) : apps).map(app => ({
    path: app.facts.path,
    target: app.moniker,
    whyTargetUnknown: app.moniker === undefined ? app.facts.build?.whyTargetUnknown : undefined,
    values: compare ? [] : effectiveValues(app).map(toReported),
    overview: () => overviewOf(written, app),
    environments: () =>
      environment
        ? []
        : changesByEnvironment(workspace, app, byProject()).map(({ environment: { path, declared } }) => ({
            path,
            name: declared.name,
          })),
    changes: (compare ? changesOnRetargeting(workspace, app, compare) : []).map(change => ({
      ...change,
      before: toReported(change.before),
      after: toReported(change.after),
    })),
  }));
}

function appsOf(workspace: Workspace, { path, isFolder }: EffectiveQuery): App[] {
  if (!isFolder) return appsAt(workspace, path);
  const below = appsUnder(workspace, path);
  // A folder inside a project stands for that project, as any of its files would.
  return below.length > 0 ? below : appsAt(workspace, childPath(path, 'any'));
}

function toReported(value: EffectiveValue): ReportedValue {
  const { name, text, isKnown, isInsecure, whyIneffective, origin, winner, maybe } = value;
  return {
    name,
    text,
    isKnown,
    isInsecure,
    whyIneffective,
    origin: PRECEDENCE[origin].publicName,
    location: origin === 'default' ? undefined : winner?.location,
    written: winner?.text,
    maybe,
    overridden: overriddenOf(value).map(loser => ({
      text: loser.text,
      origin: PRECEDENCE[loser.origin].publicName,
      location: loser.location,
    })),
  };
}
