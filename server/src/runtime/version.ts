import { memoized } from '../collections/caching';

export interface VersionRange {
  readonly since?: string;
  readonly until?: string;
}

/** A pre-release counts as the release that it leads to. */
const partsOf = memoized((version): readonly number[] =>
  version
    .replace(/[-+].*/, '')
    .split('.')
    .map(Number),
);

/** Compares at most `depth` parts. Missing parts are 0. */
export function compareVersions(a: string, b: string, depth = Infinity): number {
  const left = partsOf(a);
  const right = partsOf(b);
  for (let index = 0; index < Math.min(depth, Math.max(left.length, right.length)); index++) {
    const difference = (left[index] ?? 0) - (right[index] ?? 0);
    if (difference !== 0) return difference;
  }
  return 0;
}

/** For releases: `until` 8.0 includes every 8.0.x. */
export function includesRelease({ since, until }: VersionRange, version: string, depth = Infinity): boolean {
  if (since && compareVersions(version, since, depth) < 0) return false;
  return !until || compareVersions(version, until, Math.min(depth, partsOf(until).length)) <= 0;
}

/** For targets: `until` 4.7 leaves out 4.7.1. */
export function includesTarget({ since, until }: VersionRange, version: string): boolean {
  return (!since || compareVersions(version, since) >= 0) && (!until || compareVersions(version, until) <= 0);
}

export function describeRange({ since, until }: VersionRange): string {
  if (since && until) return since === until ? since : `${since} to ${until}`;
  return since ? `${since} and later` : until ? `${until} and earlier` : 'all versions';
}
