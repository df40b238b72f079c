import { groupBy } from '../collections/grouping';
import { fileNameOf } from '../files/paths';
import type { Assignment } from '../model/assignment';
import { counted, printable, quote, series } from '../wording/phrases';
import { describeSource, isDropped } from './assignment';
import { PRECEDENCE } from './precedence';
import type { EffectiveValue } from './values';

const MOST_NAMED = 3;

/** Where a value comes from: "from App.config", "by default". */
function describeOrigin({ origin, winner, isKnown }: EffectiveValue): string {
  if (!winner) return isKnown ? 'by default' : 'set by no file here';
  const source = describeSource(winner);
  if (winner.text === undefined) return `depends on ${source}`;
  if (origin === 'default') return `by default, since .NET ignores ${quote(winner.text)} from ${source}`;
  const { proviso } = PRECEDENCE[origin];
  return proviso ? `from ${source}, ${proviso}` : `from ${source}`;
}

/** The assignments that would have given another value. None is known to, where the winner's is unknown. */
export function overriddenOf({ overridden, winner }: EffectiveValue): Assignment[] {
  if (winner && (winner.text === undefined || winner.variable?.entry.envPrecedence === 'joined')) return [];
  return overridden.filter(loser => loser.text !== undefined && meaningOf(loser) !== (winner && meaningOf(winner)));
}

/** A variable's 1 is a file's true. */
const meaningOf = ({ text, variable }: Assignment): string =>
  String(variable?.reading ?? text)
    .trim()
    .toLowerCase();

/** "code in Startup.cs and Db.cs". */
export function describeCalls(calls: readonly Assignment[]): string {
  const files = [...new Set(calls.map(({ location }) => printable(fileNameOf(location?.path ?? ''))))];
  const rest = files.length - MOST_NAMED;
  return `code in ${series(rest > 1 ? [...files.slice(0, MOST_NAMED), counted(rest, 'other file')] : files)}`;
}

/** The origin, what the value overrides, and why it may not count. */
export function describeProvenance(value: EffectiveValue): string {
  const losers = groupBy(overriddenOf(value), assignment => (isDropped(assignment) ? '.NET ignores' : 'overrides'));
  const describe = (assignment: Assignment) => `${quote(assignment.text ?? '')} from ${describeSource(assignment)}`;
  const { winner, overridden, maybe } = value;
  const others = winner?.text === undefined ? overridden.filter(({ text }) => text !== undefined) : [];
  return [
    describeOrigin(value),
    ...(winner && others.length > 0 ? [`may replace ${series(others.map(describe))}`] : []),
    ...(maybe.length > 0 ? [`may be set by ${describeCalls(maybe)}`] : []),
    ...[...losers].map(([verb, assignments]) => `${verb} ${series(assignments.map(describe))}`),
    ...(value.whyIneffective ? [`not read: ${value.whyIneffective}`] : []),
  ].join('; ');
}
