import { unanimous } from '../collections/grouping';
import type { App } from '../effective/app';
import { isMadeBy } from '../effective/assignment';
import { conflictIn, type ConflictInApp } from '../effective/conflicts';
import type { FileContext } from '../effective/context';
import { mayFailWithPackage, packageConflictIn } from '../effective/package-conflicts';
import { fileNameOf } from '../files/paths';
import { removal } from '../fixes/settings';
import type { RuleDiagnostic } from '../model/diagnostic';
import type { Setting } from '../model/setting';
import { quote, series } from '../wording/phrases';
import { FEW_BUILDS } from '../workspace/packages';
import { runtimeconfig } from './engine/examples';
import type { Rule } from './engine/rule';

export const conflictingSettings: Rule = {
  id: 'conflicting-settings',
  severity: 'warning',
  severityNote: 'error if the app fails',
  summary: 'Another setting or a package, or the lack of one, breaks or cancels this setting.',
  why: "Some switches work only together. The others are judged by their effective values, so the target's defaults count: on a 4.8 target, one legacy accessibility level alone makes the app throw. Packages count too: Microsoft.Data.SqlClient opens no connection in invariant mode.",
  example: runtimeconfig('"System.GC.HeapHardLimitSOH": 209715200'),
  fix: 'Set the switches that the message names, or remove this one.',
  check({ context, effective }) {
    const diagnostics: RuleDiagnostic[] = [];
    // Each switch of a conflict can find it, and it is reported once.
    const [failing, reported] = [new Set<string>(), new Set<string>()];
    for (const { setting, entry } of effective) {
      const withPackage = entry?.packageConflicts && packageDiagnosticOf(context, setting);
      if (withPackage) diagnostics.push(withPackage);
      const found =
        entry?.conflicts && unanimous(context.appsReading(setting), app => conflictOf(context, app, setting));
      if (!found) continue;
      const involved = [setting.name, ...found.others];
      const key = involved.toSorted().join();
      const fails = found.conflict.outcome === 'fails';
      if (!reported.has(key) && !(fails && involved.some(name => failing.has(name))))
        diagnostics.push(diagnosticOf(setting, found));
      reported.add(key);
      if (fails) involved.forEach(name => failing.add(name));
    }
    return diagnostics;
  },
};

const isWinnerIn = ({ document }: FileContext, app: App, setting: Setting): boolean => {
  const { winner } = app.outcomeOf(setting.name);
  return winner !== undefined && isMadeBy(winner, document.path, setting);
};

function conflictOf(context: FileContext, app: App, setting: Setting): ConflictInApp | undefined {
  return isWinnerIn(context, app, setting) ? conflictIn(app, setting.name) : undefined;
}

/** A setting is ignored only if every app ignores it, but one app that fails is enough. */
function packageDiagnosticOf(context: FileContext, setting: Setting): RuleDiagnostic | undefined {
  const apps = context.programsReading(setting);
  const find = (app: App) => (isWinnerIn(context, app, setting) ? packageConflictIn(app, setting.name) : undefined);
  const everywhere = unanimous(apps, find);
  const isFailing = (app: App) => isWinnerIn(context, app, setting) && mayFailWithPackage(app, setting.name);
  const one = everywhere || apps.hasMoreThan(FEW_BUILDS) ? undefined : apps.find(isFailing);
  const found = one ? find(one) : everywhere;
  if (!found) return undefined;
  const ineffective = found.outcome === 'ignored';
  const isShared = one && apps.some(app => app.facts.path !== one.facts.path);
  return {
    span: setting.nameSpan,
    severity: found.outcome === 'fails' ? 'error' : 'warning',
    message: (one ? `In ${isShared ? fileNameOf(one.facts.path) : String(one.moniker)}: ` : '') + found.message,
    about: [setting],
    ineffective,
    fixes: () => (ineffective ? removal(context, [setting]) : []),
  };
}

function diagnosticOf(setting: Setting, { app, conflict, others }: ConflictInApp): RuleDiagnostic {
  const fails = conflict.outcome === 'fails';
  const cause = series(others.map(name => describe(app, name)));
  const related = others.flatMap(name => {
    const location = app.outcomeOf(name).winner?.location;
    return location ? [{ location, message: `${quote(name)} is set here.` }] : [];
  });
  return {
    span: setting.nameSpan,
    severity: fails ? 'error' : 'warning',
    message: `${fails ? 'The app fails' : 'Ignored'} because ${cause}. ${conflict.reason ?? ''}`.trimEnd(),
    related,
    about: [setting],
    ineffective: !fails,
  };
}

function describe(app: App, name: string): string {
  const { value, origin } = app.outcomeOf(name);
  if (value === undefined) return `${quote(name)} is not set`;
  const target = app.entryOf(name).defaultByTarget && app.facts.platform.target;
  return `${quote(name)} is ${typeof value === 'string' ? quote(value) : value}${origin === 'default' ? ` by default${target ? ` for ${target.moniker}` : ''}` : ''}`;
}
