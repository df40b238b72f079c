// Code overrides every file, with these exceptions.
import type { Switch } from '../../catalog/entry';
import { readValue } from '../../catalog/reading';
import { unanimous } from '../../collections/grouping';
import type { App } from '../../effective/app';
import { describeSource } from '../../effective/assignment';
import type { FileContext } from '../../effective/context';
import { isLate } from '../../effective/precedence';
import { propertyFor } from '../../formats/msbuild/writer';
import type { RuleDiagnostic } from '../../model/diagnostic';
import { callsOf } from '../../source/calls';
import { quote } from '../../wording/phrases';
import type { Subject } from '../engine/rule';

/** A call that sets a feature switch, where trimming has replaced the switch by the project's value. */
export function trimmedAway(context: FileContext, { setting, entry, value }: Subject): RuleDiagnostic | undefined {
  // The SDK hands the trimmer every managed boolean switch that has a property.
  const isFeatureSwitch = entry?.msbuild !== undefined && entry.type === 'boolean' && entry.reader === 'appcontext';
  if (!isLate(setting.syntax) || !isFeatureSwitch || value.text === undefined) return undefined;
  const wanted = readValue(entry, value.text);
  const fixed = unanimous(context.appsReading(setting), app => {
    const { build } = app.facts;
    const assignment = build?.assignments.findLast(({ name }) => name === entry.name);
    if (!build?.isTrimmed || build.output !== 'app' || !assignment?.property) return undefined;
    const reading = app.readingOf(assignment);
    // A feature that is on by default is left as it is until someone turns it off.
    const isReplaced = reading === false || (reading === true && entry.default !== true);
    return isReplaced && reading !== wanted ? assignment : undefined;
  });
  if (!fixed || wanted === undefined) return undefined;
  const property = propertyFor(context.catalog, entry.name) ?? entry.msbuild;
  return {
    span: setting.nameSpan,
    message: `Ignored after publishing: trimming replaces ${quote(entry.name)} with ${fixed.text ?? ''}. Set <${property}> to ${wanted} in the project instead.`,
    related: fixed.location ? [{ location: fixed.location, message: 'Set here.' }] : [],
    about: [setting],
  };
}

/** Calls such as `ThreadPool.SetMinThreads`, which do nothing once their switch has a value. */
export function disabledCalls(context: FileContext): RuleDiagnostic[] {
  const { path, text, kind } = context.document;
  if (kind !== 'source') return [];
  return context.catalog.disablingCalls().flatMap(entry => {
    const { disablesCall: method = '' } = entry;
    const calls = callsOf(path, text, method);
    const winner = calls.length > 0 ? unanimous(context.apps(), app => disablerIn(app, entry)) : undefined;
    if (!winner) return [];
    const message = `Ignored: ${method} changes nothing, because ${describeSource(winner)} sets ${quote(entry.name)}. Remove the call or that setting.`;
    const related = winner.location ? [{ location: winner.location, message: 'Set here.' }] : [];
    return calls.map(span => ({ span, message, related }));
  });
}

function disablerIn(app: App, { name }: Switch) {
  const { value, winner, origin } = app.outcomeOf(name);
  const isSet = origin !== 'default' && typeof value === 'bigint' && value > 0n;
  const isProgram = app.facts.runtime === 'core' && app.facts.build?.output === 'app';
  return isProgram && isSet && winner && !isLate(winner) ? winner : undefined;
}
