import type { App } from '../../effective/app';
import { appOf, appsFor } from '../../effective/apps';
import { environmentsByProject } from '../../effective/environment-changes';
import { environmentsOf, type ResolvedEnvironment } from '../../effective/environments';
import { appsIn, withEnvironment } from '../../effective/overlay';
import type { Build } from '../../msbuild/build';
import type { Workspace } from '../../workspace/workspace';
import type { Pair, Side } from './draft';

/** With no configuration chosen, what depends on it is unknown, and no harm would show. */
const USUAL_CONFIGURATIONS = ['Debug', 'Release'];

/** An app under a name that is the same before and after an edit. */
type Named = readonly [name: string, app: App];

export const readersOf = ({ workspace, documents }: Side): App[] =>
  documents.filter(({ kind }) => kind !== 'environment').flatMap(document => [...appsFor(workspace, document)]);

/** Every app that reads a changed file before the edit or after it, in each way that it is built and run. */
export function pairApps({ before, after }: Pair<Side>, readersBefore: readonly App[]): Pair<App | undefined>[] {
  const readersAfter = readersOf(after);
  const projects = new Set([...readersBefore, ...readersAfter].flatMap(app => app.facts.build?.project ?? []));
  const environments = projects.size > 0 ? environmentsByProject(before.workspace) : undefined;
  const appsOf = (side: Side, readers: readonly App[]) =>
    new Map([
      ...[...projects].flatMap(project => appsOfProject(side.workspace, project, environments?.get(project) ?? [])),
      // A file that stands alone is the same app even if the edit corrects its target.
      ...readers.filter(app => !app.facts.build).map(app => named(app, app.facts.platform.project && app.moniker)),
      ...appsInEnvironments(side),
    ]);
  const [old, current] = [appsOf(before, readersBefore), appsOf(after, readersAfter)];
  const names = new Set([...old.keys(), ...current.keys()]);
  return [...names].map(name => ({ before: old.get(name), after: current.get(name) }));
}

const named = (app: App, ...variant: (string | number | undefined)[]): Named => [
  [app.facts.path, app.facts.platform.project, ...variant].join('\n'),
  app,
];

function appsOfProject(workspace: Workspace, project: string, environments: readonly ResolvedEnvironment[]): Named[] {
  const { projects } = workspace;
  const builds = projects.buildsOf(project);
  const apps = builds.map(build => appOf(workspace, build));
  const configurations = builds.some(hasUnknownValues) ? USUAL_CONFIGURATIONS : [];
  return [
    ...apps.map(app => named(app, app.moniker)),
    ...apps.flatMap(app => environments.map((each, index) => named(withEnvironment(app, each), app.moniker, index))),
    ...configurations.flatMap(configuration =>
      projects
        .buildsAs(project, configuration)
        .map(build => named(appOf(workspace, build), build.moniker, configuration)),
    ),
  ];
}

const hasUnknownValues = ({ assignments }: Build): boolean =>
  assignments.some(({ text, location }) => text === undefined && location !== undefined);

/** Without a project, a switch that no variable sets counts as unset: doubt is reason enough to hold a fix back. */
const appsInEnvironments = ({ workspace, documents }: Side): Named[] =>
  documents.flatMap(document =>
    environmentsOf(workspace, document).flatMap((environment, index) =>
      appsIn(workspace, environment, { assumeDefaults: true }).map(app =>
        named(app, app.moniker, document.path, index),
      ),
    ),
  );
