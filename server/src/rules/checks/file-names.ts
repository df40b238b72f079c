// Files that the build ignores because of their names.
import type { FileContext } from '../../effective/context';
import { fileNameOf, folderOf } from '../../files/paths';
import { TEMPLATE_NAME } from '../../formats/runtimeconfig';
import type { Build } from '../../msbuild/build';
import { sameIgnoringCase } from '../../text/characters';
import { isMentionedIn } from './mentions';

const FOUND_BY_NAME = [TEMPLATE_NAME, 'Directory.Build.props', 'Directory.Build.targets'];

/** The name that the SDK looks for, if the file has it in another letter case and may be built on Linux. */
export function properNameOf({ workspace, document, builds }: FileContext): string | undefined {
  const name = fileNameOf(document.path);
  const proper = FOUND_BY_NAME.find(known => known !== name && sameIgnoringCase(known, name));
  const isForWindows = ({ target }: Build) => target?.runtime === 'framework' || target?.platform === 'windows';
  if (!proper || builds.every(isForWindows)) return undefined;
  // A project that spells the name the same way finds the file everywhere.
  const others = builds.flatMap(build => [...build.files]).filter(path => path !== document.path);
  return others.some(path => workspace.files.read(path)?.text.includes(name)) ? undefined : proper;
}

/** The builds that write their own `App.runtimeconfig.json`, and so ignore the one beside the project. */
export function buildsReplacing({ workspace, document }: FileContext): readonly Build[] {
  const [folder, name] = [folderOf(document.path), fileNameOf(document.path)];
  const assembly = /^(.+)\.runtimeconfig\.json$/i.exec(name)?.[1];
  const isOutputFolder = ['deps.json', 'dll'].some(ending =>
    workspace.folders.find(folder, `${assembly ?? ''}.${ending}`),
  );
  if (!assembly || isOutputFolder) return [];
  const builds = workspace.projects
    .buildsIn(folder)
    .filter(build => sameIgnoringCase(build.assemblyName ?? '', assembly));
  // A project that has anything to say about the file may copy it, or keep the SDK from writing its own.
  const mayUseIt = (build: Build) =>
    build.isOpaque ||
    build.target?.runtime !== 'core' ||
    isMentionedIn(workspace, build.files, /\.runtimeconfig\.json|GenerateRuntimeConfigurationFiles>\s*false/i);
  return builds.some(mayUseIt) ? [] : builds;
}
