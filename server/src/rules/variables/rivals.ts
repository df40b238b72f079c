// Findings that come from another setting: a duplicate, one that wins, or one that conflicts.
import { isRisky } from '../../catalog/reading';
import { readVariable } from '../../catalog/variable-reading';
import { cached, lazy } from '../../collections/caching';
import { groupBy, unanimous } from '../../collections/grouping';
import type { App } from '../../effective/app';
import { describeSource } from '../../effective/assignment';
import { conflictIn } from '../../effective/conflicts';
import type { FileContext } from '../../effective/context';
import { environmentsByProject } from '../../effective/environment-changes';
import type { ResolvedEnvironment } from '../../effective/environments';
import { appsIn, settingsInForce } from '../../effective/overlay';
import { packageConflictIn } from '../../effective/package-conflicts';
import { judgingVersions, type VariableSubject } from '../../effective/variable-subjects';
import { setVariableTo } from '../../fixes/variables';
import type { Assignment } from '../../model/assignment';
import type { VariableSetting } from '../../model/environment';
import { enclosing } from '../../text/span';
import { quote, series } from '../../wording/phrases';
import type { VariableDiagnostic } from './diagnostic';

export class Rivals {
  private readonly apps = new Map<ResolvedEnvironment, readonly App[]>();
  private readonly inForce = new Map<ResolvedEnvironment, readonly VariableSetting[]>();
  private readonly byProject = lazy(() => environmentsByProject(this.context.workspace));
  private readonly duplicates: ReadonlyMap<string, readonly VariableSetting[]>;
  /** The variables of one conflict each see it from their side, and it is still one mistake. */
  private readonly inReportedConflict = new Set<string>();

  constructor(private readonly context: FileContext) {
    this.duplicates = groupBy(context.document.variables?.settings ?? [], scopedName);
  }

  duplicate({ setting }: VariableSubject): VariableDiagnostic | undefined {
    const last = setting.scope === undefined ? undefined : this.duplicates.get(scopedName(setting))?.at(-1);
    // A value that is not known may build on the earlier one.
    if (last === setting || last?.value.text === undefined) return undefined;
    return {
      rule: 'duplicate-name',
      span: setting.nameSpan,
      message: `Ignored: ${quote(setting.name)} is set again later, to ${quote(last.value.text)}. Remove the duplicate.`,
      related: [{ location: { path: last.path, span: last.nameSpan }, message: 'This one wins.' }],
    };
  }

  /** A variable that wins is meant to, so only one that loses is reported. */
  overridden(subject: VariableSubject): VariableDiagnostic | undefined {
    const { setting, variable } = subject;
    if (setting.value.text === undefined) return undefined;
    if (setting.match.name !== variable.name) {
      const hidden = this.hiddenByUsualName(subject);
      if (hidden) return hidden;
    }
    const precedence = variable.entry.envPrecedence;
    if (precedence === undefined || precedence === 'env' || precedence === 'joined') return undefined;
    const winner = unanimous(this.appsOf(subject), app => overriderIn(app, setting));
    if (!winner) return undefined;
    const { name, msbuild } = variable.entry;
    const remedy = winner.origin === 'sdk' && msbuild ? `Set <${msbuild}> in the project instead.` : 'Change it there.';
    return {
      rule: 'overridden-setting',
      span: setting.nameSpan,
      message: `Ignored: ${describeSource(winner)} sets ${quote(name)} to ${winner.text ?? ''}, and wins over this variable. ${remedy}`,
      related: winner.location ? [{ location: winner.location, message: 'This one wins.' }] : [],
    };
  }

  private hiddenByUsualName(subject: VariableSubject): VariableDiagnostic | undefined {
    const { setting, variable } = subject;
    const version = judgingVersions(subject)[0];
    const meaning = ({ value }: VariableSetting) => readVariable(variable, value.text ?? '', version);
    const winner = unanimous(processesOf(subject), environment =>
      cached(this.inForce, environment, () => settingsInForce(environment, version)).find(
        other =>
          other.match.name === variable.name && other.value.text !== undefined && meaning(other) !== meaning(setting),
      ),
    );
    return (
      winner && {
        rule: 'overridden-setting',
        span: setting.nameSpan,
        message: `Ignored: ${quote(winner.name)} is set too, and wins. Keep only that one.`,
        related: [{ location: { path: winner.path, span: winner.nameSpan }, message: 'This one wins.' }],
      }
    );
  }

