import { groupBy } from '../../collections/grouping';
import type { App } from '../../effective/app';
import { describeSource } from '../../effective/assignment';
import { FileContext } from '../../effective/context';
import { PRECEDENCE } from '../../effective/precedence';
import type { Setting } from '../../model/setting';
import { quote } from '../../wording/phrases';
import type { Consequence, Intent } from './consequence';
import { inEffectAmong, type Draft, type Pair, type Side } from './draft';
import { switchOf } from './variables';

/** The switches that change their value although the edit is not about them. */
export function unintendedChanges(draft: Draft, intent: Intent): Consequence[] {
  const written = { before: settingsByName(draft.before), after: settingsByName(draft.after) };
  const { renames } = intent;
  const variables = { before: variablesByName(draft.before), after: variablesByName(draft.after) };
  const countOf = (side: keyof Pair<Side>, name: string) =>
    (written[side].get(name)?.length ?? 0) + (variables[side].get(name)?.length ?? 0);
  const isIntended = (name: string) =>
    !renames && (intent.names.has(name) || countOf('after', name) > countOf('before', name));
  const oldName = (name: string) => (name === renames?.to ? renames.from : name);
  const newName = (name: string) => (name === renames?.from ? renames.to : name);

  const changed = new Set<string>();
  const compare = (names: readonly string[], stateOf: (side: keyof Pair<Side>, name: string) => string) => {
    for (const name of new Set(names.map(oldName))) {
      if (!isIntended(name) && stateOf('before', name) !== stateOf('after', newName(name))) changed.add(name);
    }
  };
  // No app shows what stands under a condition, so the files are compared as well.
  compare([...written.before.keys(), ...written.after.keys()], (side, name) => stateInFiles(written[side].get(name)));
  for (const apps of draft.apps()) {
    // A file of no project is no app of its own any more once it is deleted, or once a project reads it.
    if (!apps.before || !apps.after) continue;
    compare([...apps.before.names, ...apps.after.names], (side, name) => stateInApp(apps[side], name));
  }
  return [...changed].map(name => ({ kind: 'side-effect', text: `also changes ${quote(name)}`, names: [name] }));
}

/** Where the edit lets a setting that did nothing override one that works, nobody can tell which of them is meant. */
export function contradictions(draft: Draft, about: readonly Setting[]): Consequence[] {
  const [document] = draft.before.documents;
  const own = new Set(about.map(({ nameSpan }) => nameSpan.start));
  return draft.apps().flatMap(({ before, after }) => {
    if (!before || !after) return [];
    return before.names.flatMap((name): Consequence[] => {
      const { winner, value, origin } = before.outcomeOf(name);
      const next = after.outcomeOf(name).winner;
      // A variable is there to override.
      if (!winner?.location || origin === 'default' || !next || next.variable) return [];
      if (stateInApp(before, name) === stateInApp(after, name)) return [];
      if (winner.location.path === document?.path && own.has(winner.location.span.start)) return [];
      const text = `overrides ${value === undefined ? 'the value' : quote(String(value))} from ${describeSource(winner)}`;
      return [{ kind: 'side-effect', text, names: [name] }];
    });
  });
}

function settingsByName({ workspace, documents }: Side): Map<string, Setting[]> {
  const named = documents.flatMap(document => {
    const context = new FileContext(workspace, document);
    return document.settings.map(setting =>
      setting.syntax.namesIgnoreCase ? { ...setting, name: context.entryOf(setting)?.name ?? setting.name } : setting,
    );
  });
  return groupBy(named, setting => setting.name);
}

const variablesByName = ({ documents }: Side) =>
  groupBy(
    documents.flatMap(({ variables }) => variables?.settings ?? []),
    switchOf,
  );

function stateInFiles(settings: readonly Setting[] = []): string {
  const inEffect = inEffectAmong(settings);
  return JSON.stringify(inEffect.map(({ value, conditional = false }) => [value?.text, conditional]));
}

function stateInApp(app: App | undefined, name: string): string {
  const outcome = app?.outcomeOf(name);
  // What the SDK sets follows from the user's properties, as PredefinedCulturesOnly does from InvariantGlobalization.
  if (!outcome?.winner || !PRECEDENCE[outcome.winner.origin].isChosen) return 'not set';
  return outcome.isKnown ? `set to ${String(outcome.value)}` : 'unknown';
}
