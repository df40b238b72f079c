import type { Catalog } from '../catalog/catalog';
import { parseVariable, readVariable } from '../catalog/variable-reading';
import { isReadOn, readerOn } from '../catalog/variables';
import { groupBy } from '../collections/grouping';
import type { Assignment } from '../model/assignment';
import type { VariableSetting } from '../model/environment';
import { parseTarget } from '../runtime/target';
import { VARIABLE_READERS } from '../runtime/variable-readers';
import type { Workspace } from '../workspace/workspace';
import { App } from './app';
import { appOf } from './apps';
import type { ResolvedEnvironment } from './environments';
import { isFoundOn } from './variable-subjects';

/** The apps that start in an environment. Without a project there is one, of which only the variables are known. */
export function appsIn(workspace: Workspace, environment: ResolvedEnvironment, { assumeDefaults = false } = {}): App[] {
  const apps = environment.builds().map(build => appOf(workspace, build));
  const alone = () => appWithoutProject(environment, workspace.catalogFor(environment.path), assumeDefaults);
  return (apps.length > 0 ? apps : [alone()]).map(app => withEnvironment(app, environment));
}

function appWithoutProject({ path, version }: ResolvedEnvironment, catalog: Catalog, isComplete: boolean): App {
  const platform = { target: version === undefined ? undefined : parseTarget(`net${version}`), packages: new Map() };
  return new App({ path, platform, runtime: 'core', isComplete, assignments: () => [] }, catalog);
}

/** The app as it runs with an environment's variables. */
export function withEnvironment(app: App, environment: ResolvedEnvironment): App {
  if (app.facts.runtime === 'framework' || environment.declared.isDropped) return app;
  const version = app.facts.platform.target?.version;
  const assignments = settingsInForce(environment, version).map(setting => assignmentOf(setting, app, environment));
  return new App({ ...app.facts, assignments: () => [...app.facts.assignments(), ...assignments] }, app.catalog);
}

/** For each variable, the setting that its reader gets: the last under `DOTNET_`, or else the last under `COMPlus_`. */
export function settingsInForce({ settings, system }: ResolvedEnvironment, version?: string): VariableSetting[] {
  const read = settings.filter(setting => {
    const { variable, name } = setting.match;
    const isRead = version === undefined ? !variable.entry.status : isReadOn(variable, name, version);
    return isRead && isFoundOn(system, setting) !== false;
  });
  return [...groupBy(read, ({ match }) => match.variable.name)].flatMap(([name, group]) => {
    const usual = group.findLast(({ match }) => match.name === name);
    const withComPlus = group.findLast(({ match }) => match.name !== name);
    const givesWay = usual?.value.text === '' && readerOn(usual.match.variable, version) !== 'pool-hex';
    return (givesWay ? (withComPlus ?? usual) : (usual ?? withComPlus)) ?? [];
  });
}

function assignmentOf(setting: VariableSetting, app: App, { system }: ResolvedEnvironment): Assignment {
  const { variable } = setting.match;
  const { name, envPrecedence } = variable.entry;
  const version = app.facts.platform.target?.version;
  const isWinnerUnknown = envPrecedence === undefined || (envPrecedence === 'env-since-9' && version === undefined);
  const isUnknown = !isFoundOn(system, setting) || (isWinnerUnknown && app.assignmentsOf(name).length > 0);
  const text = isUnknown ? undefined : setting.value.text;
  const reader = readerOn(variable, version);
  const own = text === undefined ? undefined : readVariable(variable, text, version);
  const common = { name, origin: 'environment', location: { path: setting.path, span: setting.nameSpan } } as const;
  const facts = { name: setting.name, entry: variable.entry, reader };
  if (text === undefined || (own === undefined && reader === 'unknown'))
    return { ...common, text: undefined, variable: facts };

  const { hidesFile, takesComPlus } = VARIABLE_READERS[reader];
  // Native code has taken a number before its range is checked, so one that is out of range still hides the file's.
  const isTaken = takesComPlus && reader !== 'pool-hex' && parseVariable(variable, text, version) !== undefined;
  const isDropped = own === undefined && (text === '' || !(hidesFile ?? isTaken));
  const fromFile = envPrecedence === 'joined' && own !== undefined ? app.outcomeOf(name).value : undefined;
  const reading = fromFile ? [own, fromFile].join(system === 'windows' ? ';' : ':') : own;
  return { ...common, text, variable: { ...facts, reading, isDropped } };
}
