import type { Conflict, State } from '../catalog/entry';
import { usesPackage } from '../catalog/facts';
import type { App } from './app';

export interface ConflictInApp {
  readonly app: App;
  readonly conflict: Conflict;
  readonly others: readonly string[];
}

/** What breaks or cancels a switch in an app. A conflict that makes the app fail comes first. */
export function conflictIn(app: App, name: string): ConflictInApp | undefined {
  const { runtime } = app.facts;
  // The catalog's conflicts say nothing of a switch's twin on .NET Framework.
  if (runtime === 'framework' && app.entryOf(name).element) return undefined;
  const state = stateOf(app, name);
  const conflicts = (app.entryOf(name).conflicts ?? [])
    .filter(({ when = 'on', onlyWith }) => when === state && (!onlyWith || usesPackage(app.facts.platform, onlyWith)))
    .filter(({ unlessOn = [] }) => unlessOn.every(other => stateOf(app, other) === 'off'))
    .map(conflict => ({ app, conflict, others: conflictingWith(app, name, conflict) }))
    .filter(({ others }) => others.length > 0);
  const first = conflicts.find(({ conflict }) => conflict.outcome === 'fails') ?? conflicts[0];
  const alike = conflicts.filter(
    ({ conflict }) => conflict.reason === first?.conflict.reason && conflict.is === first?.conflict.is,
  );
  return first && { ...first, others: alike.flatMap(({ others }) => others) };
}

export function stateOf(app: App, name: string): State | undefined {
  const { value, isKnown } = app.outcomeOf(name);
  if (!isKnown || (app.facts.isWrittenAnywhere?.(name) && app.possible().has(name))) return undefined;
  return value === undefined || value === false || value === 0n || value === '' ? 'off' : 'on';
}

function conflictingWith(app: App, name: string, { anyOf, is }: Conflict): readonly string[] {
  if (is === 'on' || is === 'off') return anyOf.filter(other => stateOf(app, other) === is);
  const numberOf = (switchName: string) => {
    const { value } = app.outcomeOf(switchName);
    return typeof value === 'bigint' && stateOf(app, switchName) === 'on' ? Number(value) : NaN;
  };
  const own = numberOf(name);
  if (is === 'total-100') return anyOf.reduce((sum, other) => sum + numberOf(other), own) >= 100 ? anyOf : [];
  return anyOf.filter(other => (is === 'lower' ? numberOf(other) < own : numberOf(other) > own));
}
