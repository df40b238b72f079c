import { URI } from 'vscode-uri';
import { memoized } from '../collections/caching';

/** The core's path for a URI. Clients differ in the case of a drive letter, so it is always upper case. */
export const pathOf = memoized((uri): string => {
  const { scheme, authority, path } = URI.parse(uri);
  const normal = path.replaceAll('\\', '/').replace(/(?<=[^:])\/$/, '');
  // What is not a file gets a path that no disk has.
  if (scheme !== 'file') return `/<${scheme}>/${authority}/${normal}`.replace(/\/+/g, '/');
  if (authority) return `//${authority}${normal}`;
  return normal.replace(/^\/([a-z]:)\/?/i, (_, drive: string) => `${drive.toUpperCase()}/`);
});

export const fileUriOf = (path: string): string => URI.file(path).toString();
