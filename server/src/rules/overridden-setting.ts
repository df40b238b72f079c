import { unanimous } from '../collections/grouping';
import type { App } from '../effective/app';
import { describeSource, isMadeBy } from '../effective/assignment';
import type { FileContext } from '../effective/context';
import { isLate } from '../effective/precedence';
import { moveToProject } from '../fixes/moves';
import { removal } from '../fixes/settings';
import type { Assignment } from '../model/assignment';
import type { RuleDiagnostic } from '../model/diagnostic';
import type { Setting } from '../model/setting';
import { quote } from '../wording/phrases';
import { disabledCalls, trimmedAway } from './checks/overridden-code';
import { project, template } from './engine/examples';
import { diagnoseEach, type Rule, type Subject } from './engine/rule';

export const overriddenSetting: Rule = {
  id: 'overridden-setting',
  severity: 'warning',
  summary: 'Another place overrides this value.',
  why: "Code overrides every file, with two exceptions: trimming replaces a feature switch with the project's value, and a configured thread limit disables `ThreadPool.SetMinThreads` or `SetMaxThreads`. On modern .NET an MSBuild property overrides an item, and both override the template, even when the property is only an SDK's default. A shared default that a project or a condition refines is no mistake. An environment variable is reported when it loses to the project, and never when it wins.",
  example: {
    files: {
      'runtimeconfig.template.json': template('"System.GC.Server": false'),
      'App.csproj': project('Microsoft.NET.Sdk.Web'),
    },
  },
  fix: 'Quick fixes move the value to where it takes effect, or remove it.',
  check({ context, effective }) {
    const subjects = effective.length > 0 && !context.builds.isEmpty ? effective : [];
    return [
      ...diagnoseEach(subjects, subject => overridden(context, subject) ?? trimmedAway(context, subject)),
      ...disabledCalls(context),
    ];
  },
};

function overridden(context: FileContext, { setting }: Subject): RuleDiagnostic | undefined {
  const winner = unanimous(context.appsReading(setting), app => overriderOf(context, app, setting));
  if (!winner) return undefined;
  const { document, builds } = context;
  const { location, text = '' } = winner;
  const canMove = document.kind === 'template' && !isLate(winner);
  return {
    span: setting.nameSpan,
    message: describe(winner),
    related: [
      {
        location: location ?? { path: builds.first?.project ?? document.path, span: { start: 0, end: 0 } },
        message: `Set to ${quote(text)} ${location ? 'here' : "by this project's SDK"}.`,
      },
    ],
    about: [setting],
    ineffective: true,
    fixes: () => [...(canMove ? moveToProject(context, [setting]) : []), ...removal(context, [setting])],
  };
}

function describe(winner: Assignment): string {
  const { location, property, sdk, text = '' } = winner;
  const value = /^(true|false|\d+)$/.test(text) ? text : quote(text);
  if (location) return `Ignored: ${describeSource(winner)} sets this to ${value}. Change it there, or remove this one.`;
  const variant = /^Microsoft\.NET\.Sdk\.(\w+)$/i.exec(sdk ?? '')?.[1];
  const advice = property ? ` Set <${property}> in the project instead.` : '';
  return `Ignored: the ${variant ?? '.NET'} SDK sets this to ${value}.${advice}`;
}

function overriderOf({ document: { path } }: FileContext, app: App, setting: Setting): Assignment | undefined {
  const { winner, overridden } = app.outcomeOf(setting.name);
  const own = overridden.find(assignment => isMadeBy(assignment, path, setting));
  if (own?.text === undefined || winner?.text === undefined || app.readingOf(own) === app.readingOf(winner))
    return undefined;
  const isSameMechanism = own.origin === 'msbuild' && winner.origin === 'msbuild' && own.property === winner.property;
  const isRefinedDefault = isSameMechanism && (path !== app.facts.build?.project || winner.location?.path === path);
  return isRefinedDefault ? undefined : winner;
}
