import { extname, isAbsolute, relative } from 'pathe';
import { childPath, fileNameOf, folderOf, foldersUpFrom, resolvePath } from '../files/paths';
import { parseTarget } from '../runtime/target';
import { compareVersions } from '../runtime/version';
import { sameIgnoringCase } from '../text/characters';
import { OPERATING_SYSTEM, type Scope } from './scope';
import { callMethod, type Result } from './string-methods';
import { ifKnown, not, type Truth } from './unknown';

/** The arguments are known and unescaped. */
type StaticFunction = (args: readonly string[], scope: Scope) => Result;

export const IDENTIFIERS = { framework: '.NETFramework', core: '.NETCoreApp' };
const STANDARD = '.NETStandard';

/** The properties that the SDK infers from a moniker. */
export function partsOf(moniker: string): { identifier: string; version: string; platform: string } | undefined {
  const target = parseTarget(moniker);
  if (target) {
    return { identifier: IDENTIFIERS[target.runtime], version: target.version, platform: target.platform ?? '' };
  }
  const version = /^netstandard(\d\.\d)$/i.exec(moniker.trim())?.[1];
  return version === undefined ? undefined : { identifier: STANDARD, version, platform: '' };
}

function isCompatible([moniker = '', other = '']: readonly string[]): Truth {
  const [target, candidate] = [partsOf(moniker), partsOf(other)];
  if (!target || !candidate) return undefined;
  // Which release implements which .NET Standard, and the versions of platforms, are NuGet's knowledge.
  if (target.identifier !== candidate.identifier) return candidate.identifier === STANDARD ? undefined : false;
  if (compareVersions(target.version, candidate.version) < 0) return false;
  if (candidate.platform === '') return true;
  return candidate.platform === target.platform && (other.toLowerCase().endsWith(candidate.platform) || undefined);
}

const versionTest =
  (holds: (order: number) => boolean): StaticFunction =>
  args => {
    const [a, b] = args.map(version => /^v?(\d+(\.\d+)*)([-+].*)?$/i.exec(version.trim())?.[1]);
    return a && b ? holds(compareVersions(a, b)) : undefined;
  };

const arithmetic =
  (compute: (a: number, b: number) => number): StaticFunction =>
  ([a = '', b = '']) =>
    /^-?\d{1,7}$/.test(a) && /^-?\d{1,7}$/.test(b) ? compute(Number(a), Number(b)) : undefined;

function isSystem(name: string, scope: Scope): Truth {
  const system = ifKnown(scope.property(OPERATING_SYSTEM));
  return system === undefined ? undefined : sameIgnoringCase(system, name);
}

/** An absolute path as the system that builds would spell it, which projects use to tell systems apart. */
export function asSpelledOnSystem(path: string, scope: Scope): string | undefined {
  const isWindows = isSystem('Windows', scope);
  if (isWindows === undefined) return undefined;
  return isWindows ? path.replace(/^\/(?!\/)/, 'C:/').replaceAll('/', '\\') : path.replace(/^[a-z]:/i, '');
}

const slashed = (path: string): string => path.replaceAll('\\', '/');
const withSlash = (path: string): string => path && childPath(slashed(path), '');
const nameOf = (path: string): string => fileNameOf(slashed(path));

const combine = (parts: readonly string[]): string =>
  parts.reduce((path, part) => (isAbsolute(part) ? part : part === '' ? path : withSlash(path) + part), '');

function fullPath(parts: readonly string[], { projectFolder }: Scope): string {
  const written = combine(parts);
  const path = resolvePath(projectFolder, written);
  return /[\\/]$/.test(written) ? withSlash(path) : path;
}

/** The nearest folder, from `start` upwards, that holds a relative path. */
function findAbove({ folders, projectFolder }: Scope, start: string, name: string): string {
  const candidates = foldersUpFrom(resolvePath(projectFolder, start));
  return candidates.find(folder => folders.locate(resolvePath(folder, name))) ?? '';
}

function pathOfFileAbove([name = '', start]: readonly string[], scope: Scope): string {
  const folder = findAbove(scope, start ?? folderOf(scope.file), name);
  return folder && childPath(folder, name);
}

