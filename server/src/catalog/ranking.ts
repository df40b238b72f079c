import { cached } from '../collections/caching';
import type { Runtime } from '../runtime/target';
import type { Catalog } from './catalog';
import type { Switch } from './entry';
import { isSharedFramework, versionGap, type Platform } from './facts';
import { hasLibrary } from './frameworks';

/** How likely a switch is to be wanted in a project. Lower comes first. */
export const RANKS = { own: 0, common: 1, referenced: 2, plain: 3, unreferenced: 4, ineffective: 5 } as const;

export interface Ranked {
  readonly entry: Switch;
  readonly rank: number;
  /** "needs package Npgsql", where the project is known and lacks it. */
  readonly needs?: string | undefined;
}

const rankings = new WeakMap<Catalog, Map<string, readonly Ranked[]>>();

/** The switches that the runtimes read, one for each name, best first for the given platforms. */
export function rankedSwitches(
  catalog: Catalog,
  runtimes: readonly Runtime[] | undefined,
  platforms: readonly Platform[],
): readonly Ranked[] {
  const known = cached(rankings, catalog, () => new Map<string, readonly Ranked[]>());
  const distinct = new Map(
    platforms.map(platform => [
      [platform.project !== undefined, platform.target?.moniker, ...platform.packages].join(),
      platform,
    ]),
  );
  return cached(known, [runtimes, ...distinct.keys()].join('\n'), () => {
    const readable = catalog
      .offered()
      .filter(entry => runtimes?.some(runtime => entry.runtimes.includes(runtime)) ?? true);
    const kinds = [...distinct.values()];
    const ranked = readable
      .map(entry => ({ entry, rank: rankOf(entry, kinds), needs: needOf(entry, kinds) }))
      .sort((a, b) => a.rank - b.rank);
    const seen = new Set<string>();
    return ranked.filter(({ entry }) => !seen.has(entry.name) && seen.add(entry.name));
  });
}

export function rankOf(entry: Switch, platforms: readonly Platform[]): number {
  if (platforms.length > 0 && platforms.every(platform => versionGap(entry, platform))) return RANKS.ineffective;
  if (entry.source === 'assembly' || entry.source === 'package') return RANKS.referenced;
  if (entry.source !== 'built-in') return RANKS.own;
  const owner = entry.package;
  if (!owner) return entry.common ? RANKS.common : RANKS.plain;
  if (platforms.some(platform => hasLibrary(platform, owner))) return entry.common ? RANKS.common : RANKS.referenced;
  const isProjectKnown = platforms.some(platform => platform.project !== undefined);
  return entry.common && !isProjectKnown ? RANKS.common : RANKS.unreferenced;
}

function needOf({ package: id, source }: Switch, platforms: readonly Platform[]): string | undefined {
  if (!id || source === 'assembly' || !platforms.some(platform => platform.project !== undefined)) return undefined;
  // .NET Framework has WPF, Windows Forms and ASP.NET built in.
  const isBuiltIn = ({ target }: Platform) => isSharedFramework(id) && target?.runtime !== 'core';
  if (platforms.some(platform => hasLibrary(platform, id) || isBuiltIn(platform))) return undefined;
  return `needs ${isSharedFramework(id) ? '' : 'package '}${id}`;
}
