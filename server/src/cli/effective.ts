import { cached } from '../collections/caching';
import type { App } from '../effective/app';
import { PRECEDENCE } from '../effective/precedence';
import { describeProvenance, overriddenOf } from '../effective/provenance';
import { changesOnRetargeting } from '../effective/retargeting';
import { appsAt, appsUnder } from '../effective/survey';
import { effectiveValues, type EffectiveValue } from '../effective/values';
import { childPath } from '../files/paths';
import type { Assignment } from '../model/assignment';
import { parseTarget, type Target } from '../runtime/target';
import { Lines } from '../text/lines';
import { printable, quote } from '../wording/phrases';
import type { Workspace } from '../workspace/workspace';
import { indexWithProgress, openWorkspace, resolveArgument } from './opening';
import { colors, displayPath, EXIT, print, printJson, Progress, table, UsageError } from './terminal';

export interface EffectiveOptions {
  readonly format: 'text' | 'json';
  readonly compare?: string;
  readonly configuration?: string;
}

/** One switch of one app, in both output formats. A value that is not known has no JSON. */
interface Row {
  readonly json: object | undefined;
  readonly cells: readonly string[];
}

export function runEffective(written: string, options: EffectiveOptions): number {
  const compare = options.compare === undefined ? undefined : parseTarget(options.compare);
  if (options.compare !== undefined && !compare)
    throw new UsageError(`${quote(options.compare)} is not a target such as net48 or net8.0`);
  const argument = resolveArgument(written);
  const workspace = openWorkspace([argument], { configuration: options.configuration });
  indexWithProgress(workspace, new Progress());

  const below = argument.isFolder ? appsUnder(workspace, argument.path) : [];
  // A folder inside a project stands for that project, as any of its files would.
  const apps =
    below.length > 0 ? below : appsAt(workspace, argument.isFolder ? childPath(argument.path, 'any') : argument.path);
  const rows = new Rows(workspace);
  const sections = apps.map(app => ({ app, rows: compare ? rows.changesOf(app, compare) : rows.valuesOf(app) }));

  if (options.format === 'json') {
    printJson(
      sections.flatMap(({ app, rows: own }) =>
        own.flatMap(({ json }) => (json ? [{ ...identityOf(app), ...json }] : [])),
      ),
    );
  } else {
    const blocks = sections.map(({ app, rows: own }) => {
      const { project, target } = identityOf(app);
      const heading = colors.bold(
        printable(`${project} (${target ?? 'unknown target'}${compare ? ` → ${compare.moniker}` : ''})`),
      );
      return `${heading}\n${
        table(
          own.map(({ cells }) => cells.map(printable)),
          '  ',
        ) || (compare ? '  Nothing would change.' : '  No switches are set.')
      }`;
    });
    print(blocks.join('\n\n') || `No project or app found at ${printable(displayPath(argument.path))}.`);
  }
  return EXIT.clean;
}

const identityOf = ({ facts: { path }, moniker }: App) => ({
  project: displayPath(path),
  target: moniker ?? null,
});

const shown = ({ isKnown, text }: EffectiveValue): string => (isKnown ? (text ?? '(not set)') : '(unknown)');

class Rows {
  private readonly lines = new Map<string, Lines>();

  constructor(private readonly workspace: Workspace) {}

  valuesOf(app: App): Row[] {
    return effectiveValues(app).map(value => ({
      json: value.text === undefined ? undefined : this.jsonOf(value),
      cells: [
        value.name,
        shown(value),
        value.isKnown
          ? describeProvenance(value) + (value.isInsecure ? '; insecure' : '')
          : 'decided when the app is built or deployed',
      ],
    }));
  }

  changesOf(app: App, target: Target): Row[] {
    return changesOnRetargeting(this.workspace, app, target).map(({ before, after, kind, reason }) => ({
      json: {
        ...this.jsonOf(before),
        change: kind,
        newTarget: target.moniker,
        newValue: kind === 'changed' ? (after.text ?? null) : null,
        reason,
      },
      cells: [before.name, `${shown(before)} → ${kind === 'changed' ? shown(after) : 'no longer read'}`, reason],
    }));
  }

  private jsonOf(value: EffectiveValue): object {
    const { name, text, origin, winner, isInsecure, whyIneffective } = value;
    return {
      name,
      value: text ?? null,
      origin: PRECEDENCE[origin].publicName,
      ...this.positionOf(origin === 'default' ? undefined : winner),
      // What GetData returns, which differs from the value where the reader misreads or rejects it.
      text: winner?.text,
      beats: overriddenOf(value).map(loser => ({
        value: loser.text,
        origin: PRECEDENCE[loser.origin].publicName,
        ...this.positionOf(loser),
      })),
      insecure: isInsecure,
      unread: whyIneffective,
    };
  }

  private positionOf(assignment: Assignment | undefined): { file: string | null; line: number | null } {
    if (!assignment?.location) return { file: null, line: null };
    const { path, span } = assignment.location;
    const lines = cached(this.lines, path, () => new Lines(this.workspace.files.read(path)?.text ?? ''));
    return { file: displayPath(path), line: lines.positionAt(span.start).line + 1 };
  }
}
