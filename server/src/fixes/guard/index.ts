// The one test of whether an edit is safe. It knows no rule and no format's syntax: it tries the edit on a draft of
// the workspace, and compares what .NET would make of the files before and after.
import { cached } from '../../collections/caching';
import type { FileContext } from '../../effective/context';
import type { SwitchDocument } from '../../model/document';
import type { Fix } from '../../model/fix';
import type { Setting } from '../../model/setting';
import type { FileChange } from '../../text/edit';
import type { Workspace } from '../../workspace/workspace';
import { withLinkedKeys } from '../keys';
import { Refusal } from '../refusal';
import { changesToBuilds } from './builds';
import { KINDS, type Consequence, type Intent } from './consequence';
import { Draft } from './draft';
import { newHarms } from './harms';
import { brokenFiles, loads } from './loading';
import { typosThatWorked } from './reads';
import { selectorsLeftBehind } from './selectors';
import { contradictions, unintendedChanges } from './values';
import { newHarmsOfVariables, variablesAimedAt } from './variables';

/** All that an edit does beyond its intent, worst first. It is safe if there is nothing. */
export function consequencesOf(draft: Draft, intent: Intent): Consequence[] {
  const broken = brokenFiles(draft);
  if (broken.length > 0) return broken;
  return [
    ...newHarms(draft, intent),
    ...newHarmsOfVariables(draft),
    ...unintendedChanges(draft, intent),
    ...changesToBuilds(draft),
    ...selectorsLeftBehind(draft),
    ...typosThatWorked(draft),
  ].sort((a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind));
}

/** A fix, and the settings that its finding is about. */
export interface Candidate {
  readonly fix: Fix;
  /** Absent if the finding is about the file as a whole. */
  readonly about: readonly Setting[] | undefined;
}

/** Tries some fixes of one file together. */
export function tryFixes({ workspace, document }: FileContext, candidates: readonly Candidate[]) {
  const fixes = candidates.map(({ fix }) => fix);
  const draft = new Draft(workspace, [
    { path: document.path, edits: fixes.flatMap(fix => fix.edits) },
    ...fixes.flatMap(fix => fix.otherFiles ?? []),
  ]);
  const changing = candidates.filter(({ fix }) => !fix.keepsValues);
  // Findings may share one long list of settings.
  const about = [...new Set(changing.map(candidate => candidate.about))].flatMap(list => list ?? idleIn(document));
  const names = new Set([
    ...about.map(({ name }) => name),
    ...changing.flatMap(({ fix }) => fix.about ?? []),
    ...variablesAimedAt(
      document,
      changing.flatMap(({ fix }) => fix.edits),
    ),
  ]);
  const declared = fixes.flatMap(({ consequence: text }): Consequence[] =>
    text ? [{ kind: 'other-use', text, names: [] }] : [],
  );
  const consequences = [...consequencesOf(draft, { names }), ...declared];
  const isUnasked = fixes.every(fix => fix.safe);
  return { draft, consequences: isUnasked ? [...consequences, ...contradictions(draft, about)] : consequences };
}

const tried = new WeakMap<FileContext, Map<string, readonly Consequence[]>>();

/** Remembered, because an editor asks for the same fixes again whenever the cursor moves. */
export function tryFix(context: FileContext, candidate: Candidate): readonly Consequence[] {
  const known = cached(tried, context, () => new Map<string, readonly Consequence[]>());
  const key = JSON.stringify([candidate.fix, candidate.about?.map(({ nameSpan }) => nameSpan.start)]);
  return cached(known, key, () => tryFixes(context, [candidate]).consequences);
}

/** The settings that a fix to the file as a whole is meant to bring into effect. */
const idleIn = (document: SwitchDocument): readonly Setting[] =>
  loads(document) ? document.settings.filter(({ effective }) => !effective) : document.settings;

/**
 * A fix as it may be offered. One with a consequence says so in its title, and is neither safe nor preferred.
 * One that breaks a file is not offered.
 */
export function guardFix(context: FileContext, claimed: Fix, about: Candidate['about']): Fix | undefined {
  const fix = withLinkedKeys(context, claimed);
  const [worst] = tryFix(context, { fix, about });
  if (worst?.kind === 'unloadable') return undefined;
  if (worst) return { ...fix, title: `${fix.title} (${worst.text})`, safe: false, preferred: false };
  return fix.safe ? { ...fix, safe: staysInFile(fix), preferred: true } : fix;
}

/** Saving one file must not leave another half changed, so only such a fix is applied unasked. */
export const staysInFile = ({ otherFiles = [] }: Fix): boolean => otherFiles.length === 0;

/**
 * For an edit that has no title to warn in. Throws a refusal if it has a consequence of a kind that is not
 * `tolerated`.
 */
export function guardChanges(
  workspace: Workspace,
  changes: readonly FileChange[],
  intent: Intent,
  tolerated: readonly Consequence['kind'][] = [],
): void {
  const refused = consequencesOf(new Draft(workspace, changes), intent).find(({ kind }) => !tolerated.includes(kind));
  if (refused) throw new Refusal(`Nothing was changed, because the edit ${refused.text}.`);
}

/** What to tell the user about an edit to one switch that they asked for, and that was not refused. */
export function guardRequested(workspace: Workspace, changes: readonly FileChange[], name: string): string | undefined {
  const [worst] = consequencesOf(new Draft(workspace, changes), { names: new Set([name]) });
  return worst && `This edit ${worst.text}.`;
}
