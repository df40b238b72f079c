import type { Ignore } from 'ignore';
import { cached, lazy } from '../../collections/caching';
import type { FolderEntry } from '../../files/file-system';
import { childPath, fileNameOf, folderOf } from '../../files/paths';

const ignore = lazy(() => require('ignore') as typeof import('ignore'));

/** One .gitignore. Trying hundreds of patterns on every path is slow, so a cheap test picks the candidates first. */
export class IgnoreFile {
  private readonly rules = new Map<string, Ignore>();
  private readonly lines = lazy(() => patternsIn(this.text).map(line => ({ line, literal: longestLiteralOf(line) })));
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

  /** For an entry of the file's folder or of one below. Undefined if no pattern matches the entry itself. */
  ignores(folder: string, { name, isFolder }: FolderEntry): boolean | undefined {
    if (!this.isCandidate(folder, name)) return undefined;
    const relative = childPath(folder, name).slice(childPath(this.folder, '').length);
    const { ignored, unignored } = this.rulesFor(relative)?.test(isFolder ? `${relative}/` : relative) ?? {};
    return ignored || unignored ? ignored : undefined;
  }

  /** The few patterns that could match, since compiling them is what takes the time. */
  private rulesFor(relative: string): Ignore | undefined {
    const lowerCase = relative.toLowerCase();
    const lines = this.lines().flatMap(({ line, literal }) => (lowerCase.includes(literal) ? [line] : []));
    if (lines.length === 0) return undefined;
    // The library also judges the folders on the way, which another file may have let in again. So all are let in.
    const foldersOnTheWay = relative
      .split('/')
      .slice(1)
      .map((_, level) => `!/${'*/'.repeat(level + 1)}`);
    const text = [...lines, ...foldersOnTheWay].join('\n');
    return cached(this.rules, text, () =>
      ignore()({ allowRelativePaths: true, ignoreCase: this.ignoresCase }).add(text),
    );
  }

  private isCandidate(folder: string, name: string): boolean {
    return (
      this.candidateNames.test(name) ||
      cached(this.candidateFolders, folder, () => this.isCandidate(folderOf(folder), fileNameOf(folder)))
    );
  }
}

const patternsIn = (text: string): string[] =>
  text.split(/\r?\n/).filter(line => !line.startsWith('#') && line.trim() !== '');

/**
 * A pattern with only `*` and `?` that matches all that the line does, ignoring case: `[Bb]` is as good as `b`, and
 * `?` as `[0-9]` or an escaped character. Undefined for what is rarer.
 */
function simplified(line: string): string | undefined {
  const pattern = line
    .replace(/\\[\w .#!]/g, '?')
    .replace(/^\ufeff?!?| +$/g, '')
    .replace(/\[([a-z])\1\]/gi, '$1')
    .replace(/\[([\w.](-\w)?)+\]/g, '?');
  return /[[\\\t\r]/.test(pattern) ? undefined : pattern;
}

const longestLiteralOf = (line: string): string =>
  (simplified(line)?.match(/[\w.-]+/g) ?? []).reduce((a, b) => (b.length > a.length ? b : a), '').toLowerCase();

/** Matches at least every name that the last part of a pattern does. It takes one piece of each, so never backtracks. */
function candidateNamesOf(text: string): RegExp {
  const [starts, ends, middles]: [string[], string[], string[]] = [[], [], []];
  for (const pattern of patternsIn(text).map(simplified)) {
    if (pattern === undefined) return /^/;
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
