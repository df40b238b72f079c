import { Sequence } from '../collections/sequence';
import { fileNameOf, folderOf } from '../files/paths';
import { isProjectFile } from '../formats/msbuild/index';
import type { SwitchDocument } from '../model/document';
import type { FileKind } from '../model/file-kind';
import type { Build } from '../msbuild/build';
import type { Projects } from '../workspace/projects';
import type { Workspace } from '../workspace/workspace';

type BuildsOfFile = (projects: Projects, path: string, isIndexed: boolean) => Iterable<Build>;

const none: BuildsOfFile = () => [];

const namingItAsWebConfig: BuildsOfFile = (projects, path) =>
  projects.buildsIn(folderOf(path)).filter(build => build.webConfig === path);

const namingItAsAppConfig: BuildsOfFile = (projects, path, isIndexed) => {
  const reads = (build: Build) => build.appConfigs.includes(path);
  const own = projects.buildsAround(folderOf(path)).filter(reads);
  // A project's own file need not wait for a walk of the workspace, to learn who else links it.
  const others = own.length > 0 && !isIndexed ? [] : projects.buildsLinkingAppConfig(own.length === 0).filter(reads);
  // Where a condition picks one of several files, this one counts in the builds that pick it.
  return [...new Set([...own, ...others])].map(build =>
    build.appConfigs.length > 1 ? { ...build, appConfigs: [path] } : build,
  );
};

const namingItAsTemplate: BuildsOfFile = (projects, path) =>
  projects.buildsNear(folderOf(path)).filter(build => build.template === path);

const evaluatingIt: BuildsOfFile = (projects, path) => {
  if (isProjectFile(path)) return projects.buildsOf(path);
  // Who imports any other file is unknown: it may ship in a package.
  if (!/^directory\.build\./i.test(fileNameOf(path))) return [];
  return projects.buildsUnder(folderOf(path)).filter(build => build.files.has(path));
};

const BUILDS_READING: Readonly<Record<FileKind, BuildsOfFile>> = {
  'app-config': namingItAsAppConfig,
  'web-config': namingItAsWebConfig,
  'other-config': namingItAsAppConfig,
  'library-config': none,
  // It is read through the file that names it: see workspace/config-files.ts.
  'config-section': none,
  runtimeconfig: none,
  template: namingItAsTemplate,
  'misnamed-json': none,
  msbuild: evaluatingIt,
  registry: none,
  source: (projects, path) => projects.buildsCompiling(path),
  // Its variables count only where they are laid over an app: see overlay.ts.
  environment: none,
  configuration: none,
};

/** The builds that read the file itself. */
export const buildsReading = ({ projects, isIndexed }: Workspace, { path, kind }: SwitchDocument): Sequence<Build> =>
  new Sequence(BUILDS_READING[kind](projects, path, isIndexed));

/** The builds that a transform or a publish profile is applied to. */
export function buildsHosting({ projects }: Workspace, { path, fragment }: SwitchDocument): readonly Build[] {
  if (/\.pubxml$/i.test(path)) return projects.buildsAround(folderOf(path));
  const isTransform = fragment && /^(app|web)\..+\.config$/i.test(fileNameOf(path));
  return isTransform ? projects.buildsIn(folderOf(path)) : [];
}
