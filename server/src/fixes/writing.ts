import { groupBy } from '../collections/grouping';
import type { NewSetting } from '../model/setting';
import { replace, type FileChange } from '../text/edit';
import type { Workspace } from '../workspace/workspace';

/** Gives switches these values in a file: in place where it sets them already, and creating the file if need be. Undefined if it can't take them. */
export function setIn(workspace: Workspace, path: string, settings: readonly NewSetting[]): FileChange | undefined {
  const exists = workspace.files.read(path) !== undefined;
  const document = exists ? workspace.document(path) : workspace.documentWith(path, '');
  if (!document?.writer) return undefined;
  const existing = groupBy(
    document.settings.filter(({ effective, conditional }) => effective && !conditional),
    ({ name }) => name,
  );
  const changed = settings.flatMap(({ name, value }) =>
    (existing.get(name) ?? []).flatMap(old =>
      old.value ? [replace(old.value.span, old.syntax.writeValue(value))] : [],
    ),
  );
  const added = settings.filter(({ name }) => !existing.has(name));
  const additions = added.length > 0 ? document.writer.add(added) : [];
  if (added.length > 0 && additions.length === 0) return undefined;
  const edits = [...changed, ...additions];
  return exists ? { path, edits } : { path, edits, operation: 'create' };
}
