import { lazy } from '../collections/caching';
import { fileNameOf, folderOf, foldersUpFrom, isInside } from '../files/paths';
import { isWindowsDockerfile, programOfDockerfile } from '../formats/environment/programs';
import { isProjectFile } from '../formats/msbuild/index';
import type { SwitchDocument } from '../model/document';
import type { Environment, OperatingSystem, ProgramClues, VariableSetting } from '../model/environment';
import type { Build } from '../msbuild/build';
import { sameIgnoringCase } from '../text/characters';
import type { Workspace } from '../workspace/workspace';

/** An environment, with what other files add to it: its image, its .env files and its project. */
export interface ResolvedEnvironment {
  readonly path: string;
  readonly declared: Environment;
  /** Weakest first. */
  readonly settings: readonly VariableSetting[];
  readonly system: OperatingSystem | undefined;
  /** Of the runtime, if an image says. */
  readonly version: string | undefined;
  /** Of the project that it runs, on modern .NET. Empty if that is not known. */
  readonly builds: () => readonly Build[];
}

export const environmentsOf = (workspace: Workspace, { path, variables }: SwitchDocument): ResolvedEnvironment[] =>
  variables?.environments().map(environment => resolveEnvironment(workspace, path, environment)) ?? [];

/** "compose.yaml#api". */
export const labelOf = ({ path, declared: { name } }: ResolvedEnvironment): string =>
  fileNameOf(path) + (name === undefined ? '' : `#${name}`);

export function resolveEnvironment(workspace: Workspace, path: string, declared: Environment): ResolvedEnvironment {
  const { image, envFiles = [], program } = declared;
  const environmentsAt = (file: string) => workspace.document(file)?.variables?.environments() ?? [];
  const isBuilt = ({ name = '', isDefault }: Environment) =>
    image?.stage ? sameIgnoringCase(name, image.stage) : isDefault;
  const stage = image && environmentsAt(image.path).find(isBuilt);
  // A Dockerfile without variables of its own is never parsed, but still shows what it runs.
  const dockerfile = (image && workspace.files.read(image.path)?.text) ?? '';
  const layers = [...(stage ? [stage] : []), ...envFiles.flatMap(environmentsAt), declared];
  const clues = image
    ? { name: program?.name ?? programOfDockerfile(dockerfile), folder: folderOf(image.path) }
    : program;
  return {
    path,
    declared,
    settings: layers.flatMap(({ settings }) => settings),
    system: isWindowsDockerfile(dockerfile) ? 'windows' : declared.system,
    version: stage?.version ?? declared.version,
    builds: lazy(() => (clues ? buildsFor(workspace, path, clues) : [])),
  };
}

function buildsFor(workspace: Workspace, path: string, { name, folder }: ProgramClues): Build[] {
  const isNamed = (project: string) => sameIgnoringCase(fileNameOf(project).replace(/\.\w+$/, ''), name ?? '');
  const beside = folder === undefined ? [] : workspace.folders.filesIn(folder, isProjectFile);
  const named = name ? [...new Set([...beside, ...workspace.allFiles().filter(isProjectFile)])].filter(isNamed) : [];
  const [project, rival] = named.length > 0 ? nearest(named, path) : beside;
  const builds = project === undefined || rival !== undefined ? [] : workspace.projects.buildsOf(project);
  return builds.filter(({ target, output }) => target?.runtime !== 'framework' && output !== 'library');
}

/** The projects that share the deepest folder with the file. */
function nearest(projects: readonly string[], path: string): string[] {
  const shared = foldersUpFrom(folderOf(path)).find(folder => projects.some(project => isInside(folder, project)));
  return projects.filter(project => shared === undefined || isInside(shared, project));
}
