// Which of .NET Framework's configuration files are read together.
import { isAbsolute } from 'pathe';
import { fileNameOf, folderOf, foldersUpFrom, resolvePath } from '../files/paths';
import type { SwitchDocument } from '../model/document';
import { hasPlaceholder } from '../runtime/intent';
import type { Workspace } from './workspace';

/** The files that make up an application's `<appSettings>`. */
export interface AppSettingsFiles {
  /** The configuration file itself, or the one that its `configSource` names. Undefined if that can't be read. */
  readonly main: SwitchDocument | undefined;
  /** The file that the section's `file` names, which is read last. */
  readonly extra: SwitchDocument | undefined;
  /** Whether these hold every key. */
  readonly isComplete: boolean;
  /** A file that is named, and is not what System.Configuration expects there. */
  readonly rejected: SwitchDocument | undefined;
}

export function appSettingsFilesOf(workspace: Workspace, config: SwitchDocument): AppSettingsFiles {
  const source = config.appSettings?.configSource;
  const sourced = source === undefined ? config : documentAt(workspace, config, source);
  const main = sourced === config || sourced?.kind === 'config-section' ? sourced : undefined;
  const file = main?.appSettings?.file ?? '';
  // A `file` that does not exist is legal, and adds nothing.
  const named = main && file !== '' ? documentAt(workspace, main, file) : undefined;
  const extra = named?.kind === 'config-section' ? named : undefined;

  const isSourceWrong = sourced !== main || (main !== config && main?.appSettings?.configSource !== undefined);
  const isExtraWrong = named !== extra || (extra?.appSettings?.file ?? extra?.appSettings?.configSource) !== undefined;
  const rejected = isSourceWrong ? sourced : isExtraWrong ? named : undefined;
  const isComplete = main !== undefined && !main.appSettings?.isEncrypted && canFollow(file) && rejected === undefined;
  return { main, extra, isComplete, rejected };
}

/** An absolute path is one on the server, or on a network share. */
const canFollow = (written: string): boolean => !hasPlaceholder(written) && !isAbsolute(written);

function documentAt(workspace: Workspace, from: SwitchDocument, written: string): SwitchDocument | undefined {
  const path = canFollow(written) ? workspace.folders.locate(resolvePath(folderOf(from.path), written)) : undefined;
  return path === undefined ? undefined : workspace.document(path);
}

/** The files that a configuration file hands its `<appSettings>` to, in the order in which they are read. */
function sectionFilesOf(workspace: Workspace, config: SwitchDocument): SwitchDocument[] {
  const { main, extra } = appSettingsFilesOf(workspace, config);
  return [main, extra].flatMap(document => (document && document !== config ? [document] : []));
}

/** The files that any of these hand their `<appSettings>` to. A walk misses those that have another ending, or are ignored. */
export const sectionPathsOf = (workspace: Workspace, paths: readonly string[]): string[] =>
  paths
    .filter(isConfigPath)
    .flatMap(path => workspace.document(path) ?? [])
    .flatMap(config => sectionFilesOf(workspace, config).map(({ path }) => path));

export const isConfigPath = (path: string): boolean => /\.config$/i.test(path);

/** The configuration files that decide for a file which is only a part of an application. */
export function configsAbove(workspace: Workspace, document: SwitchDocument): SwitchDocument[] {
  if (document.kind !== 'config-section') return [siteAbove(workspace, document) ?? []].flat();
  // A file that was opened by itself lies under no root.
  const nearby = foldersUpFrom(folderOf(document.path)).flatMap(folder =>
    ['web.config', 'app.config'].flatMap(name => workspace.folders.find(folder, name) ?? []),
  );
  return [...new Set([...nearby, ...workspace.allFiles().filter(isConfigPath)])]
    .flatMap(path => workspace.document(path) ?? [])
    .filter(config => !config.fragment && sectionFilesOf(workspace, config).some(({ path }) => path === document.path));
}

/** The web.config at the root of the site, if this is the web.config of one of its subfolders. */
export function siteAbove(workspace: Workspace, document: SwitchDocument): SwitchDocument | undefined {
  const { folders, projects } = workspace;
  const folder = folderOf(document.path);
  if (fileNameOf(document.path).toLowerCase() !== 'web.config') return undefined;
  const projectFolder = projects.projectFolderOf(folder);
  if (projectFolder === folder) return undefined;

  // IIS can make any folder an application, and a project may keep copies of its web.config. Views is never either.
  const isViews = fileNameOf(folder).toLowerCase() === 'views';
  const looksLikeRoot = !document.missingTarget || ['Global.asax', 'bin'].some(name => folders.find(folder, name));
  if (!isViews && looksLikeRoot) return undefined;

  const above = foldersUpFrom(folder).slice(1);
  const roots = above.filter(each => each === projectFolder || folders.find(each, 'Global.asax'));
  const path = [...roots, ...(isViews ? above : [])].map(root => folders.find(root, 'web.config')).find(Boolean);
  return path === undefined ? undefined : workspace.document(path);
}

/** The App.config or web.config that a transform beside it changes. */
export function transformedBy(workspace: Workspace, { path, fragment }: SwitchDocument): SwitchDocument | undefined {
  const stem = fragment ? /^(app|web)(?=\..+\.config$)/i.exec(fileNameOf(path))?.[0] : undefined;
  const base = stem && workspace.folders.find(folderOf(path), `${stem}.config`);
  return base ? workspace.document(base) : undefined;
}
