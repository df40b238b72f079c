import { folderOf } from '../../files/paths';
import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Environment, VariableSetting } from '../../model/environment';
import { asObject, contentOf, parseJson, valueNamed } from '../../syntax/json/tree';
import type { JsonContainer, JsonMember, JsonNode, JsonTree } from '../../syntax/json/tree';
import { insert, remove } from '../../text/edit';
import { span, type Span } from '../../text/span';
import { quote } from '../../wording/phrases';
import { tooDeep } from '../limits';
import { programNamedIn } from './programs';
import { settingAt, type EnvironmentFile, type FileEnvironments } from './reader';

function stringNamed(node: JsonNode | undefined, name: string): string | undefined {
  const value = valueNamed(node, name);
  return value?.kind === 'string' ? value.text : undefined;
}

function readJson(file: EnvironmentFile, read: (tree: JsonTree) => FileEnvironments): FileEnvironments {
  const tree = parseJson(file.text, 'jsonc');
  if (tree.tooDeepAt !== undefined) return { environments: [], diagnostics: [tooDeep(tree.tooDeepAt)] };
  return { ...read(tree), comments: tree.comments };
}

function settingsIn(file: EnvironmentFile, variables: JsonNode | undefined, statement?: number): VariableSetting[] {
  return (asObject(variables)?.members ?? []).flatMap(({ key, value }) => {
    if (!key || (value?.kind !== 'string' && value?.kind !== 'word')) return [];
    const isBare = value.kind === 'word';
    const text = isBare && value.text === 'null' ? undefined : value.text;
    const place = { statement, scope: variables?.span.start };
    return settingAt(file, contentOf(key), { span: contentOf(value), text, needsQuotes: isBare }, place);
  });
}

/** .vscode/launch.json. */
export const readDebugConfigurations = (file: EnvironmentFile): FileEnvironments =>
  readJson(file, ({ root }) => {
    const list = valueNamed(root, 'configurations');
    const environments = (list?.kind === 'array' ? list.members : []).map(({ value }) => ({
      name: stringNamed(value, 'name'),
      settings: settingsIn(file, valueNamed(value, 'env')),
      program: { name: programNamedIn(stringNamed(value, 'program') ?? stringNamed(value, 'projectPath') ?? '') },
    }));
    return { environments };
  });

/** Properties/launchSettings.json. */
export const readLaunchProfiles = (file: EnvironmentFile): FileEnvironments =>
  readJson(file, tree => {
    const members = asObject(valueNamed(tree.root, 'profiles'))?.members ?? [];
    const first = members.find(({ value }) => stringNamed(value, 'commandName') === 'Project');
    const profiles = members.map(member => readProfile(file, tree, member, member === first));
    return {
      environments: profiles.map(({ environment }) => environment),
      diagnostics: profiles.flatMap(({ diagnostics }) => diagnostics),
    };
  });

const DROPPED = "'dotnet run' drops the whole profile";

function readProfile(
  file: EnvironmentFile,
  tree: JsonTree,
  { key, value, span: whole }: JsonMember,
  isDefault: boolean,
): { environment: Environment; diagnostics: FormatDiagnostic[] } {
  const profile = asObject(value);
  const command = stringNamed(profile, 'commandName') ?? '';
  const variables = asObject(valueNamed(profile, 'environmentVariables'));
  // A comment inside the profile would drop it, so an ignore comment goes above it.
  const own = settingsIn(file, variables, whole.start);
  const isForDotnetRun = /^(Project|Executable)$/.test(command);
  const diagnostics =
    profile && variables && isForDotnetRun && own.length > 0 ? whyDropped(tree, profile, variables, own) : [];
  const refusal = `${DROPPED}, because this value is not a string`;
  const settings = own.map(each =>
    isForDotnetRun && each.value.needsQuotes ? { ...each, value: { ...each.value, refusal } } : each,
  );
  const environment: Environment = {
    name: key?.text,
    settings,
    system: command.startsWith('IIS') ? 'windows' : /^(Docker|WSL)/.test(command) ? 'unix' : undefined,
    program: command === 'Executable' ? undefined : { folder: folderOf(folderOf(file.path)) },
    isDefault,
    isDropped: diagnostics.length > 0 || settings.some(({ value }) => value.refusal),
  };
  return { environment, diagnostics };
}

/** The SDK takes comments and trailing commas around the profiles, but reads the chosen one as strict JSON. */
function whyDropped(
  { comments }: JsonTree,
  profile: JsonContainer,
  variables: JsonContainer,
  own: readonly VariableSetting[],
): FormatDiagnostic[] {
  const isInProfile = ({ start }: Span) => profile.span.start < start && start < profile.span.end;
  const ownValues = new Set(own.map(({ value }) => value.span.start));
  return [
    // Only the comment's mark is reported, since what is commented out may be a secret.
    ...comments.filter(isInProfile).map(({ start }): FormatDiagnostic => ({
      rule: 'syntax-error',
      span: span(start, start + 2),
      message: `${DROPPED}, because it holds a comment. Move the comment above the profile.`,
    })),
    ...[variables, profile].flatMap(trailingComma),
    ...variables.members.flatMap(member => (ownValues.has(member.value?.span.start ?? -1) ? [] : bareValue(member))),
  ];
}

function trailingComma({ members }: JsonContainer): FormatDiagnostic[] {
  const comma = members.at(-1)?.comma;
  if (comma === undefined) return [];
  const at = span(comma, comma + 1);
  return [
    {
      rule: 'syntax-error',
      span: at,
      message: `${DROPPED}, because of this trailing comma.`,
      fixes: () => [{ title: 'Remove the comma', edits: [remove(at)], preferred: true }],
    },
  ];
}

function bareValue({ key, value }: JsonMember): FormatDiagnostic[] {
  if (!key || value?.kind !== 'word' || value.text === 'null') return [];
  const edits = [insert(value.span.start, '"'), insert(value.span.end, '"')];
  return [
    {
      rule: 'syntax-error',
      span: contentOf(key),
      message: `${DROPPED}, because the value of ${quote(key.text)} is not a string. Put it in quotes.`,
      fixes: () => [{ title: 'Add quotes', edits, preferred: true }],
    },
  ];
}
