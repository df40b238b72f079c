import type { Switch } from '../catalog/entry';
import type { Reading } from '../catalog/reading';
import { groupBy } from '../collections/grouping';
import type { App } from '../effective/app';
import { describeSource } from '../effective/assignment';
import type { FileContext } from '../effective/context';
import { PRECEDENCE } from '../effective/precedence';
import { describeCalls } from '../effective/provenance';
import { withRegistry } from '../effective/survey';
import { effectiveValueOf, type EffectiveValue } from '../effective/values';
import { fileNameOf } from '../files/paths';
import type { Mention } from '../model/setting';
import { shortSeries } from '../wording/phrases';
import { code, separated, type Part } from '../wording/prose';
import { readableValue } from './readable-value';

export interface ValuesHere {
  /** "`true` here", or "`true` for net48; `false` for net8.0, from App.csproj". */
  readonly parts: readonly Part[];
  /** The value, if all apps are known to have the same. */
  readonly only: Reading | undefined;
}

interface AppValue {
  readonly app: App;
  readonly value: Reading | undefined;
  readonly shown: Part;
  readonly origin: string;
}

/** What a switch comes to in the apps that a file takes part in. Undefined if there is nothing to say. */
export function valuesHere(context: FileContext, mention: Mention, entry: Switch): ValuesHere | undefined {
  const { workspace, builds } = context;
  const apps = builds.isEmpty ? [...context.apps()] : withRegistry(workspace, [...builds]);
  const values = apps.flatMap((app): AppValue[] => {
    const value = effectiveValueOf(app, entry.name);
    if (value.whyIneffective) return [{ app, value: undefined, shown: { strong: 'Not read' }, origin: '' }];
    if (!value.isKnown)
      return value.winner
        ? [{ app, value: undefined, shown: { strong: 'Unknown' }, origin: originOf(context, mention, value) }]
        : [];
    const text = readableValue(entry, value);
    if (text === undefined) return [];
    return [{ app, value: value.value, shown: code(text), origin: originOf(context, mention, value) }];
  });

  const groups = [...groupBy(values, ({ shown, origin }) => JSON.stringify([shown, origin])).values()];
  const [first] = values;
  if (!first) return undefined;
  const isEverywhere = values.length === apps.length;
  const phrases = groups.map(group => [
    group[0].shown,
    isEverywhere && groups.length === 1 ? ' here' : ` for ${namesOf(group, apps)}`,
    group[0].origin,
  ]);
  return {
    parts: separated(phrases, '; '),
    only: values.every(({ value }) => value === first.value) ? first.value : undefined,
  };
}

/** Empty if the value comes from the setting at hand. */
function originOf({ document }: FileContext, { nameSpan }: Mention, value: EffectiveValue): string {
  const { origin, winner, isKnown, maybe } = value;
  const calls = maybe.length > 0 ? ` (may be set by ${describeCalls(maybe)})` : '';
  if (origin === 'default' || !winner) return `, by default${calls}`;
  if (winner.location?.path === document.path && winner.location.span.start === nameSpan.start) return calls;
  if (!isKnown) return `, depends on ${describeSource(winner)}`;
  if (origin === 'sdk') return `, set by the SDK${calls}`;
  const { proviso } = PRECEDENCE[origin];
  return `, from ${describeSource(winner)}${proviso ? ` ${proviso}` : ''}${calls}`;
}

function namesOf(group: readonly AppValue[], all: readonly App[]): string {
  const isOneProject = new Set(all.map(app => app.facts.path)).size === 1;
  const names = group.map(({ app }) => {
    const target = app.moniker ?? 'an unknown target';
    return isOneProject ? target : `${fileNameOf(app.facts.path)} (${target})`;
  });
  // A shared props file can take part in hundreds of builds.
  return shortSeries(names);
}
