import { groupBy } from '../collections/grouping';
import { fileNameOf } from '../files/paths';
import { listedVariables, summaryOf, toCatalogFile, type Switch } from '../service';
import { printable } from '../wording/phrases';
import { codeSpan, escapeMarkdown } from '../wording/prose';
import { indexWithProgress, openService, resolveArgument } from './opening';
import { colors, EXIT, print, printJson } from './terminal';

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
    const variables = listedVariables(entry).map(
      ({ name, hex }) => (name === entry.name ? 'environment variable' : name) + (hex ? ' (hex)' : ''),
    );
    const facts = [entry.type, entry.runtimes.join(', '), ...variables].join('; ');
    const heading = `${colors.bold(printable(entry.name))}  ${colors.dim(printable(facts))}`;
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
      ...(listedVariables(entry).length > 0 && { variables: listedVariables(entry) }),
    })),
  );

const markdown: Listing = entries => {
  const rows = byName(entries).map(
    entry => `| ${codeSpan(entry.name).replaceAll('|', '\\|')} | ${entry.type} | ${escapeMarkdown(summaryOf(entry))} |`,
  );
  print(['| Switch | Type | Description |', '| --- | --- | --- |', ...rows].join('\n'));
};

const catalog: Listing = (entries, component) => printJson(toCatalogFile(entries, component));

export const LISTINGS = { text, json, markdown, catalog };

export function runList(words: readonly string[], options: ListOptions): number {
  const here = resolveArgument('.');
  const service = openService([here]);
  if (options.workspace) indexWithProgress(service);
  const entries = service.listSwitches({
    folder: here.path,
    words: words.join(' '),
    ownOnly: options.workspace === true,
    withFamilies: words.length > 0 || options.format === 'json',
    withVariables: options.format !== 'catalog',
  });
  LISTINGS[options.format](entries, fileNameOf(here.path));
  return EXIT.clean;
}
