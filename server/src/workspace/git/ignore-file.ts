import type { Ignore } from 'ignore';
import { cached, lazy } from '../../collections/caching';
import { childPath, fileNameOf, folderOf } from '../../files/paths';

const ignore = lazy(() => require('ignore') as typeof import('ignore'));

/** One .gitignore. Trying hundreds of patterns on every path is slow, so a cheap test picks the candidates first. */
export class IgnoreFile {
  private readonly rulesByDepth = new Map<number, Ignore>();
  private readonly candidateNames: RegExp;
  private readonly candidateFolders: Map<string, boolean>;

  constructor(
    private readonly folder: string,
    private readonly text: string,
    private readonly ignoresCase: boolean,
  ) {
    this.candidateNames = candidateNamesOf(text);
    this.candidateFolders = new Map([[folder, false]]);
  }

  /** For a path below the file's folder. Undefined if no pattern matches the path itself. */
  ignores(path: string, isFolder: boolean): boolean | undefined {
    if (!this.isCandidate(path)) return undefined;
    const relative = path.slice(childPath(this.folder, '').length);
    const { ignored, unignored } = this.rulesAt(relative.split('/').length).test(isFolder ? `${relative}/` : relative);
    return ignored || unignored ? ignored : undefined;
  }

  /** The library also judges the folders on the way, which another file may have let in again. So all of them are let in. */
  private rulesAt(depth: number): Ignore {
    return cached(this.rulesByDepth, depth, () => {
      const foldersOnTheWay = Array.from({ length: depth - 1 }, (_, level) => `!/${'*/'.repeat(level + 1)}`);
      return ignore()({ allowRelativePaths: true, ignoreCase: this.ignoresCase }).add(this.text).add(foldersOnTheWay);
    });
  }

  private isCandidate(path: string): boolean {
    const folder = folderOf(path);
    return (
      this.candidateNames.test(fileNameOf(path)) ||
      cached(this.candidateFolders, folder, () => this.isCandidate(folder))
    );
  }
}

/** Matches at least every name that the last part of a pattern does. It takes one piece of each, so never backtracks. */
function candidateNamesOf(text: string): RegExp {
  const [starts, ends, middles]: [string[], string[], string[]] = [[], [], []];
  for (const line of text.split(/\r?\n/)) {
    if (line.startsWith('#') || line.trim() === '') continue;
    // `[Bb]` is as good as `b`, since case is ignored, and `?` matches all that `[0-9]` does.
    const pattern = line
      .replace(/^\ufeff?!?| +$/g, '')
      .replace(/\[([a-z])\1\]/gi, '$1')
      .replace(/\[(\w(-\w)?)+\]/g, '?');
    if (/[[\\\t\r]/.test(pattern)) return /^/;
    const parts = pattern.split('/');
    // `folder/*` and `folder/**` match only below a name that is a candidate.
    const [start = '', ...rest] = (parts.findLast(part => /[^*]/.test(part)) ?? '').split('*').map(sourceOf);
    const end = rest.pop();
    if (end === undefined) starts.push(start === '' ? '' : `${start}$`);
    else if (end.length > start.length) ends.push(end);
    else if (start !== '') starts.push(start);
    else middles.push(rest.find(Boolean) ?? '');
  }
  const anyOf = (sources: readonly string[]) => `(?:${sources.length > 0 ? sources.join('|') : '(?!)'})`;
  return new RegExp(`^${anyOf(starts)}|${anyOf(middles)}|$(?<=${anyOf(ends)})`, 'is');
}

const sourceOf = (glob: string): string => glob.replace(/[$()+.\]^{|}]/g, '\\$&').replaceAll('?', '.');
