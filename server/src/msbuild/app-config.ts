import { relative } from 'pathe';
import type { Folders } from '../files/folders';
import { childPath, resolvePath } from '../files/paths';
import { unescapeMsbuild } from '../formats/msbuild/syntax';
import type { Target } from '../runtime/target';
import { sameIgnoringCase } from '../text/characters';
import type { Evaluation } from './evaluation';
import { escaped } from './expressions';
import { applyGroups, type Item } from './items';
import type { Definition } from './properties';
import { isKnown } from './unknown';

const NAME = 'App.config';
const MENTION = /app\.config/i;
const IN_ANY_FOLDER = /[\\/]app\.config$/i;

/** The SDK's default items leave these folders out. */
const NOT_GLOBBED = /^(bin|obj|node_modules|\..*)$/i;
const DEEPEST_SEARCH = 3;

export interface AppConfigs {
  /**
   * The files of which the build copies one to NAME.exe.config, whether or not they exist, the usual one first.
   * There are several where a condition decides, and none where a path can't be known.
   */
  readonly appConfigs: readonly string[];
  /** Whether any of them exists. */
  readonly hasAppConfig: boolean;
  /** The project has to list a new App.config, or the build passes over it. */
  readonly mustListAppConfig: boolean;
}

export function appConfigsOf(evaluation: Evaluation, target: Target | undefined): AppConfigs {
  const { folder, properties, environment } = evaluation;
  const values = possibleValues(properties.historyOf('AppConfig')).map(value => value.trim());
  const items = values.includes('') ? amongItems(evaluation, target) : [];
  // An item whose value is unknown stands under a condition, so the next may be taken instead.
  const last = items.findIndex(({ value }) => isKnown(value));
  const names = items.map(({ name }) => name);
  const fromItems = (last < 0 ? [...names, NAME] : names.slice(0, last + 1)).reverse();

  const written = values.flatMap(value => (value === '' ? fromItems : [value]));
  const paths = written.every(isKnown) ? written.map(path => resolvePath(folder, unescapeMsbuild(path))) : [];
  return {
    appConfigs: [...new Set(paths.map(path => environment.folders.locate(path) ?? path))],
    hasAppConfig: paths.some(path => environment.folders.locate(path) !== undefined),
    mustListAppConfig: values.includes('') && items.length === 0 && !hasDefaultItems(evaluation),
  };
}

/** The last value that is known, and those that may have been assigned after it. */
function possibleValues(history: readonly Definition[]): string[] {
  const last = history.findLastIndex(({ value }) => isKnown(value));
  return [history[last]?.value ?? '', ...history.slice(last + 1).map(({ text }) => text)];
}

const hasDefaultItems = ({ isClassic, properties }: Evaluation): boolean =>
  !isClassic &&
  !['EnableDefaultItems', 'EnableDefaultNoneItems'].some(name =>
    sameIgnoringCase(properties.get(name).trim(), 'false'),
  );

/** MSBuild's FindAppConfigFile: the project's own file before one elsewhere, `None` before `Content`, the last first. */
function amongItems(evaluation: Evaluation, target: Target | undefined): Omit<Item, 'location'>[] {
  const globbed = hasDefaultItems(evaluation) ? globbedFiles(evaluation, target) : [];
  const { beforeSdk, afterSdk } = evaluation.itemGroups;
  // A classic project can list thousands of files.
  const groups = [...beforeSdk, ...afterSdk].filter(({ file, group }) =>
    MENTION.test(file.tree.text.slice(group.span.start, group.span.end)),
  );
  const itemsOf = (type: string, earlier: readonly string[]) =>
    applyGroups(
      evaluation,
      groups,
      { type, metadata: [] },
      earlier.map(name => ({ name, value: '' })),
    ).reverse();
  const items = [...itemsOf('None', globbed), ...itemsOf('Content', [])];
  return [
    ...items.filter(({ name }) => sameIgnoringCase(name, NAME)),
    ...items.filter(({ name }) => IN_ANY_FOLDER.test(name)),
  ];
}

/** The SDK lists every file of the project's folders. Only for .NET Framework is one further down worth a search. */
function globbedFiles({ folder, environment: { folders } }: Evaluation, target: Target | undefined): string[] {
  if (folders.find(folder, NAME)) return [NAME];
  return target?.runtime === 'framework'
    ? filesBelow(folders, folder, DEEPEST_SEARCH).map(path => escaped(relative(folder, path)))
    : [];
}

function filesBelow(folders: Folders, folder: string, depth: number): string[] {
  return folders
    .list(folder)
    .toSorted((a, b) => (a.name.toUpperCase() < b.name.toUpperCase() ? -1 : 1))
    .flatMap(({ name, isFolder }) => {
      if (!isFolder) return sameIgnoringCase(name, NAME) ? [childPath(folder, name)] : [];
      return depth > 0 && !NOT_GLOBBED.test(name) ? filesBelow(folders, childPath(folder, name), depth - 1) : [];
    });
}
