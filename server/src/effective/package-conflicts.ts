import type { PackageConflict } from '../catalog/entry';
import type { Reading } from '../catalog/reading';
import type { PackageGraph } from '../packages/graph';
import type { Target } from '../runtime/target';
import { describeTargets } from '../runtime/target-names';
import { includesRelease, includesTarget } from '../runtime/version';
import type { App } from './app';
import { stateOf } from './conflicts';

export interface PackageConflictInApp {
  /** `may-fail` where the app may never use the package, or runs on some systems. */
  readonly outcome: PackageConflict['outcome'] | 'may-fail';
  readonly message: string;
}

interface Subject {
  readonly conflict: PackageConflict;
  readonly graph: PackageGraph;
  readonly target: Target | undefined;
  readonly value: Reading | undefined;
}

/** A package, or the lack of one, that breaks or cancels a switch that is on. */
export function packageConflictIn(app: App, name: string): PackageConflictInApp | undefined {
  const { packages, platform } = app.facts;
  const { target } = platform;
  const conflicts = app.entryOf(name).packageConflicts;
  if (!conflicts || !packages || packages.build.output === 'library' || stateOf(app, name) !== 'on') return undefined;
  const { value } = app.outcomeOf(name);
  return conflicts
    .filter(({ targets }) => !targets || (target?.runtime === 'core' && includesTarget(targets, target.version)))
    .filter(({ unlessOn = [] }) => unlessOn.every(other => stateOf(app, other) === 'off'))
    .map(conflict => FINDERS[conflict.is]({ conflict, graph: packages.graph(), target, value }))
    .find(found => found !== undefined);
}

export const mayFailWithPackage = (app: App, name: string): boolean =>
  (packageConflictIn(app, name)?.outcome ?? 'ignored') !== 'ignored';

const FINDERS: Readonly<Record<PackageConflict['is'], (subject: Subject) => PackageConflictInApp | undefined>> = {
  present(subject) {
    const [found] = presentIn(subject);
    if (!found) return undefined;
    const { outcome, reason } = subject.conflict;
    const isReferenced = subject.graph.referenced.has(found.id.toLowerCase());
    return isReferenced || outcome === 'ignored'
      ? { outcome, message: `${OPENINGS[outcome]} because it uses ${found.id}. ${reason}` }
      : { outcome: 'may-fail', message: `Another package brings ${found.id} into the app. ${reason}` };
  },

  absent({ conflict, graph, target }) {
    const mayBeThere = (id: string) => graph.packages.has(id) && isInRange(conflict, graph.packages.get(id)) !== false;
    if ((graph.hasGaps && !graph.isResolved) || conflict.anyOf.some(id => mayBeThere(id.toLowerCase())))
      return undefined;
    const where = target ? ` on ${describeTargets([target])}` : '';
    const message = `${OPENINGS[conflict.outcome]}${where} without the package ${conflict.anyOf.join(' or ')}. ${conflict.reason}`;
    return { outcome: conflict.outcome, message };
  },

  'other-version'(subject) {
    const { conflict, target, value } = subject;
    const present = presentIn(subject);
    const [first] = present;
    if (!first || typeof value !== 'string' || !/^\d+(\.\d+)*$/.test(value)) return undefined;
    const allDifferFrom = (start: string) =>
      present.every(({ version }) => version !== undefined && !`${version}.`.startsWith(`${start}.`));
    const message = `${first.id} has version ${String(first.version)}. ${conflict.reason}`;
    const [major = value] = value.split('.');
    if (allDifferFrom(major))
      return { outcome: conflict.outcome, message: `${OPENINGS[conflict.outcome]} because ${message}` };
    // Windows looks only at the first number.
    if (target?.platform === 'windows' || !allDifferFrom(value)) return undefined;
    return { outcome: 'may-fail', message: `The app fails on Linux because ${message}` };
  },
};

const OPENINGS = { fails: 'The app fails', ignored: 'Ignored' };

/** Those of the conflict's packages that the app surely has, in a version that the conflict is about. */
function presentIn({ conflict, graph }: Subject): { id: string; version: string | undefined }[] {
  return conflict.anyOf
    .filter(id => (graph.isResolved ? graph.packages : graph.referenced).has(id.toLowerCase()))
    .map(id => ({ id, version: graph.packages.get(id.toLowerCase()) }))
    .filter(({ version }) => isInRange(conflict, version));
}

function isInRange({ versions }: PackageConflict, version: string | undefined): boolean | undefined {
  if (!versions) return true;
  return version === undefined ? undefined : includesRelease(versions, version);
}
