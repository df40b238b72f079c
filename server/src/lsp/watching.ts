import { DidChangeWatchedFilesNotification, type FileSystemWatcher } from 'vscode-languageserver/node';
import { childPath, isInside } from '../files/paths';
import type { Services } from './services';
import { isOnDisk, uriOf } from './uris';

/**
 * Every folder above the workspace is looked into, up to the home folder and the root, where much else goes on.
 * Until a file is read there, only the arrival of these is worth hearing of.
 */
const LOOKED_FOR = '*.{props,targets,json,config,csproj,vbproj,fsproj}';

/**
 * Has the editor watch its folders, and the places outside them from which anything was read, such as a
 * Directory.Build.props above. Returns a function to call when the workspace's folders change.
 */
export function watchFiles({ connection, client, service, session }: Services): () => void {
  if (!client.watchesFiles) return () => undefined;
  const register = (watchers: FileSystemWatcher[]) =>
    void connection.client.register(DidChangeWatchedFilesNotification.type, { watchers }).catch(() => undefined);
  const watcherOf = (folder: string, pattern: string): FileSystemWatcher => ({
    globPattern: client.hasRelativePatterns
      ? { baseUri: uriOf(folder), pattern }
      : childPath(folder.replace(/[*?[{]/g, '[$&]'), pattern),
  });

  const watched = new Map<string, string>();
  let timer: NodeJS.Immediate | undefined;
  function watchOutside(): void {
    timer = undefined;
    const roots = service.roots();
    const watchers: FileSystemWatcher[] = [];
    for (const [folder, hasReadFile] of session.seen.folders) {
      const pattern = hasReadFile ? '*' : LOOKED_FOR;
      if (watched.get(folder) === pattern || !isOnDisk(folder) || roots.some(root => isInside(root, folder))) continue;
      watched.set(folder, pattern);
      watchers.push(watcherOf(folder, pattern));
    }
    if (watchers.length > 0) register(watchers);
  }
  const schedule = () => void (timer ??= setImmediate(watchOutside));

  // Globs are case-sensitive and miss folders, so the session does the filtering.
  register([{ globPattern: '**/*' }]);
  session.seen.onNewFolder = folder => {
    if (!service.roots().some(root => isInside(root, folder))) schedule();
  };
  schedule();
  return schedule;
}
