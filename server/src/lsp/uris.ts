import { URI } from 'vscode-uri';
import { memoized } from '../collections/caching';

/** The core's path for a URI. Clients differ in the case of a drive letter, so it is always upper case. */
export const pathOf = memoized((uri): string => {
  const { scheme, authority, path } = URI.parse(uri);
  const normal = path.replaceAll('\\', '/').replace(/(?<=[^:])\/$/, '');
  // What is not a file gets a path that no disk has.
  if (scheme !== 'file') return `/<${scheme}>${encodeURIComponent(authority)}/${normal}`.replace(/\/+/g, '/');
  if (authority) return `//${authority}${normal}`;
  return normal.replace(/^\/([a-z]:)\/?/i, (_, drive: string) => `${drive.toUpperCase()}/`);
});

const VIRTUAL = /^\/<([^>]+)>([^/]*)(.*)/s;

export const isOnDisk = (path: string): boolean => !VIRTUAL.test(path);

/** The way back from `pathOf`. */
export function uriOf(path: string): string {
  const [, scheme, authority = '', rest] = VIRTUAL.exec(path) ?? [];
  const uri = scheme ? URI.from({ scheme, authority: decodeURIComponent(authority), path: rest }) : URI.file(path);
  return uri.toString();
}
