// What calls in a project's code, and in that of the projects it refers to, do to its switches.
import { groupBy } from '../collections/grouping';
import { folderOf } from '../files/paths';
import type { Assignment } from '../model/assignment';
import type { Build } from '../msbuild/build';
import { readsAtStartUp } from '../runtime/readers';
import type { SwitchUse } from '../source/model';
import type { Workspace } from '../workspace/workspace';

interface Write {
  readonly use: SwitchUse;
  /** It is known to be compiled, and stands outside every branch. */
  readonly isSure: boolean;
}

/** The calls that a build compiles, without those that come too late for their reader. */
function writesOf(workspace: Workspace, build: Build): Write[] {
  const catalog = workspace.catalogFor(build.project);
  const folder = folderOf(build.project);
  return workspace.code.writes.flatMap(({ use, projectFolder }) => {
    const isCompiled = build.compiles(use.path, projectFolder === folder);
    if (isCompiled === false) return [];
    const entry = catalog.find(use.name);
    return entry && readsAtStartUp(entry.reader) ? [] : [{ use, isSure: isCompiled === true && use.unconditional }];
  });
}

const assignmentOf = ({ name, value, path, span }: SwitchUse): Assignment => ({
  name,
  text: value?.text,
  origin: 'code',
  location: { path, span },
});

/** The order in which calls run is unknown, so one that disagrees, or computes its value, leaves the value unknown. */
export function codeAssignments(workspace: Workspace, build: Build): Assignment[] {
  const sure = writesOf(workspace, build).flatMap(({ use, isSure }) => (isSure ? [assignmentOf(use)] : []));
  return [...groupBy(sure, ({ name }) => name).values()].flatMap(calls =>
    calls.every(({ text }) => text === calls[0].text) ? calls : calls.map(call => ({ ...call, text: undefined })),
  );
}

/** The calls that may run: the project's own conditional ones, and any in the projects that become part of the app. */
export function possibleAssignments(workspace: Workspace, build: Build): Assignment[] {
  if (workspace.code.writes.length === 0) return [];
  const own = writesOf(workspace, build);
  const referenced = build.output === 'library' ? [] : referencedBuilds(workspace, build);
  const uses = new Set([...own, ...referenced.flatMap(other => writesOf(workspace, other))].map(({ use }) => use));
  for (const { use, isSure } of own) if (isSure) uses.delete(use);
  return [...uses].map(assignmentOf);
}

/** However indirectly. A build for the other runtime is not the one that gets used. */
function referencedBuilds({ projects }: Workspace, build: Build): Build[] {
  const runtime = build.target?.runtime;
  const paths = new Set(build.references);
  const found: Build[] = [];
  for (const path of paths) {
    const all = path === build.project ? [] : projects.buildsOf(path);
    const fitting = all.filter(({ target }) => !runtime || !target || target.runtime === runtime);
    for (const other of fitting.length > 0 ? fitting : all) {
      found.push(other);
      for (const next of other.references) paths.add(next);
    }
  }
  return found;
}