  conflict(subject: VariableSubject): VariableDiagnostic | undefined {
    const { setting, variable } = subject;
    const { name, conflicts, packageConflicts } = variable.entry;
    const wins = (app: App) => isMadeBy(app.outcomeOf(name).winner, setting);
    const withPackage =
      packageConflicts &&
      unanimous(this.appsOf(subject), app => (wins(app) ? packageConflictIn(app, name) : undefined));
    if (withPackage) {
      const severity = withPackage.outcome === 'fails' ? 'error' : 'warning';
      return { rule: 'conflicting-settings', span: setting.nameSpan, severity, message: withPackage.message };
    }
    if (!conflicts || this.inReportedConflict.has(name)) return undefined;
    const found = unanimous(this.appsOf(subject), app => (wins(app) ? conflictIn(app, name) : undefined));
    if (!found) return undefined;
    const { app, conflict, others } = found;
    if (conflict.is === 'off' && others.some(other => this.isSetInSomeEnvironment(app, other))) return undefined;
    const fails = conflict.outcome === 'fails';
    if (fails) for (const other of others) this.inReportedConflict.add(other);
    const cause = series(others.map(other => describeOther(app, other)));
    return {
      rule: 'conflicting-settings',
      span: setting.nameSpan,
      severity: fails ? 'error' : 'warning',
      message: `${fails ? 'The app fails' : 'Ignored'} because ${cause}. ${conflict.reason ?? ''}`.trimEnd(),
    };
  }

  /** What one file lacks, another may add: a manifest runs an image, and a service loads a .env file. */
  private isSetInSomeEnvironment(app: App, name: string): boolean {
    if (app.outcomeOf(name).winner?.variable) return false;
    const { workspace } = this.context;
    const environments = this.byProject().get(app.facts.path) ?? [];
    return (
      !workspace.isIndexed ||
      environments.some(({ settings }) => settings.some(({ match }) => match.variable.entry.name === name))
    );
  }

  private appsOf(subject: VariableSubject): App[] {
    const { workspace } = this.context;
    return processesOf(subject).flatMap(each => cached(this.apps, each, () => appsIn(workspace, each)));
  }
}

const scopedName = ({ name, scope }: VariableSetting): string => `${String(scope)} ${name}`;

/** The environments that run a program. A base stage or a shared block is only a part of those, and a script holds many. */
const processesOf = ({ environments }: VariableSubject): ResolvedEnvironment[] =>
  environments.filter(({ declared }) => declared.program);

const isMadeBy = (assignment: Assignment | undefined, { path, nameSpan }: VariableSetting): boolean =>
  assignment?.location?.path === path && assignment.location.span.start === nameSpan.start;

function overriderIn(app: App, setting: VariableSetting): Assignment | undefined {
  const { winner, overridden, value, isKnown } = app.outcomeOf(setting.match.variable.entry.name);
  const own = overridden.find(assignment => isMadeBy(assignment, setting));
  return own && isKnown && app.readingOf(own) !== value ? winner : undefined;
}

function describeOther(app: App, name: string): string {
  const { value, winner, origin } = app.outcomeOf(name);
  const shown = quote(winner?.variable?.name ?? name);
  if (value === undefined) return `${shown} is not set`;
  return `${shown} is ${typeof value === 'string' ? quote(value) : value}${origin === 'default' ? ' by default' : ''}`;
}

export function diagnoseRisk(subject: VariableSubject): VariableDiagnostic | undefined {
  const { setting, variable } = subject;
  const { risk } = variable.entry;
  const { text, span } = setting.value;
  if (!risk || text === undefined) return undefined;
  if (!judgingVersions(subject).every(version => isRisky(variable.entry, readVariable(variable, text, version))))
    return undefined;
  const safer = typeof risk.value === 'boolean' ? [setVariableTo(setting, !risk.value)] : [];
  return {
    rule: 'insecure-setting',
    span: enclosing(setting.nameSpan, span),
    message: `Setting ${quote(setting.name)} to ${text.trim()} weakens security. ${risk.why}`,
    fixes: () => safer,
  };
}
