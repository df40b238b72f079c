import { cached } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import { turnOffRule } from '../configuration/editing';
import type { FileContext } from '../effective/context';
import { guardFix } from '../fixes/guard';
import { moveToProject } from '../fixes/moves';
import { inTeamConfiguration } from '../fixes/team-configuration';
import type { Fix } from '../model/fix';
import { RULES_BY_ID } from '../rules';
import type { Diagnostic } from '../rules/engine/check';
import { fixesOf } from '../rules/engine/fixes';
import { fixAll, type Fixed } from '../rules/engine/fix-all';
import { ignoreHere } from '../rules/engine/suppression';
import { editBetween } from '../text/edit';
import { overlaps, type Span } from '../text/span';

/** A selection can cover thousands of findings, and no menu is that long. */
const MOST_DIAGNOSTICS = 20;

export interface CodeAction {
  readonly kind: 'fix' | 'refactoring' | 'fix-all';
  readonly fix: Fix;
  readonly diagnostic?: Diagnostic;
}

export interface ActionRequest {
  readonly selection: Span;
  /** The kinds that were asked for. Without it, the editor asks because the cursor moved. */
  readonly only?: ((kind: CodeAction['kind']) => boolean) | undefined;
  /** Whether the editor can carry out the fix. */
  readonly isPossible: (fix: Fix) => boolean;
}

export function codeActions(
  context: FileContext,
  diagnostics: readonly Diagnostic[],
  { selection, only, isPossible }: ActionRequest,
): CodeAction[] {
  const wants = only ?? (() => true);
  const fixes = (wants('fix') ? quickFixes(context, diagnostics, selection) : []).filter(({ fix }) => isPossible(fix));
  const actions = fixes.map((quickFix): CodeAction => ({ kind: 'fix', ...quickFix }));
  for (const fix of wants('refactoring') ? refactorings(context, selection) : []) {
    const isOffered = actions.some(action => action.fix.title === fix.title);
    if (!isOffered && isPossible(fix)) actions.push({ kind: 'refactoring', fix });
  }
  // Fixing everything is too much work for each move of the cursor.
  const wantsFixAll = only ? only('fix-all') : fixes.some(({ fix }) => fix.safe);
  return wantsFixAll ? [...actions, ...fixAllAction(context)] : actions;
}

const fixedTexts = new WeakMap<FileContext, Fixed>();

function fixAllAction(context: FileContext): CodeAction[] {
  const { text, count } = cached(fixedTexts, context, () => fixAll(context));
  if (count === 0) return [];
  const edits = [editBetween(context.document.text, text)];
  return [{ kind: 'fix-all', fix: { title: 'Apply all safe switch fixes', edits } }];
}

export interface QuickFix {
  readonly fix: Fix;
  readonly diagnostic: Diagnostic;
}

export function quickFixes(context: FileContext, diagnostics: readonly Diagnostic[], selection: Span): QuickFix[] {
  const selected = diagnostics.filter(({ span }) => overlaps(span, selection)).slice(0, MOST_DIAGNOSTICS);
  const fixing = selected.flatMap(diagnostic => fixesOf(context, diagnostic).map(fix => ({ fix, diagnostic })));
  const ignorable = selected.filter(({ rule }) => !RULES_BY_ID[rule].isNotToSilence);
  const ignoring = ignorable.map(diagnostic => {
    const fix = ignoreHere(context.document, diagnostic.rule, diagnostic.span.start);
    return { fix: ignorable.length > 1 ? { ...fix, title: `${fix.title} (${diagnostic.rule})` } : fix, diagnostic };
  });
  const turningOff = [...groupBy(ignorable, ({ rule }) => rule)].flatMap(([rule, [diagnostic]]) =>
    inTeamConfiguration(context, `Turn off ${rule} for the team`, text => turnOffRule(text, rule)).map(fix => ({
      fix,
      diagnostic,
    })),
  );
  const silencing = [...ignoring, ...turningOff].flatMap(({ fix, diagnostic }) =>
    guarded(context, [fix]).map(passed => ({ fix: passed, diagnostic })),
  );
  return [...fixing, ...silencing];
}

/** Changes that are on offer although nothing is wrong. */
export function refactorings(context: FileContext, selection: Span): Fix[] {
  const { document } = context;
  const settings =
    document.kind === 'template'
      ? document.settings.filter(({ effective, span }) => effective && overlaps(span, selection))
      : [];
  const moves = settings.length > 0 ? moveToProject(context, settings) : [];
  return guarded(context, [...moves, ...(document.refactoringsAt?.(selection) ?? [])]);
}

/** For edits that are meant to change no value at all. */
const guarded = (context: FileContext, fixes: readonly Fix[]): Fix[] =>
  fixes.flatMap(fix => guardFix(context, fix, []) ?? []);
