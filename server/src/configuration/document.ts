import type { Switch } from '../catalog/entry';
import type { FormatDiagnostic } from '../model/diagnostic';
import type { SwitchDocument } from '../model/document';
import type { Mention, SettingSyntax } from '../model/setting';
import { appendMembers, escapeJson, jsonComments } from '../syntax/json/editing';
import { asObject, contentOf, membersNamed, valueNamed, parseJson, type JsonTree } from '../syntax/json/tree';
import { insert, type Edit } from '../text/edit';

const DECLARATION: SettingSyntax = {
  label: 'the configuration',
  origin: 'config',
  writeName: escapeJson,
  writeValue: String,
};

/** A configuration or catalog file as a document, so that it can be checked and its names found. */
export function configurationDocument(
  path: string,
  tree: JsonTree,
  diagnostics: readonly FormatDiagnostic[],
): SwitchDocument {
  return {
    path,
    text: tree.text,
    kind: 'configuration',
    settings: [],
    declarations: declarationsOf(tree),
    diagnostics: () => diagnostics,
    ...jsonComments(tree),
    completionContextAt: () => undefined,
  };
}

function declarationsOf({ root }: JsonTree): Mention[] {
  const list = membersNamed(root, 'switches')[0]?.value;
  return (list?.kind === 'array' ? list.members : []).flatMap(({ value }) => {
    const name = membersNamed(value, 'name')[0]?.value;
    return name?.kind === 'string' ? [{ name: name.text, nameSpan: contentOf(name), syntax: DECLARATION }] : [];
  });
}

/** Adds an entry to a configuration's text, which may be empty. Undefined if the text is broken. */
export function declareSwitch(text: string, { name, type }: Pick<Switch, 'name' | 'type'>): Edit[] | undefined {
  const entry = `{ "name": "${escapeJson(name)}"${type === 'boolean' ? '' : `, "type": "${type}"`} }`;
  if (text.trim() === '') return [insert(0, `{\n  "switches": [\n    ${entry}\n  ]\n}\n`)];
  const tree = parseJson(text, 'jsonc');
  const root = asObject(tree.root);
  const list = valueNamed(root, 'switches');
  if (tree.syntaxError || !root || (list && list.kind !== 'array')) return undefined;
  return list?.kind === 'array'
    ? appendMembers(text, list, [[entry]])
    : appendMembers(text, root, [['"switches": [', `\t${entry}`, ']']]);
}
