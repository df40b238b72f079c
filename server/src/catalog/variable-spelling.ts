import { lazy } from '../collections/caching';
import type { Catalog } from './catalog';
import { Speller } from './spelling';
import { builtInVariables, COMPLUS, DOTNET, namesOf, variableNamed, type Variable } from './variables';

/** The variable that a name stands for, or was meant to. */
export interface VariableMatch {
  readonly variable: Variable;
  /** The spelling that .NET reads, with the prefix that was written if that works. */
  readonly name: string;
  /** A `misprint` can mean only this variable; a `typo` is merely close to it. */
  readonly kind: 'exact' | 'case' | 'misprint' | 'typo';
}

const PREFIX = /^(DOTNET|COMPlus)_/i;
/** What people write in place of the prefix. Without any, a name may well be a script's own. */
const WRONG_PREFIX = /^(ASPNETCORE_|(?=System(\.|__)))/i;
/** The runtime has dozens of these, a letter apart: EnableAVX, EnableAPX. */
const INSTRUCTION_SET = /^Enable[A-Z\d_]+$/;

/** Letters and digits alone, since people guess at the case and at the separators. */
const skeletonOf = (name: string): string => name.replace(/[^a-z\d]/gi, '').toLowerCase();
const withoutPrefix = (name: string): string => name.replace(PREFIX, '');

/** No rule turns a switch's name or its MSBuild property into a variable, but people expect one. */
const bySkeleton = lazy(() => {
  const guessesAt = ({ entry, hasKey, misprints = [] }: Variable) =>
    hasKey ? [entry.name, entry.msbuild ?? entry.name, ...misprints] : misprints;
  const keyed = (spellingsOf: (variable: Variable) => readonly string[]) =>
    builtInVariables().flatMap(each => spellingsOf(each).map(name => [skeletonOf(withoutPrefix(name)), each] as const));
  return new Map([...keyed(guessesAt), ...keyed(({ name }) => [name])]);
});

const byMisprint = lazy(
  () => new Map(builtInVariables().flatMap(each => each.misprints?.map(name => [name, each]) ?? [])),
);

const speller = lazy(
  () => new Speller(builtInVariables().flatMap(({ name, entry }) => (entry.status ? [] : withoutPrefix(name)))),
);

/** Undefined for any name that is not ours: an app may read whatever `DOTNET_` variable it likes. */
export function matchVariable(catalog: Catalog, name: string): VariableMatch | undefined {
  const exact = variableNamed(catalog, name);
  if (exact) return { variable: exact, name, kind: 'exact' };

  const hasPrefix = PREFIX.test(name);
  const rest = name.replace(hasPrefix ? PREFIX : WRONG_PREFIX, '');
  const meant = hasPrefix || WRONG_PREFIX.test(name) ? bySkeleton().get(skeletonOf(rest)) : byMisprint().get(name);
  const [nearest] = hasPrefix && !meant && !INSTRUCTION_SET.test(rest) ? speller().correctionsFor(rest) : [];
  const variable = nearest ? variableNamed(catalog, DOTNET + nearest) : meant;
  if (!variable) return undefined;

  const [usual = variable.name, withComPlus = usual] = namesOf(variable);
  const spelled = name.toLowerCase().startsWith(COMPLUS.toLowerCase()) ? withComPlus : usual;
  const isCase = spelled.toLowerCase() === name.toLowerCase();
  return { variable, name: spelled, kind: isCase ? 'case' : meant ? 'misprint' : 'typo' };
}
