import { URI } from 'vscode-uri';
import { asOnDisk } from '../node/spelling';

/** An open document keeps its path, even if the file is renamed to another letter case meanwhile. */
const openPaths = new Map<string, string>();

export const holdPath = (uri: string): void => void openPaths.set(uri, pathOf(uri));
export const releasePath = (uri: string): void => void openPaths.delete(uri);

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
  const [, scheme, authority = '', rest] = VIRTUAL.exec(path) ?? [];
  const uri = scheme ? URI.from({ scheme, authority: decodeURIComponent(authority), path: rest }) : URI.file(path);
  return uri.toString();
}
