import { join } from 'pathe';
import type { Folders } from '../files/folders';
import { LIMITS } from '../files/limits';
import { fileNameOf, folderOf, resolvePath } from '../files/paths';
import { parseTarget } from '../runtime/target';
import { compareVersions } from '../runtime/version';
import { isKnown, UNKNOWN } from './unknown';

/** What an expression can see. */
export interface Scope {
  /** The file that the expression stands in. */
  readonly file: string;
  readonly folders: Folders;
  property(name: string): string;
}

type PropertyFunction = (args: readonly string[], scope: Scope) => string | boolean | undefined;

const versionTest =
  (holds: (order: number) => boolean): PropertyFunction =>
  args => {
    const [a, b] = args.map(version => /^v?(\d+(\.\d+)*)$/i.exec(version)?.[1]);
    return a && b ? holds(compareVersions(a, b)) : undefined;
  };

export const IDENTIFIERS = { framework: '.NETFramework', core: '.NETCoreApp' };

/** The property functions that projects use to choose by target, and to find a file further up. The receiver comes first. */
const FUNCTIONS = new Map<string, PropertyFunction>([
  ['startswith', ([text, part = '']) => text?.startsWith(part)],
  ['endswith', ([text, part = '']) => text?.endsWith(part)],
  ['contains', ([text, part = '']) => text?.includes(part)],
  ['tolower', ([text]) => text?.toLowerCase()],
  ['tolowerinvariant', ([text]) => text?.toLowerCase()],
  ['valueordefault', ([value, fallback]) => (value === '' ? fallback : value)],
  ['versionequals', versionTest(order => order === 0)],
  ['versiongreaterthan', versionTest(order => order > 0)],
  ['versiongreaterthanorequals', versionTest(order => order >= 0)],
  ['versionlessthan', versionTest(order => order < 0)],
  ['versionlessthanorequals', versionTest(order => order <= 0)],
  ['gettargetframeworkversion', ([moniker = '']) => parseTarget(moniker)?.version],
  [
    'gettargetframeworkidentifier',
    ([moniker = '']) => {
      const target = parseTarget(moniker);
      return target && IDENTIFIERS[target.runtime];
    },
  ],
  [
    'istargetframeworkcompatible',
    args => {
      const [target, candidate] = args.map(parseTarget);
      if (!target || !candidate || candidate.platform) return undefined;
      return target.runtime === candidate.runtime && compareVersions(target.version, candidate.version) >= 0;
    },
  ],
  ['getpathoffileabove', ([name = '', start = '.'], scope) => findAbove(scope, start, name) ?? ''],
  ['getdirectorynameoffileabove', ([start = '', name = ''], scope) => folderOf(findAbove(scope, start, name) ?? '')],
  ['normalizepath', parts => join(...parts)],
]);

const findAbove = ({ folders, file }: Scope, start: string, name: string) =>
  folders.findUp(resolvePath(folderOf(file), start), name);

/** Replaces each `$(…)` by its value. Item lists, metadata and functions not listed above are unknown. */
export function expand(text: string, scope: Scope, depth = 0): string {
  let result = '';
  let copied = 0;
  const opening = /[$@%]\(/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const end = closingOf(text, opening.lastIndex);
    const isProperty = match[0] === '$(' && depth < LIMITS.importDepth;
    result +=
      text.slice(copied, match.index) +
      (isProperty ? evaluate(text.slice(opening.lastIndex, end), scope, depth) : UNKNOWN);
    copied = opening.lastIndex = end + 1;
    if (result.length > LIMITS.propertyLength) return UNKNOWN;
  }
  return result + text.slice(copied);
}

/** The offset of the `)` that closes a parenthesis whose content begins at `start`. */
export function closingOf(text: string, start: number): number {
  let open = 1;
  for (let offset = start; offset < text.length; offset++) {
    if (text[offset] === '(') open++;
    else if (text[offset] === ')' && --open === 0) return offset;
  }
  return text.length;
}

function evaluate(expression: string, scope: Scope, depth: number): string {
  if (/^[\w-]+$/.test(expression)) return fileProperty(expression, scope.file) ?? scope.property(expression);
  const [head, receiver, name = ''] = /^(?:\[MSBuild\]::|([\w-]+)\.)(\w+)\(/i.exec(expression) ?? [];
  if (!head || closingOf(expression, head.length) !== expression.length - 1) return UNKNOWN;
  const written = splitArguments(expression.slice(head.length, -1));
  const args = [...(receiver ? [`$(${receiver})`] : []), ...written].map(argument =>
    expand(argument, scope, depth + 1),
  );
  return String((args.every(isKnown) ? FUNCTIONS.get(name.toLowerCase())?.(args, scope) : undefined) ?? UNKNOWN);
}

function splitArguments(list: string): string[] {
  const parts = [''];
  for (let offset = 0; offset < list.length; offset++) {
    const end = list[offset] === '(' ? closingOf(list, offset + 1) : offset;
    if (list[offset] === ',') parts.push('');
    else parts.push((parts.pop() ?? '') + list.slice(offset, end + 1));
    offset = end;
  }
  return list.trim() === '' ? [] : parts.map(part => part.trim().replace(/^(['"`])([^]*)\1$/, '$2'));
}

function fileProperty(name: string, file: string): string | undefined {
  switch (name.toLowerCase()) {
    case 'msbuildthisfiledirectory':
      return `${folderOf(file)}/`;
    case 'msbuildthisfile':
      return fileNameOf(file);
    case 'msbuildthisfilefullpath':
      return file;
    default:
      return undefined;
  }
}
