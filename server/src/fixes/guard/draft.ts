import { lazy } from '../../collections/caching';
import { groupBy } from '../../collections/grouping';
import type { App } from '../../effective/app';
import type { SwitchDocument } from '../../model/document';
import type { Setting } from '../../model/setting';
import { applyEdits, remove, type FileChange } from '../../text/edit';
import type { Workspace } from '../../workspace/workspace';
import { pairApps, readersOf } from './apps';

export interface Pair<Item> {
  readonly before: Item;
  readonly after: Item;
}

/** The files that an edit changes, at one moment. */
export interface Side {
  readonly workspace: Workspace;
  readonly documents: readonly SwitchDocument[];
}

/** A workspace before and after an edit that has not been made yet. */
export class Draft implements Pair<Side> {
  readonly before: Side;
  readonly after: Side;
  /** Every app that reads a changed file, before the edit or after it. */
  readonly apps = lazy(() => (changesOnlyComments(this) ? [] : pairApps(this, this.readersBefore)));
  private readonly readersBefore: readonly App[];

  constructor(
    workspace: Workspace,
    readonly changes: readonly FileChange[],
  ) {
    const texts = textsAfter(workspace, changes);
    const sideOf = (state: Workspace): Side => ({
      workspace: state,
      documents: [...texts.keys()].flatMap(path => state.document(path) ?? []),
    });
    this.before = sideOf(workspace);
    // Asked first, so that the draft takes over the projects that the edit does not reach.
    this.readersBefore = readersOf(this.before);
    this.after = sideOf(workspace.withChanges(texts));
  }
}

/** It spares evaluating the hundreds of projects that may import a file, when an ignore comment is added to it. */
function changesOnlyComments({ before, after, changes }: Draft): boolean {
  const markupOf = ({ workspace }: Side, path: string) => {
    const document = workspace.document(path);
    if (document?.kind !== 'msbuild') return undefined;
    return applyEdits(document.text, document.comments().map(remove)).replace(/>\s+</g, '><');
  };
  return changes
    .filter(({ edits, operation }) => operation ?? edits.length > 0)
    .every(({ path }) => markupOf(before, path) !== undefined && markupOf(before, path) === markupOf(after, path));
}

/** The settings that .NET sees, at least under some condition. Of duplicates that is the last. */
export function inEffectAmong(settings: readonly Setting[]): Setting[] {
  const keyOf = (setting: Setting) => (setting.scope === undefined ? setting : `${setting.name}\n${setting.scope}`);
  return [...new Map(settings.filter(({ effective }) => effective).map(each => [keyOf(each), each])).values()];
}

/** The new text of each changed file. A deleted one has none. */
function textsAfter(workspace: Workspace, changes: readonly FileChange[]): Map<string, string | undefined> {
  const texts = new Map<string, string | undefined>();
  for (const [path, group] of groupBy(changes, change => change.path)) {
    const text = workspace.document(path)?.text ?? workspace.files.read(path)?.text ?? '';
    const edits = group.flatMap(change => change.edits);
    if (edits.length === 0 && !group.some(({ operation }) => operation)) continue;
    texts.set(path, group.some(({ operation }) => operation === 'delete') ? undefined : applyEdits(text, edits));
  }
  return texts;
}
