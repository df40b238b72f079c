// What each source of values assigns in a build, weakest first.
import { groupBy } from '../collections/grouping';
import { folderOf } from '../files/paths';
import type { Assignment } from '../model/assignment';
import type { SwitchDocument } from '../model/document';
import type { Setting } from '../model/setting';
import type { Build } from '../msbuild/build';
import { readsAtStartUp } from '../runtime/readers';
import type { SwitchUse } from '../source/model';
import type { Workspace } from '../workspace/workspace';

export function assignmentsOf(
  document: SwitchDocument | undefined,
  applies: (setting: Setting) => boolean = () => true,
): Assignment[] {
  if (!document) return [];
  return document.settings
    .filter(setting => setting.effective && !setting.value?.rejected && !setting.conditional && applies(setting))
    .map(({ name, value, syntax, nameSpan }) => ({
      name,
      text: value?.text,
      origin: syntax.origin,
      location: { path: document.path, span: nameSpan },
      booleansOnly: syntax.booleansOnly,
    }));
}

export const templateAssignments = (workspace: Workspace, { template }: Build): Assignment[] =>
  template ? assignmentsOf(workspace.document(template)) : [];

/** The project's calls that set a switch, without those that come too late for their reader. */
export function writesOf(workspace: Workspace, build: Build): SwitchUse[] {
  const catalog = workspace.catalogFor(build.project);
  return workspace.code.writesIn(folderOf(build.project)).filter(({ name }) => {
    const entry = catalog.find(name);
    return !entry || !readsAtStartUp(entry.reader);
  });
}

/** The order in which calls run is unknown, so calls that disagree leave the value unknown. */
export function codeAssignments(workspace: Workspace, build: Build): Assignment[] {
  const unconditional = writesOf(workspace, build).filter(use => use.unconditional && use.value);
  return [...groupBy(unconditional, use => use.name).values()].flatMap(uses => {
    const agree = uses.every(use => use.value?.text === uses[0].value?.text);
    return uses.map(({ name, value, path, span }): Assignment => ({
      name,
      text: agree ? value?.text : undefined,
      origin: 'code',
      location: { path, span },
    }));
  });
}
