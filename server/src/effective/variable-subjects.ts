import { isReadOn, type Variable } from '../catalog/variables';
import { cached, lazy } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import type { OperatingSystem, VariableSetting } from '../model/environment';
import { compareVersions } from '../runtime/version';
import type { FileContext } from './context';
import { environmentsOf, type ResolvedEnvironment } from './environments';

/** Where the version is not known, a value is judged by these, and only what holds for all is reported. */
const USUAL_VERSIONS = ['8.0', '9.0', '10.0'];

/** A variable as a file sets it, and what is known of the processes that get it. */
export interface VariableSubject {
  readonly setting: VariableSetting;
  readonly variable: Variable;
  readonly environments: readonly ResolvedEnvironment[];
  readonly system: OperatingSystem | undefined;
  /** Of the runtime, oldest first. Empty if not known. */
  readonly versions: () => readonly string[];
}

const subjects = new WeakMap<FileContext, readonly VariableSubject[]>();

export function variableSubjects(context: FileContext): readonly VariableSubject[] {
  const { workspace, document } = context;
  const settings = document.variables?.settings ?? [];
  if (settings.length === 0) return [];
  return cached(subjects, context, () => {
    const uses = environmentsOf(workspace, document).flatMap(environment =>
      environment.declared.settings.map(({ nameSpan }) => ({ offset: nameSpan.start, environment })),
    );
    const byOffset = groupBy(uses, ({ offset }) => offset);
    return settings.map(setting =>
      subjectOf(setting, byOffset.get(setting.nameSpan.start)?.map(({ environment }) => environment) ?? []),
    );
  });
}

function subjectOf(setting: VariableSetting, environments: readonly ResolvedEnvironment[]): VariableSubject {
  const [system, other] = [...new Set(environments.flatMap(each => each.system ?? []))];
  // A base stage or a shared block of YAML runs nothing itself.
  const running = environments.filter(({ declared }) => declared.program);
  const versions = lazy(() => {
    const all = (running.length > 0 ? running : environments).flatMap(versionsOf);
    return all.every(version => version !== undefined) ? [...new Set(all)].sort((a, b) => compareVersions(a, b)) : [];
  });
  return { setting, variable: setting.match.variable, environments, system: other ? undefined : system, versions };
}

export function versionsOf({ version, builds }: ResolvedEnvironment): (string | undefined)[] {
  return version !== undefined || builds().length === 0 ? [version] : builds().map(({ target }) => target?.version);
}

/** The versions by which to judge its value, oldest first. */
export function judgingVersions({ variable, setting, versions }: VariableSubject): readonly string[] {
  const reading = (all: readonly string[]) => all.filter(each => isReadOn(variable, setting.match.name, each));
  const known = reading(versions().length > 0 ? versions() : USUAL_VERSIONS);
  return known.length > 0 ? known : [variable.until ?? variable.since ?? variable.formerly?.until ?? '10.0'];
}

/** Whether .NET finds the variable under the name as written. Undefined if that depends on the machine. */
export function isFoundOn(system: OperatingSystem | undefined, { match }: VariableSetting): boolean | undefined {
  if (match.kind !== 'case') return match.kind === 'exact';
  return system && system === 'windows';
}
