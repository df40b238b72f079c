import { cached } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import { appsFor } from '../effective/apps';
import type { FileContext } from '../effective/context';
import { fileNameOf, folderOf, isInside } from '../files/paths';
import { dotnetConfig } from '../formats/dotnet-config';
import { formatFor } from '../formats/index';
import type { SwitchDocument } from '../model/document';
import type { Fix } from '../model/fix';
import type { Key } from '../model/key';
import { applyEdits, replace, type Edit } from '../text/edit';
import { slice, span } from '../text/span';
import { printable, series } from '../wording/phrases';
import { configsAbove, sectionPathsOf } from '../workspace/config-files';
import type { Workspace } from '../workspace/workspace';

export interface KeyInFile extends Key {
  readonly path: string;
}

/** A key of a document that something selects, and all the keys that have to stay like it. */
export interface LinkedKey {
  readonly key: Key;
  readonly group: readonly KeyInFile[];
}

/** The keys of a document that are tied to others by a `Remove`, an `Update` or a transform's locator. */
export function linkedKeysOf(workspace: Workspace, document: SwitchDocument): LinkedKey[] {
  const own = document.keys?.() ?? [];
  if (own.length === 0) return [];
  const identityOf = ({ text }: Key) => text.toLowerCase();
  const wanted = new Set(own.map(identityOf));
  const matchesIn = (file: SwitchDocument): KeyInFile[] =>
    (file.keys?.() ?? []).filter(key => wanted.has(identityOf(key))).map(key => ({ ...key, path: file.path }));

  const near = documentsNear(workspace, document);
  // A shared file that selects a key does so for every project that imports it.
  const selecting = near.filter(file => matchesIn(file).some(key => key.selects));
  const files = new Set(
    selecting.length > 0 ? [...near, ...selecting.flatMap(file => documentsNear(workspace, file))] : [],
  );
  const groups = groupBy([...files].flatMap(matchesIn), identityOf);
  for (const [identity, group] of groups) if (!group.some(key => key.selects)) groups.delete(identity);
  return own.flatMap(key => {
    const group = groups.get(identityOf(key));
    return group ? [{ key, group }] : [];
  });
}

/** The files of the same format that may be read or applied together with this one. */
function documentsNear(workspace: Workspace, document: SwitchDocument): SwitchDocument[] {
  const folder = folderOf(document.path);
  const apps = [...appsFor(workspace, document)];
  const projectFolders = new Set(apps.flatMap(app => app.facts.platform.project ?? []).map(folderOf));
  const isNear = (path: string) => {
    const owner = workspace.projects.projectFolderOf(folderOf(path));
    return owner === undefined ? isInside(folder, path) : projectFolders.has(owner);
  };
  const format = document.kind === 'config-section' ? dotnetConfig : formatFor(fileNameOf(document.path));
  const isAlike = (path: string) => formatFor(fileNameOf(path)) === format;
  const paths = new Set([
    document.path,
    ...configsAbove(workspace, document).map(({ path }) => path),
    ...workspace.folders.filesIn(folder, isAlike),
    ...workspace.allFiles().filter(path => isAlike(path) && isNear(path)),
    ...(document.kind === 'msbuild' ? apps.flatMap(app => [...(app.facts.build?.files ?? [])]) : []),
  ]);
  return [...new Set([...paths, ...sectionPathsOf(workspace, [...paths])])].flatMap(
    path => workspace.document(path) ?? [],
  );
}

const linkedByContext = new WeakMap<FileContext, readonly LinkedKey[]>();

function editsByKey(context: FileContext, { edits }: Fix): Map<LinkedKey | undefined, Edit[]> {
  const linked = cached(linkedByContext, context, () =>
    linkedKeysOf(context.workspace, context.document).sort((a, b) => a.key.span.start - b.key.span.start),
  );
  return groupBy(edits, edit => keyAround(linked, edit));
}

/** The keys that a fix respells, if it does nothing else. Any other such fix of them would repeat it. */
export function respelledBy(context: FileContext, fix: Fix): LinkedKey['group'] | undefined {
  const [link, ...others] = editsByKey(context, fix).keys();
  return others.length === 0 ? link?.group : undefined;
}

/** Where a fix respells a key, it respells the keys that are tied to it too. */
export function withLinkedKeys(context: FileContext, fix: Fix): Fix {
  const { document } = context;
  const touched = editsByKey(context, fix);
  const extra = [...touched].flatMap(([link, edits]) => (link ? respell(document, link, edits) : []));
  const respelled = new Set([...touched.keys()].map(link => link?.key.span.start));
  const byPath = groupBy(
    extra.filter(({ path, edit }) => path !== document.path || !respelled.has(edit.span.start)),
    ({ path }) => path,
  );
  if (byPath.size === 0) return fix;

  const editsIn = (path: string) => byPath.get(path)?.map(({ edit }) => edit) ?? [];
  const others = [...byPath.keys()].filter(path => path !== document.path);
  const names = series(others.map(path => printable(fileNameOf(path))));
  return {
    ...fix,
    title: others.length > 0 ? `${fix.title}, also in ${names}` : fix.title,
    edits: [...fix.edits, ...editsIn(document.path)],
    otherFiles: [...(fix.otherFiles ?? []), ...others.map(path => ({ path, edits: editsIn(path) }))],
  };
}

/** By bisection, since a file may have thousands of keys and a fix for each. */
function keyAround(linked: readonly LinkedKey[], { span: { start, end } }: Edit): LinkedKey | undefined {
  let low = 0;
  let high = linked.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((linked[middle]?.key.span.start ?? start) <= start) low = middle + 1;
    else high = middle;
  }
  const last = linked[low - 1];
  return last && end <= last.key.span.end ? last : undefined;
}

function respell({ text }: SwitchDocument, { key, group }: LinkedKey, edits: readonly Edit[]) {
  const { start } = key.span;
  const inKey = edits.map(edit => replace(span(edit.span.start - start, edit.span.end - start), edit.text));
  const spelling = applyEdits(slice(text, key.span), inKey);
  if (spelling === '') return [];
  return group
    .filter(other => other.text !== spelling && (other.selects || other.text === key.text))
    .map(other => ({ path: other.path, edit: replace(other.span, spelling) }));
}
