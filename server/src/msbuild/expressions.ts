import { LIMITS } from '../files/limits';
import { fileNameOf, folderOf } from '../files/paths';
import { unescapeMsbuild } from '../formats/msbuild/syntax';
import { parseExpression, type Reference } from './expression-syntax';
import { asSpelledOnSystem, callFunction } from './functions';
import { keyOf } from './properties';
import type { Scope } from './scope';
import { callMethod, type Result } from './string-methods';
import { isKnown, UNKNOWN } from './unknown';

/** More than any function takes. It bounds what one call can join. */
const MOST_ARGUMENTS = 32;
const OWN_PATH = /^MSBuild(Project|ThisFile)(FullPath|Directory)$/i;
/** A search for a separator or a drive's colon, with nothing but a change of case before it. */
const ASKS_FOR_SPELLING = /^\w+(\.To\w+\(\))?\.(Contains|StartsWith|EndsWith|(Last)?IndexOf)\([^)]*[\\/:]/i;

const FILE_PROPERTIES = new Map<string, (file: string) => string>([
  ['msbuildthisfiledirectory', file => escaped(`${folderOf(file)}/`)],
  ['msbuildthisfile', file => escaped(fileNameOf(file))],
  ['msbuildthisfilename', file => escaped(fileNameOf(file).replace(/\.[^.]*$/, ''))],
  ['msbuildthisfilefullpath', file => escaped(file)],
]);

/** Text that stands for itself, such as a path or what a function returned. */
export const escaped = (text: string): string =>
  text.replace(/[%*?@$();']/g, character => `%${character.charCodeAt(0).toString(16)}`);

/** Replaces each `$(…)` by its value. Item lists, most metadata and functions that we don't have are unknown. */
export function expand(text: string, scope: Scope, depth = 0): string {
  if (!text.includes('(')) return text;
  let result = '';
  for (const part of parseExpression(text)) {
    if (part.kind === 'text') result += part.text;
    else {
      if (part.kind === 'reference' && depth < LIMITS.importDepth) result += evaluate(part, scope, depth);
      else result += (part.kind === 'identity' ? scope.identity : undefined) ?? UNKNOWN;
      if (result.length > LIMITS.propertyLength) return UNKNOWN;
    }
  }
  return result;
}

function evaluate({ written, type, name, args, steps }: Reference, scope: Scope, depth: number): string {
  const property = type ? '' : (FILE_PROPERTIES.get(keyOf(name))?.(scope.file) ?? scope.property(name));
  if (!type && steps.length === 0) return property;
  if (!isKnown(property)) return UNKNOWN;

  const withValues = (texts: readonly string[], call: (values: readonly string[]) => Result): Result => {
    if (texts.length > MOST_ARGUMENTS) return undefined;
    const values = texts.map(text => expand(text, scope, depth + 1));
    return values.every(isKnown) ? call(values.map(unescapeMsbuild)) : undefined;
  };

  let result = type ? withValues(args, values => callFunction(type, name, values, scope)) : unescapeMsbuild(property);
  if (typeof result === 'string' && OWN_PATH.test(name) && ASKS_FOR_SPELLING.test(written)) {
    result = asSpelledOnSystem(result, scope);
  }
  if (typeof result === 'string' && steps.length === 0 && keyOf(name) === 'unescape') return result;
  for (const step of steps) {
    const receiver: Result = result;
    if (receiver === undefined) break;
    if (typeof receiver === 'object') result = 'index' in step ? receiver[step.index] : undefined;
    else if ('index' in step) result = undefined;
    else result = withValues(step.args, values => callMethod(textOf(receiver), step.method, values));
  }
  if (result === undefined) return UNKNOWN;
  return typeof result === 'object' ? result.map(escaped).join(';') : escaped(textOf(result));
}

const textOf = (value: string | number | boolean): string =>
  typeof value === 'boolean' ? (value ? 'True' : 'False') : String(value);
