import { LIMITS } from '../files/limits';
import { fileNameOf, folderOf } from '../files/paths';
import { unescapeMsbuild } from '../formats/msbuild/syntax';
import { asSpelledOnSystem, callFunction } from './functions';
import type { Scope } from './scope';
import { callMethod, type Result } from './string-methods';
import { isKnown, UNKNOWN } from './unknown';

/** More than any function takes. It bounds what one call can join. */
const MOST_ARGUMENTS = 32;
const OWN_PATH = /^MSBuild(Project|ThisFile)(FullPath|Directory)$/i;
/** A search for a separator or a drive's colon, with nothing but a change of case before it. */
const ASKS_FOR_SPELLING = /^\w+(\.To\w+\(\))?\.(Contains|StartsWith|EndsWith|(Last)?IndexOf)\([^)]*[\\/:]/i;
const QUOTES = `'"\``;

/** Text that stands for itself, such as a path or what a function returned. */
export const escaped = (text: string): string =>
  text.replace(/[%*?@$();']/g, character => `%${character.charCodeAt(0).toString(16)}`);

/** Replaces each `$(…)` by its value. Item lists, most metadata and functions that we don't have are unknown. */
export function expand(text: string, scope: Scope, depth = 0): string {
  if (!text.includes('(')) return text;
  let result = '';
  let copied = 0;
  const opening = /[$@%]\(/g;
  for (let match = opening.exec(text); match; match = opening.exec(text)) {
    const end = closingOf(text, opening.lastIndex);
    const content = text.slice(opening.lastIndex, end).trim();
    result += text.slice(copied, match.index);
    if (match[0] === '$(' && depth < LIMITS.importDepth) result += evaluate(content, scope, depth);
    else result += (match[0] === '%(' && /^(\w+\.)?identity$/i.test(content) ? scope.identity : undefined) ?? UNKNOWN;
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
    else offset = endOfQuote(text, offset);
  }
  return text.length;
}

/** The offset of the closing quote if one opens here, and otherwise the same offset. */
function endOfQuote(text: string, offset: number): number {
  const character = text.charAt(offset);
  return QUOTES.includes(character) ? Math.max(offset, text.indexOf(character, offset + 1)) : offset;
}

/** A property or a static function, and the calls chained to it. */
function evaluate(expression: string, scope: Scope, depth: number): string {
  const [head, type, name] = /^(?:\[([\w.]+)\]::)?([\w-]+)/.exec(expression) ?? [];
  if (head === undefined || name === undefined) return UNKNOWN;
  const property = type ? '' : (fileProperty(name, scope.file) ?? scope.property(name));
  if (!isKnown(property) || (!type && head === expression)) return head === expression ? property : UNKNOWN;

  let offset = head.length;
  const withArguments = (call: (args: readonly string[]) => Result): Result => {
    if (expression[offset] !== '(') return call([]);
    const end = closingOf(expression, offset + 1);
    const written = splitArguments(expression.slice(offset + 1, end));
    offset = end + 1;
    if (written.length > MOST_ARGUMENTS) return undefined;
    const args = written.map(text => expand(text, scope, depth + 1));
    return args.every(isKnown) ? call(args.map(unescapeMsbuild)) : undefined;
  };

  let result = type ? withArguments(args => callFunction(type, name, args, scope)) : unescapeMsbuild(property);
  if (typeof result === 'string' && OWN_PATH.test(name) && ASKS_FOR_SPELLING.test(expression)) {
    result = asSpelledOnSystem(result, scope);
  }
  if (typeof result === 'string' && offset === expression.length && /^unescape$/i.test(name)) return result;
  while (offset < expression.length && result !== undefined) {
    const [step, method, index] = /^\s*(?:\.(\w+)|\[(\d+)\])/.exec(expression.slice(offset)) ?? [];
    if (step === undefined) return UNKNOWN;
    offset += step.length;
    const receiver: Result = result;
    if (typeof receiver === 'object') result = method ? undefined : receiver[Number(index)];
    else result = method && withArguments(args => callMethod(textOf(receiver), method, args));
  }
  if (result === undefined) return UNKNOWN;
  return typeof result === 'object' ? result.map(escaped).join(';') : escaped(textOf(result));
}

const textOf = (value: string | number | boolean): string =>
  typeof value === 'boolean' ? (value ? 'True' : 'False') : String(value);

function splitArguments(list: string): string[] {
  if (list.trim() === '') return [];
  const parts: string[] = [];
  let start = 0;
  for (let offset = 0; offset <= list.length; offset++) {
    if (offset === list.length || list[offset] === ',') {
      parts.push(list.slice(start, offset));
      start = offset + 1;
    } else offset = list[offset] === '(' ? closingOf(list, offset + 1) : endOfQuote(list, offset);
  }
  return parts.map(part => part.trim().replace(/^(['"`])([^]*)\1$/, '$2'));
}

function fileProperty(name: string, file: string): string | undefined {
  switch (name.toLowerCase()) {
    case 'msbuildthisfiledirectory':
      return escaped(`${folderOf(file)}/`);
    case 'msbuildthisfile':
      return escaped(fileNameOf(file));
    case 'msbuildthisfilename':
      return escaped(fileNameOf(file).replace(/\.[^.]*$/, ''));
    case 'msbuildthisfilefullpath':
      return escaped(file);
    default:
      return undefined;
  }
}
