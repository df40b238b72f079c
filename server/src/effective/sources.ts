// What each source of values assigns in a build, weakest first.
import type { Assignment } from '../model/assignment';
import type { SwitchDocument } from '../model/document';
import type { Setting } from '../model/setting';
import type { Build } from '../msbuild/build';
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
      ...(syntax.element && { property: syntax.element }),
    }));
}

/** The template's values, and an unknown one on top of each that something unread in the build may replace. */
export function templateAssignments(workspace: Workspace, build: Build): Assignment[] {
  const own = build.template ? assignmentsOf(workspace.document(build.template)) : [];
  const doubts = own.flatMap(({ name }): Assignment[] => {
    const location = build.mayAlsoSet(name);
    const isOpen = location && !build.assignments.some(assignment => assignment.name === name);
    return isOpen ? [{ name, text: undefined, origin: 'msbuild', location }] : [];
  });
  return [...own, ...doubts];
}
