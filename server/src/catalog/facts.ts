import { RUNTIME_NAMES, type Target } from '../runtime/target';
import { compareVersions, describeRange, includesRelease, includesTarget } from '../runtime/version';
import { series } from '../wording/phrases';
import type { Scalar, Switch } from './entry';

/** What an app is built against, as far as it is known. */
export interface Platform {
  /** The project file, if the facts come from one. */
  readonly project?: string | undefined;
  readonly target?: Target | undefined;
  /** Packages and shared frameworks by lower-case id, with the version where it is known. Reading this can be slow. */
  readonly packages: ReadonlyMap<string, string | undefined>;
}

/** The default for a target. Undefined if there is none, or if it depends on a target that is not known. */
export function defaultOf(entry: Switch, target: Target | undefined): Scalar | undefined {
  if (!entry.defaultByTarget) return entry.default;
  if (!target) return undefined;
  return entry.defaultByTarget.find(range => includesTarget(range, target.version))?.value ?? entry.default;
}

const versionOf = (entry: Switch, platform: Platform): string | undefined =>
  entry.package && platform.packages.get(entry.package.toLowerCase());

/** Whether the platform says all that the default depends on: its target, or the version of a package. */
export const isDefaultKnown = (entry: Switch, platform: Platform): boolean =>
  (!entry.defaultByTarget || platform.target !== undefined) &&
  (!entry.defaultByVersion || versionOf(entry, platform) !== undefined);

/** The default on a platform. Undefined if there is none, or if it is not known. */
export function defaultOn(entry: Switch, platform: Platform): Scalar | undefined {
  if (!isDefaultKnown(entry, platform)) return undefined;
  const version = entry.defaultByVersion && versionOf(entry, platform);
  const exception = version ? entry.defaultByVersion.find(range => includesRelease(range, version)) : undefined;
  return exception?.value ?? defaultOf(entry, platform.target);
}

export const ASP_NET_CORE = 'Microsoft.AspNetCore.App';

/** Shared frameworks ship with the runtime, so the target decides their version. */
export const isSharedFramework = (id: string): boolean => /^Microsoft\.(AspNetCore|WindowsDesktop)\.App\b/i.test(id);

export const usesPackage = ({ packages }: Platform, id: string): boolean => packages.has(id.toLowerCase());

export interface VersionGap {
  readonly kind: 'never' | 'not-yet' | 'no-longer' | 'absent';
  /** What does not read the switch: "net8.0" or "Npgsql 5.0.0". */
  readonly subject: string;
}

export const dependsOnVersion = ({ status, since, until, ranges, absentIn }: Switch): boolean =>
  status === 'unread' || (since ?? until ?? ranges ?? absentIn) !== undefined;

/** Why the platform's version does not read a switch. Undefined if it does, or if that can't be known. */
export function versionGap(entry: Switch, platform: Platform): VersionGap | undefined {
  const { target } = platform;
  if (!dependsOnVersion(entry)) return undefined;
  if (entry.status === 'unread') return { kind: 'never', subject: '.NET' };
  if (entry.package && !isSharedFramework(entry.package)) {
    const version = versionOf(entry, platform);
    return version ? gapAt(entry, version, Infinity, `${entry.package} ${version}`) : undefined;
  }
  // On .NET Framework the installed runtime decides, whatever the target.
  if (target?.runtime !== 'core') return undefined;
  // An app runs on the newest patch of its target, so only major and minor count.
  return gapAt(entry, target.version, 2, target.moniker);
}

function gapAt(entry: Switch, version: string, depth: number, subject: string): VersionGap | undefined {
  if (!includesRelease({ since: entry.since }, version, depth)) return { kind: 'not-yet', subject };
  if (!includesRelease({ until: entry.until }, version, depth)) return { kind: 'no-longer', subject };
  const inRanges = entry.ranges?.some(range => includesRelease(range, version, depth)) ?? true;
  const seenAbsent = entry.absentIn?.some(absent => compareVersions(absent, version, depth) === 0);
  return !inRanges || seenAbsent ? { kind: 'absent', subject } : undefined;
}

/** Who reads a switch: ".NET Framework 4.6.2 and later", "Npgsql 6.0 and later". */
export function describeReaders(entry: Switch): string {
  const owner = entry.package ?? series(entry.runtimes.map(runtime => RUNTIME_NAMES[runtime]));
  const ranges = entry.ranges ?? ((entry.since && entry.since !== '1.0') || entry.until ? [entry] : []);
  const versions = ranges.length > 0 ? ` ${ranges.map(describeRange).join(', ')}` : '';
  return owner + versions + (entry.absentIn ? ` (not ${series(entry.absentIn, 'or')})` : '');
}
