import { usesPackage } from '../catalog/facts';
import { groupBy } from '../collections/grouping';
import { targetsOf, type App } from '../effective/app';
import type { FileContext } from '../effective/context';
import { libraryMayRead } from '../effective/libraries';
import { isLate } from '../effective/precedence';
import { isReadAfterPort, moveAfterPort } from '../fixes/moves';
import { removal } from '../fixes/settings';
import { describeElement } from '../formats/dotnet-config/runtime-elements';
import { OVERRIDES } from '../formats/dotnet-config/syntax';
import { PROPERTY } from '../formats/msbuild/syntax';
import { propertyFor } from '../formats/msbuild/writer';
import type { RuleDiagnostic } from '../model/diagnostic';
import type { Setting } from '../model/setting';
import { RUNTIME_NAMES } from '../runtime/target';
import { quote, series } from '../wording/phrases';
import { describeTargets } from '../runtime/target-names';
import { isUsedByBuild } from './checks/mentions';
import { appConfig } from './engine/examples';
import { diagnoseEach, type Rule, type Subject } from './engine/rule';

/** The most switches that a message lists by name. */
const MOST_NAMES = 3;

export const wrongRuntime: Rule = {
  id: 'wrong-runtime',
  severity: 'warning',
  summary: 'Only the other runtime reads this name, or this way of setting it.',
  why: '.NET Framework reads app.config, web.config and the registry. Modern .NET reads runtimeconfig.json, and has its own set of switches. `<gcServer>` and seven more elements of `<runtime>` have a twin among them. A project with several targets is reported only if the setting is wrong for all of them.',
  example: appConfig('System.GC.Server=true'),
  fix: 'After a port, a quick fix moves the switches that modern .NET still reads into the project file, and removes the rest.',
  meansIgnored: true,
  check({ context, effective: all }) {
    const effective = all.filter(subject => !isReadByBuild(context, subject));
    const inWrongForm = new Set(effective.filter(({ setting }) => isInWrongForm(context, setting)));
    const holders = groupBy(inWrongForm, ({ setting }) => setting.holder.start);
    return [
      ...[...holders.values()].map(subjects => wrongForm(context, subjects)),
      ...diagnoseEach(effective, subject => (inWrongForm.has(subject) ? undefined : wrongName(context, subject))),
    ];
  },
};

/** A property that the SDK or the project reads has an effect on every target. */
const isReadByBuild = (context: FileContext, { setting, entry }: Subject): boolean =>
  setting.syntax === PROPERTY &&
  (entry?.readByBuild === true || (isInWrongForm(context, setting) && isUsedByBuild(context, entry?.msbuild ?? '')));

function isInWrongForm(context: FileContext, setting: Setting): boolean {
  const { runtime, ignoredBy } = setting.syntax;
  const apps = context.appsMeantBy(setting);
  const ignoresIt = ({ facts: { platform } }: App) =>
    (platform.target?.runtime ?? runtime) !== runtime || (ignoredBy !== undefined && usesPackage(platform, ignoredBy));
  return runtime !== undefined && !apps.isEmpty && apps.every(ignoresIt);
}

function wrongForm(context: FileContext, subjects: readonly [Subject, ...Subject[]]): RuleDiagnostic {
  const { syntax, holder } = subjects[0].setting;
  const about = subjects.map(({ setting }) => setting);
  const targets = targetsOf(context.appsMeantBy(subjects[0].setting));
  const isPorted = targets.some(target => target.runtime === 'core');
  const reader = syntax.ignoredBy && !isPorted ? 'ASP.NET Core' : describeTargets(targets);
  const otherwise = syntax.ignoredBy ? 'Call AppContext.SetSwitch instead.' : adviceOnFramework(context, subjects);
  const move = () =>
    moveAfterPort(
      context,
      context.document.settings.filter(setting =>
        syntax.element ? setting.syntax.element : setting.syntax === syntax,
      ),
    );
  return {
    span: holder,
    message: `Ignored: ${reader} does not read ${syntax.label}. ${isPorted ? adviceAfterPort(context, about) : otherwise}`,
    about,
    ineffective: true,
    fixes: () => (isPorted ? move() : removal(context, about)),
  };
}

function adviceAfterPort(context: FileContext, settings: readonly Setting[]): string {
  const kept = settings.filter(setting => isReadAfterPort(context, setting));
  if (kept.length === 0) return 'Delete the element: it holds nothing that still applies.';
  const isInProject = ({ name }: Setting) =>
    context.builds.some(build => build.assignments.some(made => made.name === name && made.location));
  if (kept.every(isInProject)) return 'Delete the element: the project has a setting of its own.';
  const [twin] = kept.filter(({ syntax }) => syntax.element);
  if (twin) {
    const hasItsValue = (app: App) => String(app.outcomeOf(twin.name).value) === twin.value?.text;
    if (context.apps().every(hasItsValue)) return 'Delete the element: the app has this value anyway.';
    const property = propertyFor(context.catalog, twin.name);
    return `Set ${property ? `<${property}>` : quote(twin.name)} in the project file instead.`;
  }
  if (kept.length === settings.length)
    return `Move the ${kept.length === 1 ? 'switch' : 'switches'} to the project file.`;
  const names =
    kept.length > MOST_NAMES ? `${kept.length} switches` : series(kept.map(({ name }) => quote(name.trim())));
  return `Move ${names} to the project file, and delete the rest.`;
}

/** For switches that a .NET Framework app is given in the modern way, or under their modern names. */
function adviceOnFramework({ catalog }: FileContext, subjects: readonly Subject[]): string {
  const elements = subjects.flatMap(({ entry, value }) => (entry?.element ? [describeElement(entry, value.text)] : []));
  const hasSwitch = subjects.some(
    ({ setting }) => catalog.find(setting.name, 'framework')?.runtimes.includes('framework') ?? true,
  );
  const places = [...elements, ...(hasSwitch ? [OVERRIDES.label] : [])];
  return places.length > 0 ? `Use ${series(places)} in app.config's <runtime> instead.` : 'Remove it.';
}

function wrongName(context: FileContext, subject: Subject): RuleDiagnostic | undefined {
  const { setting, entry } = subject;
  if (setting.syntax.element) return undefined;
  // The usual case: the switch belongs to the runtime that reads this file.
  if (setting.syntax.runtime && entry?.runtimes.includes(setting.syntax.runtime)) return undefined;
  const [reader] = entry?.runtimes ?? [];
  if (!entry || !reader || entry.runtimes.length > 1 || context.workspace.code.readsOf(entry.name).length > 0)
    return undefined;
  // SetData also serves AppDomain properties, which both runtimes have and the catalog does not list.
  if (isLate(setting.syntax) && entry.type !== 'boolean') return undefined;
  const runtimes = setting.syntax.runtime ? [setting.syntax.runtime] : context.runtimesOf();
  const readers = context.catalog.named(entry.name).flatMap(known => known.runtimes);
  const [actual] = runtimes ?? [];
  if (!actual || runtimes?.some(runtime => readers.includes(runtime))) return undefined;
  if (context.appsReading(setting).some(app => libraryMayRead(app, entry.name))) return undefined;
  return {
    span: setting.nameSpan,
    message: `Ignored on ${RUNTIME_NAMES[actual]}: only ${RUNTIME_NAMES[reader]} reads ${quote(entry.name)}. ${actual === 'framework' ? adviceOnFramework(context, [subject]) : 'Remove it.'}`,
    about: [setting],
    ineffective: true,
    fixes: () => removal(context, [setting]),
  };
}
