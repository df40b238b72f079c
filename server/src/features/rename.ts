import { groupBy } from '../collections/grouping';
import type { FileContext } from '../effective/context';
import { fileNameOf } from '../files/paths';
import { guardChanges } from '../fixes/guard';
import { Refusal } from '../fixes/refusal';
import type { SwitchDocument } from '../model/document';
import type { Mention } from '../model/setting';
import { sameIgnoringCase } from '../text/characters';
import { replace, type FileChange } from '../text/edit';
import type { Location } from '../text/span';
import { printable, quote } from '../wording/phrases';
import { mentionAt } from './mentions';
import { configurationDocuments, namesSwitch } from './navigation';

/** These need no escaping in any string of any language, and separate nothing in any format. */
const SAFE_NAME = /^[\p{L}\p{N}_][\p{L}\p{N}_.:+/-]*$/u;

/** The switch at the offset, if there is one. Throws a refusal if it can't be renamed. */
export function renamable(context: FileContext, offset: number): Mention | undefined {
  const { workspace, document } = context;
  const mention = mentionAt(document, offset);
  if (!mention) return undefined;
  const entry = context.entryOf(mention);
  if (!entry)
    throw new Refusal(
      `${quote(mention.name)} is not declared in this workspace, so whatever reads it would keep the old name.`,
    );

  const { name } = entry;
  const [configuration] = workspace.configurationFor(document.path).documents;
  const isOwn =
    workspace.code.readsOf(name).length > 0 || configuration?.declarations?.some(declared => declared.name === name);
  if (entry.source === 'built-in' || !isOwn)
    throw new Refusal(`${quote(name)} is a catalog name. ${entry.component} reads it under this name only.`);
  const computed = workspace.code.uses.find(use => use.name === name && !use.literal);
  if (computed)
    throw new Refusal(
      `${quote(name)} is built from parts in ${fileNameOf(computed.path)}, so it can't be renamed safely.`,
    );
  return { ...mention, name };
}

export function rename(context: FileContext, offset: number, newName: string): FileChange[] | undefined {
  const { workspace, document, catalog } = context;
  const name = renamable(context, offset)?.name;
  if (name === undefined) return undefined;
  if (!SAFE_NAME.test(newName))
    throw new Refusal(`${quote(newName)} would not work in every format. Use letters, digits and . _ - : + /`);
  if (newName !== name && catalog.find(newName))
    throw new Refusal(`There is a switch named ${quote(newName)} already.`);

  const files = configurationDocuments(workspace, document);
  const inOtherCase = sameIgnoringCase(name, newName);
  const [taken] = [
    ...workspace.code.uses.filter(use => use.name === newName),
    ...files.flatMap(file => placesOf(newName, file)),
  ];
  if (taken && !inOtherCase)
    throw new Refusal(
      `${printable(fileNameOf(taken.path))} already names ${quote(newName)}, and would act on this switch.`,
    );

  const inCode = workspace.code.uses.flatMap(use => (use.name === name && use.literal ? [use.literal] : []));
  const inFiles = files.flatMap(file => placesOf(name, file));
  const changes = [...groupBy([...inCode, ...inFiles], location => location.path)].map(([path, locations]) => ({
    path,
    edits: [...new Map(locations.map(({ span }) => [span.start, replace(span, newName)])).values()],
  }));
  guardChanges(workspace, changes, { names: new Set(), renames: { from: name, to: newName } });
  return changes;
}

/** Also where the switch is removed or updated, and where a later entry takes it back. */
function placesOf(name: string, document: SwitchDocument): Location[] {
  const { path, settings, declarations = [] } = document;
  const mentions = [...settings, ...declarations].filter(mention => namesSwitch(mention, name) && !mention.indirect);
  // MSBuild and appSettings ignore letter case when they look for an entry.
  const keys = document.keys?.().filter(key => (key.selects ? sameIgnoringCase(key.name, name) : key.name === name));
  return [...mentions, ...(keys ?? [])].map(({ nameSpan }) => ({ path, span: nameSpan }));
}
