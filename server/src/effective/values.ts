import { defaultOf, describeReaders, usesPackage, versionGap } from '../catalog/facts';
import { isRisky } from '../catalog/reading';
import { correctionOf, spellerOf } from '../catalog/spelling';
import type { Assignment } from '../model/assignment';
import { intendedInteger } from '../runtime/intent';
import { RUNTIME_NAMES } from '../runtime/target';
import { withoutInvisibles } from '../text/characters';
import type { App, Outcome } from './app';
import { libraryMayRead, versionGapIn } from './libraries';
import { isAssumed, PRECEDENCE } from './precedence';

export interface EffectiveValue extends Outcome {
  /** The value as text. A number keeps its spelling if it is read as written. */
  readonly text: string | undefined;
  readonly isInsecure: boolean;
  /** Why nothing in this app reads the switch, if so. */
  readonly whyIneffective: string | undefined;
  /** Calls that may set it while the app runs. */
  readonly maybe: readonly Assignment[];
}

/** Every switch that something sets or may set, and those that the app's target turns on. */
export function effectiveValues(app: App): EffectiveValue[] {
  const isWorthShowing = ({ winner, overridden, value, isKnown }: EffectiveValue) =>
    winner
      ? isKnown || PRECEDENCE[winner.origin].isChosen || overridden.length > 0
      : value === true || overridden.length > 0;
  return [...new Set([...namesOfInterest(app), ...app.possible().keys()])]
    .sort()
    .map(name => effectiveValueOf(app, name))
    .filter(value => isWorthShowing(value) || value.maybe.length > 0);
}

/** The switches that something sets, and those whose default the app's target changes. */
export function namesOfInterest(app: App): string[] {
  const { build, platform, runtime } = app.facts;
  // A library runs with its host's defaults, its host's SDK settings and whatever is in the registry.
  if (build?.output === 'library') {
    const isOwn = (assignment: Assignment) => PRECEDENCE[assignment.origin].isChosen && !isAssumed(assignment);
    return app.names.filter(name => app.assignmentsOf(name).some(isOwn)).sort();
  }
  const byTarget = (platform.target ? app.catalog.entries : [])
    .filter(entry => entry.defaultByTarget && entry.runtimes.some(reader => reader === runtime))
    .filter(entry => defaultOf(entry, platform.target) !== entry.default && !versionGap(entry, platform))
    .filter(entry => !entry.package || usesPackage(platform, entry.package));
  return [...new Set([...app.names, ...byTarget.map(entry => entry.name)])].sort();
}

export function effectiveValueOf(app: App, name: string): EffectiveValue {
  const outcome = app.outcomeOf(name);
  const { value, winner, origin } = outcome;
  const written = origin === 'default' ? undefined : winner?.text;
  const isAsWritten = typeof value === 'bigint' && written !== undefined && intendedInteger(written) === value;
  const text = isAsWritten ? written : value === undefined ? undefined : String(value);
  return {
    ...outcome,
    text,
    maybe: app.possible().get(name) ?? [],
    isInsecure: isRisky(app.entryOf(name), value),
    // A variable has versions of its own, and is laid over an app only if that reads it.
    whyIneffective: winner?.variable ? undefined : reasonIneffective(app, name),
  };
}

function reasonIneffective(app: App, name: string): string | undefined {
  const { runtime, packages } = app.facts;
  const catalog = app.catalog.find(name) ? app.catalog : (packages?.switches()?.extend(app.catalog) ?? app.catalog);
  const isMistyped = () =>
    withoutInvisibles(name) !== name || (correctionOf(catalog, name) ?? spellerOf(catalog).correctionsFor(name)[0]);
  if (!catalog.find(name) && !libraryMayRead(app, name) && isMistyped()) return 'the name is mistyped';
  const entry = app.entryOf(name);
  if (entry.element && app.outcomeOf(name).winner?.property === entry.element) return undefined;
  if (runtime && !entry.runtimes.includes(runtime) && !libraryMayRead(app, name))
    return `${RUNTIME_NAMES[runtime]} has no such switch`;
  const gap = versionGapIn(app, entry);
  return gap && (gap.kind === 'never' ? 'nothing reads it' : `only ${describeReaders(entry)} reads it`);
}
