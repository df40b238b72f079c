import { URI } from 'vscode-uri';
import { childPath, isInside } from '../files/paths';
import { asOnDisk } from '../node/spelling';

/** An open document keeps its path, even if the file is renamed to another letter case meanwhile. */
const openPaths = new Map<string, string>();

export const holdPath = (uri: string): void => void openPaths.set(uri, pathOf(uri));
export const releasePath = (uri: string): void => void openPaths.delete(uri);

/** The client's spelling of each workspace folder, by its path. */
const rootUris = new Map<string, string>();

/** The path of a workspace folder. From now on the files in it get URIs that begin as the client's does. */
export function holdRoot(uri: string): string {
  const path = pathOf(uri);
  holdPath(uri);
  if (isOnDisk(path)) rootUris.set(path, uri);
  return path;
}

/** The core's path for a URI. Clients may spell it in any letter case that the disk takes. */
export function pathOf(uri: string): string {
  const held = openPaths.get(uri);
  if (held !== undefined) return held;
  const path = parseUri(uri);
  return isOnDisk(path) ? asOnDisk(path) : path;
}

/** The path as the URI spells it, except for a drive letter, which is always upper case. */
export function parseUri(uri: string): string {
  const { scheme, authority, path } = URI.parse(uri);
  const normal = path.replaceAll('\\', '/').replace(/(?<=[^:])\/$/, '');
  // What is not a file gets a path that no disk has.
  if (scheme !== 'file') return `/<${scheme}>${encodeURIComponent(authority)}/${normal}`.replace(/\/+/g, '/');
  if (authority) return `//${authority}${normal}`;
  return normal.replace(/^\/([a-z]:)\/?/i, (_, drive: string) => `${drive.toUpperCase()}/`);
}

const VIRTUAL = /^\/<([^>]+)>([^/]*)(.*)/s;

export const isOnDisk = (path: string): boolean => !VIRTUAL.test(path);

/** The way back from `pathOf`. */
export function uriOf(path: string): string {
  for (const [root, uri] of rootUris) {
    if (path === root || !isInside(root, path)) continue;
    const below = path.slice(childPath(root, '').length);
    return childPath(
      uri,
      URI.from({ scheme: 'file', path: `/${below}` })
        .toString()
        .slice('file:///'.length),
    );
  }
  const [, scheme, authority = '', rest] = VIRTUAL.exec(path) ?? [];
  const uri = scheme ? URI.from({ scheme, authority: decodeURIComponent(authority), path: rest }) : URI.file(path);
  return uri.toString();
}
