import { createTwoFilesPatch } from 'diff';
import { contextOf } from '../effective/context';
import { reasonOf } from '../node/disk';
import { rewriteFile } from '../node/rewrite';
import { fixAll } from '../rules/engine/fix-all';
import type { Workspace } from '../workspace/workspace';
import { complain, displayPath } from './terminal';

function fixesFor(workspace: Workspace, path: string): { before: string; after: string; count: number } | undefined {
  const context = contextOf(workspace, path);
  const fixed = context && fixAll(context);
  return context && fixed?.count ? { before: context.document.text, after: fixed.text, count: fixed.count } : undefined;
}

export function diffOf(workspace: Workspace, path: string): string | undefined {
  const fixes = fixesFor(workspace, path);
  const name = displayPath(path);
  return fixes && createTwoFilesPatch(`a/${name}`, `b/${name}`, fixes.before, fixes.after).replace(/^=+\n/, '');
}

/** Returns the number of fixes made. A file that can't be written keeps its findings. */
export function fixFile(workspace: Workspace, path: string): number | undefined {
  // A link to this file may have been fixed a moment ago.
  const known = workspace.document(path)?.text;
  if (known && known !== workspace.files.read(path)?.text) workspace.pathChanged(path);
  const fixes = fixesFor(workspace, path);
  if (!fixes) return undefined;
  try {
    rewriteFile(path, fixes.before, fixes.after);
  } catch (error) {
    complain(`cannot fix ${displayPath(path)}: ${reasonOf(error)}`);
    return undefined;
  }
  workspace.pathChanged(path);
  return fixes.count;
}
