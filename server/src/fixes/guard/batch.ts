import type { Edit } from '../../text/edit';
import type { FileContext } from '../../effective/context';
import type { Consequence } from './consequence';
import type { Draft } from './draft';
import { tryFix, tryFixes, type Candidate } from './index';

/** Each trial reads the whole file again. With a bound on them the work stays linear, and what is not proved waits. */
const MOST_TRIALS = 32;
/** Suspects are nearly always guilty, so only a few are worth trying one by one. */
const MOST_SUSPECTS = 8;

/** Of some fixes that do not touch each other, as many as can be proved safe together. */
export function safeTogether<Item extends Candidate>(context: FileContext, candidates: readonly Item[]): Item[] {
  if (candidates.length === 1) return candidates.filter(candidate => tryFix(context, candidate).length === 0);
  let accepted: Item[] = [];
  const waiting = [candidates];
  for (let trials = 0; trials < MOST_TRIALS; trials++) {
    const group = waiting.shift();
    if (!group?.length) break;
    const trial = [...accepted, ...group];
    const { draft, consequences } = tryFixes(context, trial);
    if (consequences.length === 0) accepted = trial;
    else if (group.length > 1) waiting.push(...split(group, suspectsOf(draft, consequences)));
  }
  return accepted;
}

/** The fixes that have nothing to do with the consequences usually pass in one more trial. Without suspects, halves. */
function split<Item extends Candidate>(group: readonly Item[], isSuspect: (item: Item) => boolean): Item[][] {
  const suspects = new Set(group.filter(isSuspect));
  const middle = group.length >>> 1;
  if (suspects.size === 0) return [group.slice(0, middle), group.slice(middle)];
  const singles = suspects.size <= MOST_SUSPECTS ? [...suspects].map(suspect => [suspect]) : [];
  return [group.filter(item => !suspects.has(item)), ...singles].filter(part => part.length > 0);
}

/** A fix is suspect if it is about one of the switches concerned, or writes where one of them will stand. */
function suspectsOf({ after, changes }: Draft, consequences: readonly Consequence[]) {
  const names = new Set(consequences.flatMap(consequence => consequence.names));
  const [document] = after.documents;
  const isConcerned = new Uint8Array((document?.text.length ?? 0) + 1);
  for (const { name, span } of document?.settings ?? [])
    if (names.has(name)) isConcerned.fill(1, span.start, span.end + 1);

  const writingThere = new Set<Edit>();
  let shift = 0;
  for (const edit of changes[0]?.edits.toSorted((a, b) => a.span.start - b.span.start) ?? []) {
    const start = edit.span.start + shift;
    if (isConcerned.subarray(start, start + edit.text.length + 1).includes(1)) writingThere.add(edit);
    shift += edit.text.length - (edit.span.end - edit.span.start);
  }
  return ({ fix, about = [] }: Candidate) =>
    fix.edits.some(edit => writingThere.has(edit)) || about.some(({ name }) => names.has(name));
}
