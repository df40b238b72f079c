import type { Switch } from '../catalog/entry';
import { dependsOnVersion, describeReaders, isSharedFramework, versionGap, type VersionGap } from '../catalog/facts';
import { unanimous } from '../collections/grouping';
import type { App } from '../effective/app';
import type { FileContext } from '../effective/context';
import { copyWithoutName, versionGapIn } from '../effective/libraries';
import { isLate } from '../effective/precedence';
import { removal, renameTo } from '../fixes/settings';
import type { RuleDiagnostic } from '../model/diagnostic';
import { PROPERTY } from '../formats/msbuild/syntax';
import { isSdkOutput } from '../msbuild/sdk-output';
import { quote, series } from '../wording/phrases';
import { runtimeconfig } from './engine/examples';
import { diagnoseEach, type Rule, type Subject } from './engine/rule';

export const unsupportedVersion: Rule = {
  id: 'unsupported-version',
  severity: 'warning',
  summary: "The project's version of .NET or of the package does not read this switch.",
  why: "Switches come and go with releases. For a package's switch the package version decides, not the target, and after a restore its files are searched for the name. On .NET Framework the installed runtime decides, so a switch that is newer than the target is no mistake.",
  example: runtimeconfig('"System.Net.Http.UseSocketsHttpHandler": false'),
  fix: 'Quick fixes remove the setting, or change it to the name that replaced it.',
  meansIgnored: true,
  check: ({ context, effective }) =>
    diagnoseEach(effective, subject => outOfRange(context, subject) ?? notHeld(context, subject)),
};

function outOfRange(context: FileContext, { setting, entry, value }: Subject): RuleDiagnostic | undefined {
  if (!entry || !dependsOnVersion(entry)) return undefined;
  if (entry.readByBuild && setting.syntax === PROPERTY) return undefined;
  if (context.workspace.code.readsOf(entry.name).length > 0) return undefined;
  const apps = context.appsReading(setting);
  // Only a name that every version rules out is worth reading the packages for.
  if (apps.isEmpty || !apps.every(app => versionGap(app.entryOf(entry.name), app.facts.platform))) return undefined;
  if (isSdkOutput(context.document, context.catalog, entry.name, value.text)) return undefined;
  const gaps = [...apps].map(app => gapOf(app, entry.name, isLate(setting.syntax)));
  if (!gaps.every(gap => gap !== undefined)) return undefined;
  const isGone = gaps.every(gap => gap.kind === 'no-longer');
  const successor = isGone ? entry.replacedBy : undefined;
  const removeOrUpgrade = gaps.some(gap => gap.kind === 'not-yet') ? 'Upgrade, or remove it.' : 'Remove it.';
  const advice = successor ? `Use ${quote(successor)} instead.` : removeOrUpgrade;
  return {
    span: setting.nameSpan,
    message: `${describe(entry, gaps)} ${advice}`,
    about: [setting],
    ineffective: true,
    obsolete: isGone,
    fixes: () => [
      ...(successor ? renameTo(setting, successor, { preferred: true }) : []),
      ...removal(context, [setting]),
    ],
  };
}

/** Where the catalog has no range that rules the version out, the restored files can still. */
function notHeld(context: FileContext, { setting, entry }: Subject): RuleDiagnostic | undefined {
  if (!entry?.package) return undefined;
  const copy = unanimous(context.programsReading(setting), app => copyWithoutName(context.workspace, app, entry));
  if (copy === undefined) return undefined;
  return {
    span: setting.nameSpan,
    message: `Ignored: ${copy} does not read ${quote(entry.name)}. Use a version that does, or remove it.`,
    about: [setting],
    ineffective: true,
    fixes: () => removal(context, [setting]),
  };
}

function gapOf(app: App, name: string, isInCode: boolean): VersionGap | undefined {
  const entry = app.entryOf(name);
  const gap = versionGapIn(app, entry);
  // A library's code also runs on runtimes that are newer than its target.
  const followsTarget = !entry.package || isSharedFramework(entry.package);
  const mayRunLater = isInCode && app.facts.build?.output !== 'app' && followsTarget;
  return mayRunLater && gap?.kind !== 'no-longer' && gap?.kind !== 'never' ? undefined : gap;
}

function describe(entry: Switch, gaps: readonly VersionGap[]): string {
  if (entry.status === 'unread') return `Ignored: no version of .NET reads ${quote(entry.name)}.`;
  const subjects = series(gaps.map(gap => gap.subject));
  return `Ignored on ${subjects}: ${quote(entry.name)} works only on ${describeReaders(entry)}.`;
}
