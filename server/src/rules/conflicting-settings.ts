import { unanimous } from '../collections/grouping';
import type { App } from '../effective/app';
import { isMadeBy } from '../effective/assignment';
import { conflictIn, type ConflictInApp } from '../effective/conflicts';
import type { FileContext } from '../effective/context';
import type { RuleDiagnostic } from '../model/diagnostic';
import type { Setting } from '../model/setting';
import { quote, series } from '../wording/phrases';
import { runtimeconfig } from './engine/examples';
import type { Rule } from './engine/rule';

export const conflictingSettings: Rule = {
  id: 'conflicting-settings',
  severity: 'warning',
  severityNote: 'error if the app fails',
  summary: 'Another setting, or its absence, breaks or cancels this one.',
  why: "Some switches work only together. The others are judged by their effective values, so the target's defaults count: on a 4.8 target, one legacy accessibility level alone makes the app throw.",
  example: runtimeconfig('"System.GC.HeapHardLimitSOH": 209715200'),
  fix: 'Set the switches that the message names, or remove this one.',
  check({ context, effective }) {
    const diagnostics: RuleDiagnostic[] = [];
    // Each switch of a conflict can find it, and it is reported once.
    const [failing, reported] = [new Set<string>(), new Set<string>()];
    for (const { setting, entry } of effective) {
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

function conflictOf({ document }: FileContext, app: App, setting: Setting): ConflictInApp | undefined {
  const { winner } = app.outcomeOf(setting.name);
  return winner && isMadeBy(winner, document.path, setting) ? conflictIn(app, setting.name) : undefined;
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
