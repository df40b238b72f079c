import type { FileContext } from '../../effective/context';
import { fileNameOf } from '../../files/paths';
import { isProjectFile, msbuild } from '../../formats/msbuild';
import type { Workspace } from '../../workspace/workspace';

export const isMentionedIn = (workspace: Workspace, paths: Iterable<string>, pattern: RegExp): boolean =>
  [...paths].some(path => pattern.test(workspace.files.read(path)?.text ?? ''));

/** Whether anything that is built with the file refers to an MSBuild property or item, or shows it to an analyzer. */
export function isUsedByBuild({ workspace, document, builds }: FileContext, name: string): boolean {
  const use = new RegExp(
    String.raw`([$@]\(\s*|CompilerVisibleProperty[^>]{0,200}["';])${name.replace(/\W/g, '\\$&')}\b`,
    'i',
  );
  // Any project may import a file for which none is known.
  const importers =
    !builds.isEmpty || isProjectFile(document.path)
      ? builds.flatMap(build => [...build.files])
      : workspace.allFiles().filter(path => msbuild.matches(fileNameOf(path)));
  return use.test(document.text) || isMentionedIn(workspace, new Set(importers), use);
}
