import type { FileContext } from '../effective/context';
import type { SwitchDocument } from '../model/document';
import type { Mention } from '../model/setting';
import { isSourcePath } from '../source/languages';
import type { SwitchUse } from '../source/model';
import type { Location } from '../text/span';
import { sectionPathsOf } from '../workspace/config-files';
import type { Workspace } from '../workspace/workspace';
import { mentionAt, variableAt } from './mentions';

export interface Occurrence extends Location {
  readonly name: string;
  readonly isDeclaration: boolean;
}

const distinct = <Item extends Location>(locations: readonly Item[]): Item[] => [
  ...new Map(locations.map(location => [`${location.span.start} ${location.path}`, location])).values(),
];

/** The files other than source code that can name a switch, with the one at hand even if a walk would skip it. */
export function configurationDocuments(workspace: Workspace, current?: SwitchDocument): SwitchDocument[] {
  const paths = [...workspace.allFiles(), ...(current ? [current.path] : [])].filter(path => !isSourcePath(path));
  const documents = [...paths, ...sectionPathsOf(workspace, paths)].flatMap(path =>
    [workspace.document(path) ?? [], workspace.configurationFor(path).documents].flat(),
  );
  return [...new Set(documents)];
}

export const namesSwitch = ({ name, syntax }: Mention, wanted: string): boolean =>
  name === wanted || (syntax.namesIgnoreCase === true && name.toLowerCase() === wanted.toLowerCase());

function inDocument(
  { path, settings, declarations = [] }: SwitchDocument,
  wanted: (mention: Mention) => boolean,
): Occurrence[] {
  const at =
    (isDeclaration: boolean) =>
    ({ name, nameSpan }: Mention) => ({ name, path, span: nameSpan, isDeclaration });
  return [...declarations.filter(wanted).map(at(true)), ...settings.filter(wanted).map(at(false))];
}

/** The environment variables that set a switch, under either prefix. */
const inVariables = ({ path, variables }: SwitchDocument, name: string): Occurrence[] =>
  (variables?.settings ?? [])
    .filter(({ match }) => match.variable.entry.name === name && (match.kind === 'exact' || match.kind === 'case'))
    .map(({ nameSpan }) => ({ name, path, span: nameSpan, isDeclaration: false }));

/** The call, and the constant that spells the name for it. */
const inCode = ({ name, access, path, span, literal }: SwitchUse): Occurrence[] =>
  [{ path, span }, ...(literal ? [literal] : [])].map(location => ({
    ...location,
    name,
    isDeclaration: access === 'read',
  }));

function nameAt(context: FileContext, offset: number): string | undefined {
  const mention = mentionAt(context.document, offset);
  if (!mention) return variableAt(context.document, offset)?.match.variable.entry.name;
  return context.entryOf(mention)?.name ?? mention.name;
}

/** One place, so that the editor goes straight there: where code spells the name that it reads, or else the team's entry. */
export function definitions(context: FileContext, offset: number): Location[] {
  const { workspace, document } = context;
  const name = nameAt(context, offset);
  if (name === undefined) return [];
  const reads = workspace.code.readsOf(name);
  const read = reads.find(({ documentation }) => documentation) ?? reads[0];
  if (read) return [read.literal ?? { path: read.path, span: read.span }];
  const declared = workspace
    .configurationFor(document.path)
    .documents.flatMap(file => inDocument(file, mention => mention.name === name));
  return declared.slice(0, 1);
}

export function references(context: FileContext, offset: number): Occurrence[] {
  const { workspace, document } = context;
  const name = nameAt(context, offset);
  if (name === undefined) return [];
  const inFiles = configurationDocuments(workspace, document).flatMap(file => [
    ...inDocument(file, mention => namesSwitch(mention, name)),
    ...inVariables(file, name),
  ]);
  return distinct([...workspace.code.uses.filter(use => use.name === name).flatMap(inCode), ...inFiles]);
}

/** Every place that declares or sets a switch whose name holds the query's characters in order. */
export function workspaceSymbols(workspace: Workspace, query: string): Occurrence[] {
  const matches = ({ name }: { name: string }) =>
    name.trim() !== '' && isSubsequence(query.toLowerCase(), name.toLowerCase());
  const inFiles = configurationDocuments(workspace).flatMap(file => inDocument(file, matches));
  return distinct([...workspace.code.uses.filter(matches).flatMap(use => inCode(use).slice(0, 1)), ...inFiles]);
}

function isSubsequence(query: string, text: string): boolean {
  let from = 0;
  for (const character of query) {
    from = text.indexOf(character, from) + 1;
    if (from === 0) return false;
  }
  return true;
}
