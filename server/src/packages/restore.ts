import { groupBy } from '../collections/grouping';
import type { PackageRequest } from '../msbuild/dependencies';
import { isSameRange } from '../runtime/ranges';
import type { Library } from './library';

export interface RestoredRequest {
  /** In lower case, as all ids here are. */
  readonly id: string;
  readonly range: string;
}

/** What NuGet made of one target's requests. */
export interface Restore {
  /** Those of the project and of the projects that it refers to, less those that an SDK is known to add. */
  readonly requests: readonly RestoredRequest[];
  /** The central versions that decided packages which others bring in. */
  readonly pins: ReadonlyMap<string, string>;
  /** Packages that the target's shared frameworks replace. */
  readonly pruned: ReadonlySet<string>;
  readonly versions: ReadonlyMap<string, string>;
  readonly frameworks: readonly string[];
  /** A lock file names no files. */
  readonly libraries?: () => readonly Library[];
}

/** `unproven` where the projects have parts that can't be evaluated, and differ from the restore only there. */
export type Freshness = 'current' | 'unproven' | 'stale';

export interface Requests {
  readonly packages: readonly PackageRequest[];
  readonly pinned: ReadonlyMap<string, string | undefined>;
  /** There may be more than these. */
  readonly hasGaps: boolean;
}

/** SDKs add these, and not every file marks them as such. */
const IMPLICIT = /^(fsharp\.core|netstandard\.library|microsoft\.(net\.|netcore\.|netframework\.|dotnet\.ilcompiler))/;

/** Compares what was restored with what the projects ask for now. File times say nothing after a checkout. */
export function freshnessOf(restore: Restore, { packages, pinned, hasGaps }: Requests): Freshness {
  const asked = groupBy(
    packages.filter(request => !request.isClassic),
    request => request.id.toLowerCase(),
  );
  const restored = groupBy(restore.requests, request => request.id);
  const states = new Set<Freshness>();

  for (const [id, requests] of asked) {
    if (IMPLICIT.test(id) || (restore.pruned.has(id) && !restore.versions.has(id))) continue;
    for (const { range, isCertain } of requests) {
      const isRestored = restored.get(id)?.some(each => range === undefined || isSameRange(each.range, range));
      if (!isRestored) states.add(isCertain ? 'stale' : 'unproven');
      else if (range === undefined) states.add('unproven');
    }
  }
  for (const { id, range } of restore.requests) {
    const isAsked = asked.get(id)?.some(each => each.range === undefined || isSameRange(each.range, range));
    // Pinning makes a referenced project ask for all that it pins.
    if (!isAsked && !IMPLICIT.test(id) && !(pinned.has(id) && !asked.has(id))) {
      states.add(hasGaps ? 'unproven' : 'stale');
    }
  }
  for (const [id, range] of pinned) {
    if (range === undefined || asked.has(id) || !restore.versions.has(id)) continue;
    if (!isSameRange(restore.pins.get(id) ?? '', range)) states.add('stale');
  }
  return states.has('stale') ? 'stale' : states.has('unproven') ? 'unproven' : 'current';
}

const LONG_NAMES: Readonly<Partial<Record<string, (version: string) => string>>> = {
  '.netframework': version => `net${version.replaceAll('.', '')}`,
  '.netcoreapp': version => (parseInt(version) >= 5 ? `net${version}` : `netcoreapp${version}`),
  '.netstandard': version => `netstandard${version}`,
};

/** One spelling for a target, however NuGet or a project writes it. It leaves out the platform's version. */
export function targetKey(name: string): string {
  const [, family = '', version = ''] = /^([^,]+),version=v([\d.]+)$/.exec(name.toLowerCase()) ?? [];
  return (LONG_NAMES[family]?.(version) ?? name.toLowerCase()).replace(/(?<=-[a-z]+)[\d.]+$/, '');
}
