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
}

export function appSettingsFilesOf(workspace: Workspace, config: SwitchDocument): AppSettingsFiles {
  const source = config.appSettings?.configSource;
  const main = source === undefined ? config : sectionAt(workspace, config, source);
  const file = main?.appSettings?.file ?? '';
  // A `file` that does not exist is legal, and adds nothing.
  const extra = main && file !== '' ? sectionAt(workspace, main, file) : undefined;
  return { main, extra, isComplete: main !== undefined && !main.appSettings?.isEncrypted && canFollow(file) };
}

/** An absolute path is one on the server, or on a network share. */
const canFollow = (written: string): boolean => !hasPlaceholder(written) && !isAbsolute(written);

function sectionAt(workspace: Workspace, from: SwitchDocument, written: string): SwitchDocument | undefined {
  const path = canFollow(written) ? workspace.folders.locate(resolvePath(folderOf(from.path), written)) : undefined;
  const document = path === undefined ? undefined : workspace.document(path);
  return document?.kind === 'config-section' ? document : undefined;
}

/** The files that a configuration file hands its `<appSettings>` to, in the order in which they are read. */
export function sectionFilesOf(workspace: Workspace, config: SwitchDocument): SwitchDocument[] {
  const { main, extra } = appSettingsFilesOf(workspace, config);
  return [main, extra].flatMap(document => (document && document !== config ? [document] : []));
}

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
