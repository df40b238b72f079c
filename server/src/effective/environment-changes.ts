import { cached } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import { fileNameOf } from '../files/paths';
import { environment as environmentFormat } from '../formats/environment/index';
import type { Workspace } from '../workspace/workspace';
import type { App } from './app';
import { environmentsOf, type ResolvedEnvironment } from './environments';
import { withEnvironment } from './overlay';
import { effectiveValueOf, type EffectiveValue } from './values';

export interface EnvironmentChanges {
  readonly environment: ResolvedEnvironment;
  /** The app as it runs there. */
  readonly running: App;
  /** Of the switches that its variables set, also in vain. */
  readonly values: readonly EffectiveValue[];
}

const candidates = new WeakMap<readonly string[], readonly string[]>();

/** The environments that run each project. Until the workspace has been listed, none is known. */
export function environmentsByProject(workspace: Workspace): Map<string | undefined, ResolvedEnvironment[]> {
  const all = workspace.isIndexed ? workspace.allFiles() : [];
  const mayRunApp = (name: string) => environmentFormat.matches(name) || /^web\.config$/i.test(name);
  const documents = cached(candidates, all, () => all.filter(path => mayRunApp(fileNameOf(path)))).flatMap(
    path => workspace.document(path) ?? [],
  );
  const environments = documents
    .filter(({ variables }) => variables && (variables.settings.length > 0 || variables.mayInherit))
    .flatMap(document => environmentsOf(workspace, document));
  return groupBy(
    environments.filter(({ settings }) => settings.length > 0),
    ({ builds }) => builds()[0]?.project,
  );
}

/** What each environment that runs an app changes in it. A caller with many apps finds the environments once. */
export function changesByEnvironment(
  workspace: Workspace,
  app: App,
  byProject = environmentsByProject(workspace),
): EnvironmentChanges[] {
  const project = app.facts.build && workspace.document(app.facts.path);
  if (!project) return [];
  return [...environmentsOf(workspace, project), ...(byProject.get(project.path) ?? [])].flatMap(environment => {
    const running = withEnvironment(app, environment);
    const names = running.names.filter(name => running.assignmentsOf(name).some(({ variable }) => variable)).sort();
    return names.length > 0
      ? [{ environment, running, values: names.map(name => effectiveValueOf(running, name)) }]
      : [];
  });
}
