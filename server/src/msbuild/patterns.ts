import { lazy } from '../collections/caching';
import type { Folders } from '../files/folders';
import { LIMITS } from '../files/limits';
import { childPath, folderOf, resolvePath } from '../files/paths';
import { unescapeMsbuild } from '../formats/msbuild/syntax';
import { escaped } from './expressions';
import { mayBe, UNKNOWN } from './unknown';

/** A path as MSBuild writes one, with `*`, `?` and `**`. It ignores case, as Windows does. */
export class PathPattern {
  /** The path up to the first part with a wildcard. */
  readonly base: string;
  private readonly rest: readonly string[];
  private readonly lowerBase = lazy(() => this.base.toLowerCase());

  constructor(folder: string, written: string) {
    const path = resolvePath(escaped(folder), written.trim());
    const wildcard = path.search(/[*?]/);
    const restAt = path.lastIndexOf('/', wildcard) + 1;
    this.rest = wildcard < 0 ? [] : path.slice(restAt).split('/');
    this.base = unescapeMsbuild(wildcard < 0 ? path : resolvePath('/', path.slice(0, restAt)));
  }

  get hasWildcards(): boolean {
    return this.rest.length > 0;
  }

  matches(path: string): boolean {
    if (!this.hasWildcards) return path.toLowerCase() === this.lowerBase();
    const prefix = childPath(this.lowerBase(), '');
    return path.toLowerCase().startsWith(prefix) && matchesParts(this.rest, path.slice(prefix.length).split('/'));
  }

  /** In MSBuild's order. Undefined if that takes the search of more folders than a repository's build files fill. */
  files(folders: Folders): string[] | undefined {
    const base = folders.locate(this.base);
    if (base === undefined) return [];
    if (folderOf(base) === base) return undefined;
    const deepest = this.rest.includes('**') ? Infinity : this.rest.length;
    const pending = [{ folder: base, depth: 1 }];
    const found: string[] = [];
    for (const { folder, depth } of pending) {
      if (pending.length > LIMITS.wildcardFolders) return undefined;
      for (const { name, isFolder } of folders.list(folder)) {
        const path = childPath(folder, name);
        if (isFolder && depth < deepest) pending.push({ folder: path, depth: depth + 1 });
        else if (!isFolder && this.matches(path)) found.push(path);
      }
    }
    return found.sort((a, b) => (a.toUpperCase() < b.toUpperCase() ? -1 : 1));
  }
}

/** Keeps the numbers of names that the parts so far can have taken, so that many `**` cost no more than one. */
function matchesParts(pattern: readonly string[], names: readonly string[]): boolean {
  let taken = [0];
  for (const part of pattern) {
    const [least] = taken;
    if (least === undefined) return false;
    taken =
      part === '**'
        ? Array.from({ length: names.length - least + 1 }, (_, more) => least + more)
        : taken.filter(count => matchesName(part, names[count])).map(count => count + 1);
  }
  return taken.includes(names.length);
}

function matchesName(part: string, name: string | undefined): boolean {
  if (name === undefined) return false;
  if (part === '*.*') return true;
  if (part.includes('*')) return mayBe(unescapeMsbuild(part.replace(/[*?]/g, UNKNOWN)), name);
  const wanted = unescapeMsbuild(part).toLowerCase();
  const actual = name.toLowerCase();
  return (
    wanted.length === actual.length && actual.split('').every((unit, at) => [unit, '?'].includes(wanted.charAt(at)))
  );
}
