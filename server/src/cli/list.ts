import { groupBy } from '../collections/grouping';
import { fileNameOf } from '../files/paths';
import { isProjectFile, listedVariables, summaryOf, toCatalogFile, type Switch } from '../service';
import { printable } from '../wording/phrases';
import { codeSpan, escapeMarkdown } from '../wording/prose';
import { openLibraries } from './assemblies';
import { indexWithProgress, openService, resolveArgument, type Argument } from './opening';
import { colors, complain, displayPath, EXIT, print, printJson, UsageError } from './terminal';

export interface ListOptions {
  readonly workspace?: boolean;
  readonly project?: string;
  readonly assembly?: readonly string[];
  readonly format: keyof typeof LISTINGS;
}

type Listing = (entries: readonly Switch[], about: { component: string; withPackages: boolean }) => void;

/** A name has an entry for each runtime whose facts differ. */
const byName = (entries: readonly Switch[]) =>
  [...groupBy(entries, entry => entry.name).values()].map(group => ({
    ...group[0],
    runtimes: [...new Set(group.flatMap(entry => entry.runtimes))],
  }));

const text: Listing = (entries, { withPackages }) => {
  const blocks = byName(entries).map(entry => {
    const variables = listedVariables(entry).map(
      ({ name, hex }) => (name === entry.name ? 'environment variable' : name) + (hex ? ' (hex)' : ''),
    );
    const facts = [entry.type, entry.runtimes.join(', '), withPackages && entry.package, ...variables]
      .filter(Boolean)
      .join('; ');
    const heading = `${colors.bold(printable(entry.name))}  ${colors.dim(printable(facts))}`;
    return summaryOf(entry) ? `${heading}\n    ${printable(summaryOf(entry).replace(/\s+/g, ' '))}` : heading;
  });
  print(blocks.join('\n') || 'No switch matches.');
};

const json: Listing = (entries, { withPackages }) =>
  printJson(
    byName(entries).map(entry => ({
      name: entry.name,
      runtimes: entry.runtimes,
      type: entry.type,
      component: entry.component,
      ...(withPackages && { package: entry.package ?? null }),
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

const catalog: Listing = (entries, { component }) => printJson(toCatalogFile(entries, component));

export const LISTINGS = { text, json, markdown, catalog };

export function runList(words: readonly string[], options: ListOptions): number {
  const here = resolveArgument('.');
  const project = options.project === undefined ? undefined : projectAt(options.project);
  const assemblies = options.assembly?.map(resolveArgument);
  const service = openService([project ?? here]);
  if (options.workspace ?? project) indexWithProgress(service);
  const {
    entries,
    unreadable = [],
    isRestored,
  } = service.listSwitches({
    folder: here.path,
    words: words.join(' '),
    ownOnly: options.workspace === true,
    withFamilies: words.length > 0 || options.format === 'json',
    withVariables: options.format !== 'catalog',
    project: project?.path,
    given: assemblies && openLibraries(assemblies),
  });
  const withPackages = (project ?? assemblies) !== undefined;
  LISTINGS[options.format](entries, { component: fileNameOf(here.path), withPackages });

  if (isRestored === false)
    complain("the project has no current restore; run 'dotnet restore' to list all that its packages read");
  const reasons = new Map(unreadable.map(({ path, reason }) => [path, reason]));
  for (const [path, reason] of reasons) complain(`cannot read all of ${displayPath(path)}: ${reason}`);
  return assemblies?.some(({ path }) => reasons.has(path)) ? EXIT.usage : EXIT.clean;
}

function projectAt(written: string): Argument {
  const project = resolveArgument(written);
  if (project.isFolder || !isProjectFile(project.path)) {
    throw new UsageError(
      `--project takes a .csproj, .vbproj or .fsproj file, and ${displayPath(project.path)} is none`,
    );
  }
  return project;
}
