import { CONFIGURATION_NAME } from '../configuration/configuration';
import type { FileSystem } from '../files/file-system';
import { Folders } from '../files/folders';
import { folderOf, foldersUpFrom, isInside } from '../files/paths';
import { isProjectFile } from '../formats/msbuild';

/** The roots of a workspace that holds the folders, and as much around them as can declare or override their switches. */
export function rootsAround(files: FileSystem, folders: readonly string[], workingFolder: string): string[] {
  const listings = new Folders(files);
  return [...new Set(folders)].flatMap(folder => [rootOf(listings, folder, workingFolder), folder]);
}

/** The repository or solution that a folder is in; else the working folder, the project, or the folder itself. */
function rootOf(listings: Folders, folder: string, workingFolder: string): string {
  const above = foldersUpFrom(folder);
  const holding = (isMark: (name: string) => boolean) =>
    above.find(candidate => listings.list(candidate).some(({ name }) => isMark(name)));
  const marked =
    holding(name => name === '.git') ?? holding(name => name === CONFIGURATION_NAME || /\.slnx?$/i.test(name));
  if (marked !== undefined) return marked;

  const isBelowWorkingFolder = isInside(workingFolder, folder) && folderOf(workingFolder) !== workingFolder;
  const near = isBelowWorkingFolder ? workingFolder : folder;
  const project = holding(isProjectFile) ?? folder;
  return isInside(near, project) ? near : project;
}
