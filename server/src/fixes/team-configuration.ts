import { CONFIGURATION_NAME } from '../configuration/configuration';
import type { FileContext } from '../effective/context';
import { childPath, folderOf, isInside } from '../files/paths';
import type { Fix } from '../model/fix';
import type { Edit } from '../text/edit';

/** A fix that edits the configuration which governs a file, or else starts one at the top of the workspace. */
export function inTeamConfiguration(
  { workspace, document }: FileContext,
  title: string,
  editsFor: (text: string) => Edit[] | undefined,
): Fix[] {
  const root = workspace.roots.findLast(folder => isInside(folder, document.path)) ?? folderOf(document.path);
  const [existing] = workspace.configurationFor(document.path).documents;
  const edits = editsFor(existing?.text ?? '');
  if (!edits) return [];
  const change = existing
    ? { path: existing.path, edits }
    : ({ path: childPath(root, CONFIGURATION_NAME), edits, operation: 'create' } as const);
  return [{ title, edits: [], otherFiles: [change] }];
}
