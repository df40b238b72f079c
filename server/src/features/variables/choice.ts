import type { App } from '../../effective/app';
import { resolveEnvironment, type ResolvedEnvironment } from '../../effective/environments';
import { appsIn, withEnvironment } from '../../effective/overlay';
import { fileNameOf } from '../../files/paths';
import { Refusal } from '../../fixes/refusal';
import { environmentsIn } from '../../formats/environment/index';
import { formatFor } from '../../formats/index';
import type { Environment } from '../../model/environment';
import { quote, series } from '../../wording/phrases';
import type { Workspace } from '../../workspace/workspace';

/** A file, and the name of a stage, profile, service or container in it. */
export interface EnvironmentChoice {
  readonly path: string;
  readonly name?: string | undefined;
}

/**
 * The apps as they run in the chosen environment: those that it belongs to, or all if it belongs to none of them.
 * Throws a refusal if the choice does not name one environment.
 */
export function appsWithChoice(workspace: Workspace, apps: readonly App[], choice: EnvironmentChoice): readonly App[] {
  const environment = chosen(workspace, choice);
  if (!environment) return apps;
  if (apps.length === 0) return appsIn(workspace, environment);
  const projects = new Set(environment.builds().map(({ project }) => project));
  const own = apps.filter(({ facts }) => projects.has(facts.path));
  return (own.length > 0 ? own : apps).map(app => withEnvironment(app, environment));
}

/** Undefined if the file sets none of .NET's variables. */
function chosen(workspace: Workspace, { path, name }: EnvironmentChoice): ResolvedEnvironment | undefined {
  const file = quote(fileNameOf(path));
  if (!formatFor(fileNameOf(path))) throw new Refusal(`${file} is not a kind of file that sets environment variables`);
  const all = declaredIn(workspace, path).map(declared => resolveEnvironment(workspace, path, declared));
  const setting = all.filter(({ settings }) => settings.length > 0);
  const byDefault = all.filter(({ declared }) => declared.isDefault);
  const matching =
    name === undefined
      ? byDefault.length > 0
        ? byDefault
        : setting
      : all.filter(({ declared }) => declared.name === name);
  if (matching.length === 1 || (matching.length === 0 && name === undefined)) return matching[0];

  const names = (matching.length > 0 ? matching : all).flatMap(({ declared }) =>
    declared.name ? quote(declared.name) : [],
  );
  if (name === undefined) throw new Refusal(`${file} has several environments; add #NAME, with ${series(names, 'or')}`);
  if (matching.length > 1) throw new Refusal(`${file} has ${matching.length} environments named ${quote(name)}`);
  throw new Refusal(
    `${file} has no environment named ${quote(name)}${names.length > 0 ? `; it has ${series(names)}` : ''}`,
  );
}

function declaredIn(workspace: Workspace, path: string): readonly Environment[] {
  const document = workspace.document(path);
  if (document) return document.variables?.environments() ?? [];
  return environmentsIn({ path, text: workspace.files.read(path)?.text ?? '', catalog: workspace.catalogFor(path) });
}
