import { RULES_BY_ID } from '..';
import { cached } from '../../collections/caching';
import type { FileContext } from '../../effective/context';
import { guardFix, staysInFile, type Candidate } from '../../fixes/guard';
import { safeTogether } from '../../fixes/guard/batch';
import { respelledBy, withLinkedKeys } from '../../fixes/keys';
import type { Fix } from '../../model/fix';
import type { Diagnostic } from './check';

/** An editor asks for the same fixes whenever the cursor moves, and findings may share theirs. */
const guarded = new WeakMap<FileContext, WeakMap<object, readonly Fix[]>>();

/** A finding's fixes, as the guard lets them pass. */
export function fixesOf(context: FileContext, { fixes, about }: Diagnostic): readonly Fix[] {
  if (!fixes) return [];
  const known = cached(guarded, context, () => new WeakMap<object, readonly Fix[]>());
  return cached(known, fixes, () => fixes().flatMap(fix => guardFix(context, fix, about) ?? []));
}

/** A fix that its rule calls safe, and the number of findings that it is for. */
interface Claim extends Candidate {
  findings: number;
}

function claimsOf(context: FileContext, diagnostics: readonly Diagnostic[]): Claim[] {
  const claims = new Map<object, Claim>();
  for (const { rule, fixes, about } of diagnostics) {
    const fix = RULES_BY_ID[rule].hasSafeFixes ? fixes?.().find(({ safe }) => safe) : undefined;
    if (!fix) continue;
    const identity = claims.has(fix) ? fix : (respelledBy(context, fix) ?? fix);
    cached(claims, identity, () => ({ fix: withLinkedKeys(context, fix), about, findings: 0 })).findings++;
  }
  return [...claims.values()].filter(({ fix }) => staysInFile(fix));
}

/** Fixes that touch each other take turns. Few places have more than two. */
const MOST_TURNS = 3;

/** The safe fixes of a file, in groups that can each be applied in one go. */
function* safeGroups(context: FileContext, diagnostics: readonly Diagnostic[]): Generator<Claim[]> {
  let waiting = claimsOf(context, diagnostics);
  for (let turn = 0; turn < MOST_TURNS && waiting.length > 0; turn++) {
    const independent = independentOf(waiting, context.document.text);
    const safe = safeTogether(context, [...independent]);
    if (safe.length > 0) yield safe;
    waiting = waiting.filter(claim => !independent.has(claim));
  }
}

/** Of fixes that touch each other only the first is taken. */
function independentOf(claims: readonly Claim[], text: string): Set<Claim> {
  const isTaken = new Uint8Array(text.length + 1);
  const taken = new Set<Claim>();
  for (const claim of claims) {
    const { edits } = claim.fix;
    if (edits.some(({ span }) => isTaken.subarray(span.start, span.end + 1).includes(1))) continue;
    for (const { span } of edits) isTaken.fill(1, span.start, span.end + 1);
    taken.add(claim);
  }
  return taken;
}

/** Safe fixes that can be applied together. There are none once `--fix` has done all that it can. */
export function nextSafeFixes(context: FileContext, diagnostics: readonly Diagnostic[]): Fix[] {
  const [group = []] = safeGroups(context, diagnostics);
  return group.map(({ fix }) => fix);
}

/** How many of a file's findings have a safe fix. */
export function countFixable(context: FileContext, diagnostics: readonly Diagnostic[]): number {
  return [...safeGroups(context, diagnostics)].flat().reduce((sum, { findings }) => sum + findings, 0);
}
