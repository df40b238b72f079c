import type { CatalogEntry, Switch } from '../catalog/entry';
import { searchSwitches, summaryOf } from '../catalog/search';
import { groupBy } from '../collections/grouping';
import { CONFIGURATION_NAME } from '../configuration/configuration';
import { childPath, fileNameOf, isInside } from '../files/paths';
import { printable } from '../wording/phrases';
import { codeSpan, escapeMarkdown } from '../wording/prose';
import { indexWithProgress, openWorkspace, resolveArgument } from './opening';
import { colors, EXIT, print, printJson, Progress } from './terminal';

export interface ListOptions {
  readonly workspace?: boolean;
  readonly format: keyof typeof LISTINGS;
}

type Listing = (entries: readonly Switch[], component: string) => void;

/** A name has an entry for each runtime whose facts differ. */
const byName = (entries: readonly Switch[]) =>
  [...groupBy(entries, entry => entry.name).values()].map(group => ({
    ...group[0],
    runtimes: [...new Set(group.flatMap(entry => entry.runtimes))],
  }));

const text: Listing = entries => {
  const blocks = byName(entries).map(entry => {
    const heading = `${colors.bold(printable(entry.name))}  ${colors.dim(`${entry.type}; ${entry.runtimes.join(', ')}`)}`;
    return summaryOf(entry) ? `${heading}\n    ${printable(summaryOf(entry).replace(/\s+/g, ' '))}` : heading;
  });
  print(blocks.join('\n') || 'No switch matches.');
};

const json: Listing = entries =>
  printJson(
    byName(entries).map(entry => ({
      name: entry.name,
      runtimes: entry.runtimes,
      type: entry.type,
      component: entry.component,
      summary: summaryOf(entry),
    })),
  );

const markdown: Listing = entries => {
  const rows = byName(entries).map(
    entry => `| ${codeSpan(entry.name).replaceAll('|', '\\|')} | ${entry.type} | ${escapeMarkdown(summaryOf(entry))} |`,
  );
  print(['| Switch | Type | Description |', '| --- | --- | --- |', ...rows].join('\n'));
};

const catalog: Listing = (entries, component) => {
  const toEntry = (entry: Switch): CatalogEntry =>
    entry.source === 'code'
      ? { name: entry.name, type: entry.type, description: entry.description }
      : ({ ...entry, component: undefined, source: undefined } as CatalogEntry);
  printJson({ version: 1, component, switches: entries.map(toEntry) });
};

export const LISTINGS = { text, json, markdown, catalog };

export function runList(words: readonly string[], options: ListOptions): number {
  const here = resolveArgument('.');
  const workspace = openWorkspace([here]);
  if (options.workspace) indexWithProgress(workspace, new Progress());
  const configuration = childPath(here.path, CONFIGURATION_NAME);
  const declared = new Set(
    workspace.configurationFor(configuration).documents[0]?.declarations?.map(({ name }) => name),
  );
  const isOwn = ({ name, source }: Switch) =>
    source !== 'built-in' &&
    (declared.has(name) || workspace.code.readsOf(name).some(({ path }) => isInside(here.path, path)));
  const { entries } = workspace.catalogFor(configuration);
  // EF Core's hundreds of numbered switches would bury the rest.
  const isShown = (entry: Switch) =>
    options.workspace ? isOwn(entry) : !entry.inFamily || words.length > 0 || options.format === 'json';
  LISTINGS[options.format](searchSwitches(entries.filter(isShown), words.join(' ')), fileNameOf(here.path));
  return EXIT.clean;
}