const CLASSES: Readonly<Record<string, Readonly<Record<string, StaticFunction>>>> = {
  MSBuild: {
    Add: arithmetic((a, b) => a + b),
    Subtract: arithmetic((a, b) => a - b),
    Multiply: arithmetic((a, b) => a * b),
    Escape: ([text]) => text,
    Unescape: ([text]) => text,
    ValueOrDefault: ([value, fallback]) => (value === '' ? fallback : value),
    VersionEquals: versionTest(order => order === 0),
    VersionNotEquals: versionTest(order => order !== 0),
    VersionGreaterThan: versionTest(order => order > 0),
    VersionGreaterThanOrEquals: versionTest(order => order >= 0),
    VersionLessThan: versionTest(order => order < 0),
    VersionLessThanOrEquals: versionTest(order => order <= 0),
    GetTargetFrameworkIdentifier: ([moniker = '']) => partsOf(moniker)?.identifier,
    GetTargetFrameworkVersion: ([moniker = '', digits]) => (digits ? undefined : partsOf(moniker)?.version),
    GetTargetPlatformIdentifier: ([moniker = '']) => (moniker === '' ? '' : partsOf(moniker)?.platform),
    IsTargetFrameworkCompatible: isCompatible,
    IsOSPlatform: ([name = ''], scope) => isSystem(name, scope),
    IsOSUnixLike: (_, scope) => not(isSystem('Windows', scope)),
    EnsureTrailingSlash: ([path = '']) => withSlash(path),
    NormalizePath: fullPath,
    NormalizeDirectory: (parts, scope) => withSlash(fullPath(parts, scope)),
    MakeRelative: ([folder = '', path = '']) =>
      isAbsolute(folder) && isAbsolute(path) && !/[\\/]$/.test(path) ? relative(folder, path) : undefined,
    GetPathOfFileAbove: pathOfFileAbove,
    GetDirectoryNameOfFileAbove: ([start = '', name = ''], scope) => findAbove(scope, start, name),
  },
  'System.IO.Path': {
    Combine: combine,
    GetFullPath: (parts, scope) => fullPath(parts.toReversed(), scope),
    GetDirectoryName: ([path = '']) => (/[\\/]/.test(path) ? folderOf(slashed(path)) : ''),
    GetFileName: ([path = '']) => nameOf(path),
    GetFileNameWithoutExtension: ([path = '']) => nameOf(path).replace(/\.[^.]*$/, ''),
    GetExtension: ([path = '']) => extname(path),
    IsPathRooted: ([path = '']) => isAbsolute(path),
    DirectorySeparatorChar: (_, scope) => asSpelledOnSystem('/', scope)?.slice(-1),
  },
  'System.String': {
    Copy: ([text]) => text,
    new: ([text, count]) => (count === undefined ? text : undefined),
    Concat: parts => parts.join(''),
    IsNullOrEmpty: ([text]) => text === '',
    IsNullOrWhiteSpace: ([text]) => text?.trim() === '',
    Equals: ([text = '', ...rest]) => callMethod(text, 'Equals', rest),
  },
  'System.OperatingSystem': {
    IsWindows: (_, scope) => isSystem('Windows', scope),
    IsLinux: (_, scope) => isSystem('Linux', scope),
    IsMacOS: (_, scope) => isSystem('OSX', scope),
  },
  'System.Runtime.InteropServices.RuntimeInformation': {
    IsOSPlatform: ([name = ''], scope) => isSystem(name, scope),
  },
  'System.Runtime.InteropServices.OSPlatform': { Windows: () => 'Windows', Linux: () => 'Linux', OSX: () => 'OSX' },
};

const FUNCTIONS = new Map(
  Object.entries(CLASSES).flatMap(([type, members]) =>
    Object.entries(members).map(([name, compute]) => [`${type}::${name}`.toLowerCase(), compute] as const),
  ),
);

export const callFunction = (type: string, name: string, args: readonly string[], scope: Scope): Result =>
  FUNCTIONS.get(`${type}::${name}`.toLowerCase())?.(args, scope);
