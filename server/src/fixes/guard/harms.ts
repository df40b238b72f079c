import type { Switch } from '../../catalog/entry';
import { shortName } from '../../catalog/labels';
import { isInRange, isRisky, readNumber, readValue } from '../../catalog/reading';
import { groupBy } from '../../collections/grouping';
import type { App } from '../../effective/app';
import { conflictIn } from '../../effective/conflicts';
import { FileContext } from '../../effective/context';
import { mayFailWithPackage } from '../../effective/package-conflicts';
import { isLate } from '../../effective/precedence';
import { effectiveValueOf } from '../../effective/values';
import { intendedBoolean, intendedInteger } from '../../runtime/intent';
import { readsAtStartUp } from '../../runtime/readers';
import { printable } from '../../wording/phrases';
import type { Consequence, Intent } from './consequence';
import { inEffectAmong, type Draft, type Side } from './draft';

type Harm = 'fatal' | 'insecure' | 'misread';

const PHRASES: Readonly<Record<Harm, (name: string) => string>> = {
  fatal: name => `makes the app fail because of ${name}`,
  insecure: name => `weakens security through ${name}`,
  misread: name => `brings in a value of ${name} that .NET misreads`,
};

export const consequenceOf = (kind: Harm, entry: Switch, others: readonly string[] = []): Consequence => ({
  kind,
  text: PHRASES[kind](printable(shortName(entry))),
  names: [entry.name, ...others],
});

/** The harmful values that come into effect: for sure in an app, or perhaps, under a condition or in a transform. */
export function newHarms(draft: Draft, { renames }: Intent): Consequence[] {
  const inApps = draft.apps().flatMap(({ before, after }) => {
    // A default that was hidden by a setting can be harmful too.
    const names = new Set([...(before?.names ?? []), ...(after?.names ?? [])]);
    return added(harmsInApp(before, names), harmsInApp(after, names));
  });
  const harms = [...inApps, ...added(harmsInFiles(draft.before), harmsInFiles(draft.after))];
  // Under its new name a switch does what it did before, provided that it keeps its values.
  return harms.filter(({ names: [name] }) => name !== renames?.to);
}

export function added(before: readonly Consequence[], after: readonly Consequence[]): Consequence[] {
  const keyOf = ({ kind, names: [name] }: Consequence) => `${kind} ${String(name)}`;
  const known = groupBy(before, keyOf);
  return [...groupBy(after, keyOf)].flatMap(([key, harms]) => harms.slice(known.get(key)?.length ?? 0));
}

function harmsInApp(app: App | undefined, names: ReadonlySet<string>): Consequence[] {
  if (!app) return [];
  return [...names].flatMap(name => {
    const entry = app.entryOf(name);
    const { winner, value } = app.outcomeOf(name);
    const found = winner && entry.conflicts && conflictIn(app, name);
    const fails = found?.conflict.outcome === 'fails';
    // A variable has a reader of its own, and is judged by that.
    const text = winner?.variable ? undefined : winner?.text;
    const ofText = text === undefined ? undefined : harmOf(entry, text, winner !== undefined && isLate(winner));
    const harm =
      fails || (winner && mayFailWithPackage(app, name)) ? 'fatal' : isRisky(entry, value) ? 'insecure' : ofText;
    if (!harm || effectiveValueOf(app, name).whyIneffective) return [];
    return [consequenceOf(harm, entry, fails ? found.others : [])];
  });
}

function harmsInFiles({ workspace, documents }: Side): Consequence[] {
  return documents.flatMap(document => {
    const context = new FileContext(workspace, document);
    return inEffectAmong(document.settings).flatMap(setting => {
      const { value, syntax } = setting;
      const entry = context.entryOf(setting);
      if (!entry || !value || value.rejected || (syntax.runtime && !entry.runtimes.includes(syntax.runtime))) return [];
      // An expression or a placeholder may well stand for the insecure value.
      const ifUnknown = entry.risk ? 'insecure' : undefined;
      const harm = value.text === undefined ? ifUnknown : harmOf(entry, value.text, isLate(syntax));
      if (!harm) return [];
      const consequence = consequenceOf(harm, entry);
      const text = `may weaken security through ${printable(shortName(entry))}`;
      return [value.text === undefined ? { ...consequence, text } : consequence];
    });
  });
}

function harmOf(entry: Switch, text: string, isFromCode: boolean): Harm | undefined {
  if (isFromCode && readsAtStartUp(entry.reader)) return undefined;
  if (entry.status === 'reserved') return isFromCode ? undefined : 'fatal';
  if (entry.type === 'integer' && isFatalNumber(entry, text)) return 'fatal';
  if (isRisky(entry, readValue(entry, text))) return 'insecure';
  return isMisread(entry, text) ? 'misread' : undefined;
}

function isFatalNumber(entry: Switch, text: string): boolean {
  const { reader, range } = entry;
  const number = readNumber(entry, text);
  if (number === undefined) return reader === 'hex' || reader === 'strict-decimal';
  return (range?.otherwise === 'fatal' || range?.otherwise === 'throws') && !isInRange(range, number);
}

/** The reader takes a value, but not the one that a person sees in the text. */
function isMisread(entry: Switch, text: string): boolean {
  if (entry.type === 'string' || entry.reader === 'hex' || readValue(entry, text) === undefined) return false;
  if (entry.type === 'boolean') return readValue(entry, text) !== intendedBoolean(text);
  const intended = intendedInteger(text, entry.unit);
  const read = readNumber(entry, text) ?? 0n;
  return intended === undefined || BigInt.asUintN(64, intended) !== BigInt.asUintN(64, read);
}
