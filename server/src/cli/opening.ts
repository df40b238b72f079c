import { statSync } from 'node:fs';
import { CONFIGURATION_NAME } from '../configuration/configuration';
import { Folders } from '../files/folders';
import { folderOf, foldersUpFrom, isInside, resolvePath } from '../files/paths';
import { isProjectFile } from '../formats/msbuild';
import { Disk, reasonOf } from '../node/disk';
import { Workspace } from '../workspace/workspace';
import { displayPath, UsageError, type Progress } from './terminal';

export interface Argument {
  readonly path: string;
  readonly isFolder: boolean;
}

export function resolveArgument(written: string): Argument {
  const path = resolvePath(process.cwd(), written);
  try {
    return { path, isFolder: statSync(path).isDirectory() };
  } catch (error) {
    throw new UsageError(`cannot read ${displayPath(path)}: ${reasonOf(error)}`);
  }
}

/** A workspace that holds the arguments, and as much around them as can declare or override their switches. */
export function openWorkspace(
  targets: readonly Argument[],
  options: { disk?: Disk; configuration?: string | undefined } = {},
): Workspace {
  const folders = new Set(targets.map(({ path, isFolder }) => (isFolder ? path : folderOf(path))));
  const quiet = new Disk();
  const listings = new Folders(quiet);
  const roots = [...folders].flatMap(folder => [rootOf(listings, folder), folder]);
  return new Workspace(options.disk ?? quiet, { roots, configuration: options.configuration });
}

/** The repository or solution that a folder is in; else the working folder, the project, or the folder itself. */
function rootOf(listings: Folders, folder: string): string {
  const above = foldersUpFrom(folder);
  const holding = (isMark: (name: string) => boolean) =>
    above.find(candidate => listings.list(candidate).some(({ name }) => isMark(name)));
  const cwd = resolvePath(process.cwd(), '.');
  const marked =
    holding(name => name === '.git') ?? holding(name => name === CONFIGURATION_NAME || /\.slnx?$/i.test(name));
  const near = [isInside(cwd, folder) && folderOf(cwd) !== cwd ? cwd : folder, holding(isProjectFile) ?? folder];
  return marked ?? near.reduce((outer, other) => (isInside(outer, other) ? outer : other));
}

export function indexWithProgress(workspace: Workspace, progress: Progress): void {
  const steps = workspace.index();
  while (!steps.next().done) progress.update(() => 'Reading source code…');
  progress.clear();
}
