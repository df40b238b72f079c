import { fileNameOf, folderOf } from '../files/paths';
import { isProjectFile } from '../formats/msbuild/index';
import type { SwitchDocument } from '../model/document';
import type { FileKind } from '../model/file-kind';
import type { Build } from '../msbuild/build';
import type { Projects } from '../workspace/projects';
import type { Workspace } from '../workspace/workspace';

type BuildsOfFile = (projects: Projects, path: string) => readonly Build[];

const none: BuildsOfFile = () => [];

const namingItAsConfig: BuildsOfFile = (projects, path) =>
  projects.buildsAround(folderOf(path)).filter(build => build.appConfig === path || build.webConfig === path);

const namingItAsTemplate: BuildsOfFile = (projects, path) =>
  projects.buildsNear(folderOf(path)).filter(build => build.template === path);

const evaluatingIt: BuildsOfFile = (projects, path) => {
  if (isProjectFile(path)) return projects.buildsOf(path);
  // Who imports any other file is unknown: it may ship in a package.
  if (!/^directory\.build\./i.test(fileNameOf(path))) return [];
  return projects.buildsUnder(folderOf(path)).filter(build => build.files.has(path));
};

const BUILDS_READING: Readonly<Record<FileKind, BuildsOfFile>> = {
  'app-config': namingItAsConfig,
  'web-config': namingItAsConfig,
  'other-config': namingItAsConfig,
  'library-config': none,
  // It is read through the file that names it: see workspace/config-files.ts.
  'config-section': none,
  runtimeconfig: none,
  template: namingItAsTemplate,
  'misnamed-json': none,
  msbuild: evaluatingIt,
  registry: none,
  source: (projects, path) => projects.buildsAround(folderOf(path)),
  // Its variables count only where they are laid over an app: see overlay.ts.
  environment: none,
  configuration: none,
};

/** The builds that read the file itself. */
export const buildsReading = ({ projects }: Workspace, { path, kind }: SwitchDocument): readonly Build[] =>
  BUILDS_READING[kind](projects, path);

/** The builds that a transform or a publish profile is applied to. */
export function buildsHosting({ projects }: Workspace, { path, fragment }: SwitchDocument): readonly Build[] {
  if (/\.pubxml$/i.test(path)) return projects.buildsAround(folderOf(path));
  const isTransform = fragment && /^(app|web)\..+\.config$/i.test(fileNameOf(path));
  return isTransform ? projects.buildsIn(folderOf(path)) : [];
}
