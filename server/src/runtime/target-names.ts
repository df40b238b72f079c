import type { Target } from './target';
import { compareVersions } from './version';
import { series } from '../wording/phrases';

/** A target as people say it: ".NET 8", ".NET Core 3.1", ".NET Framework 4.8". */
function productOf({ runtime, version }: Target): string {
  if (runtime === 'framework') return `.NET Framework ${version}`;
  return compareVersions(version, '5') < 0 ? `.NET Core ${version}` : `.NET ${version.replace(/\.0$/, '')}`;
}

/** One name for all targets, so that it can be the subject of a sentence: ".NET 8", or "modern .NET" for several. */
export function describeTargets(targets: readonly Target[]): string {
  const products = new Set(targets.map(productOf));
  if (products.size === 1) return series([...products]);
  return targets.some(({ runtime }) => runtime === 'core') ? 'modern .NET' : '.NET Framework';
}
