import { groupBy } from '../collections/grouping';
import type { Assignment } from '../model/assignment';
import { quote, series } from '../wording/phrases';
import { describeSource, isDropped } from './assignment';
import { PRECEDENCE } from './precedence';
import type { EffectiveValue } from './values';

/** Where a value comes from: "from App.config", "by default". */
function describeOrigin({ origin, winner }: EffectiveValue): string {
  if (!winner) return 'by default';
  const source = describeSource(winner);
  if (origin === 'default') return `by default, since .NET ignores ${quote(winner.text ?? '')} from ${source}`;
  const { proviso } = PRECEDENCE[origin];
  return proviso ? `from ${source}, ${proviso}` : `from ${source}`;
}

/** The assignments that would have given another value. */
export function overriddenOf({ overridden, winner }: EffectiveValue): Assignment[] {
  if (winner?.variable?.entry.envPrecedence === 'joined') return [];
  return overridden.filter(loser => loser.text !== undefined && meaningOf(loser) !== (winner && meaningOf(winner)));
}

/** A variable's 1 is a file's true. */
const meaningOf = ({ text, variable }: Assignment): string =>
  String(variable?.reading ?? text)
    .trim()
    .toLowerCase();

/** The origin, what the value overrides, and why it may not count. */
export function describeProvenance(value: EffectiveValue): string {
  const losers = groupBy(overriddenOf(value), assignment => (isDropped(assignment) ? '.NET ignores' : 'beats'));
  const describe = (assignment: Assignment) => `${quote(assignment.text ?? '')} from ${describeSource(assignment)}`;
  return [
    describeOrigin(value),
    ...[...losers].map(([verb, assignments]) => `${verb} ${series(assignments.map(describe))}`),
    ...(value.whyIneffective ? [`not read: ${value.whyIneffective}`] : []),
  ].join('; ');
}
