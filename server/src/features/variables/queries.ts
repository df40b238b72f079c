import { builtInCatalog } from '../../catalog/built-in';
import type { Catalog } from '../../catalog/catalog';
import type { Switch } from '../../catalog/entry';
import { isHex } from '../../catalog/variable-reading';
import { matchVariable } from '../../catalog/variable-spelling';
import { builtInVariables, COMPLUS, DOTNET, variableNamed, variablesOf } from '../../catalog/variables';
import { code, type Paragraph } from '../../wording/prose';
import { describeVariable, variableTitle } from './description';

/** Adds the variables that set no switch to a search's results: first if the query is their name or keyword, or else last. */
export function withKeylessVariables(found: readonly Switch[], query: string): Switch[] {
  const words = query.toLowerCase().split(/\s+/).filter(Boolean);
  const holdsWords = (text: string) => words.length > 0 && words.every(word => text.toLowerCase().includes(word));
  const entries = builtInVariables().flatMap(({ hasKey, entry }) => (hasKey || entry.status ? [] : [entry]));
  const asksForVariable = /^(DOTNET|COMPlus)_/i.test(query);
  const isNamed = (name: string) => asksForVariable && holdsWords(`${name} ${name.replace(DOTNET, COMPLUS)}`);
  const isKeyword = (keyword: string) => keyword.toLowerCase() === words.join(' ');
  const first = entries.filter(({ name, keywords = [] }) => isNamed(name) || keywords.some(isKeyword));
  const last = entries.filter(({ name, description, keywords = [] }) =>
    holdsWords([name, description, ...keywords].join(' ')),
  );
  return [...new Set([...first, ...found, ...last])];
}

/** The variables that set a listed switch, or the variable that is itself listed. */
export function listedVariables(entry: Switch): { name: string; hex: boolean }[] {
  const itself = variableNamed(builtInCatalog(), entry.name);
  const variables = itself ? [itself] : variablesOf(builtInCatalog(), entry);
  return variables.map(variable => ({ name: variable.name, hex: isHex(variable) }));
}

/** By its name, or an evident misspelling of that. The first paragraph is the title. */
export function explainVariable(catalog: Catalog, name: string): Paragraph[] | undefined {
  const match = matchVariable(catalog, name) ?? matchVariable(catalog, DOTNET + name);
  if (!match) return undefined;
  const isMistaken = match.name !== name && match.name !== DOTNET + name;
  const correction = isMistaken ? [[code(name), ' is not its name. Write ', code(match.name), '.']] : [];
  return [variableTitle(match.variable), ...correction, ...describeVariable(match.variable)];
}
