import type { Catalog } from '../../catalog/catalog';
import { matchVariable } from '../../catalog/variable-spelling';
import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Environment, VariableSetting, VariableValue } from '../../model/environment';
import { hasPlaceholder } from '../../runtime/intent';
import { slice, type Span } from '../../text/span';

export interface EnvironmentFile {
  readonly path: string;
  readonly text: string;
  readonly catalog: Catalog;
}

/** What a reader finds in a file. Syntax errors are left to the file's own tools. */
export interface FileEnvironments {
  readonly environments: readonly Environment[];
  readonly diagnostics?: readonly FormatDiagnostic[];
  /** By default, the lines that begin with the format's comment mark. */
  readonly comments?: readonly Span[];
}

/** No parser is loaded for a file that fails this test. */
export const mentionsVariables = (text: string): boolean => /DOTNET_|COMPlus_/i.test(text);

const POSSIBLE_NAME = /\b(?:(?:DOTNET|COMPlus|ASPNETCORE|CORECLR)_|System(?:\.|__))[\w.]*/gi;

/** Most files that mention a variable mention only others' ones, such as DOTNET_NOLOGO, and need no parsing to check. */
export function namesKnownVariable({ text, catalog }: EnvironmentFile): boolean {
  return [...new Set(text.match(POSSIBLE_NAME))].some(name => matchVariable(catalog, name));
}

/** What a tool or a shell fills in later. */
const isExpression = (text: string): boolean => /[$`]|\{[{%]|^!\w+!$|%~?\d/.test(text) || hasPlaceholder(text);

/** Where a format takes the rest of a line as the value, that may hold another variable's secret. */
const holdsAssignment = (text: string): boolean => /\s[\w.]+=/.test(text);

/** A list of one setting, or an empty one if the variable is not ours. */
export function settingAt(
  { path, text, catalog }: EnvironmentFile,
  nameSpan: Span,
  value: VariableValue,
  { statement = nameSpan.start, scope }: Partial<Pick<VariableSetting, 'statement' | 'scope'>> = {},
): VariableSetting[] {
  const name = slice(text, nameSpan);
  const match = matchVariable(catalog, name);
  if (!match) return [];
  const isKnown = value.text !== undefined && !isExpression(value.text) && !holdsAssignment(value.text);
  return [{ path, name, match, nameSpan, value: isKnown ? value : { ...value, text: undefined }, statement, scope }];
}

/** The last setting of each name. It keeps inherited lists short, however often they are merged. */
export function lastOfEach(settings: readonly VariableSetting[]): VariableSetting[] {
  const last = new Map(settings.map(setting => [setting.name, setting]));
  return [...new Set(settings)].filter(setting => last.get(setting.name) === setting);
}
