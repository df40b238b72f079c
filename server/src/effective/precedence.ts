import type { Switch } from '../catalog/entry';
import type { Platform } from '../catalog/facts';
import type { Assignment } from '../model/assignment';
import type { Origin } from '../model/origin';
import type { Build } from '../msbuild/build';
import type { Runtime } from '../runtime/target';
import type { Workspace } from '../workspace/workspace';
import { configAssignments } from './config-source';
import { codeAssignments } from './code-writes';
import { templateAssignments } from './sources';
import { variableWins } from './variable-precedence';

/** A source of values. */
export interface Source {
  /** The highest rank wins. Within one rank, the last assignment does. */
  rank(entry: Switch, platform: Platform, assignment: Assignment): number;
  /** The one runtime that reads it, if not both. */
  readonly runtime?: Runtime;
  /** What it assigns in a build, weakest first. */
  readonly assignments?: (workspace: Workspace, build: Build) => readonly Assignment[];
  /** What has to happen for it to count, if that is not known. Then it counts only where a caller assumes it. */
  readonly proviso?: string;
  /** Somebody chose the value. */
  readonly isChosen: boolean;
  /** It sets values while the program runs, after the runtime has read its own. */
  readonly isLate?: boolean;
  /** The `origin` in JSON output. */
  readonly publicName: string;
}

export const PRECEDENCE: Readonly<Record<Origin, Source>> = {
  // Only overlay.ts adds these. A variable that wins is read first, so it wins over code too.
  environment: {
    rank: (entry, platform, assignment) => (variableWins(entry, platform, assignment) ? 60 : 15),
    runtime: 'core',
    isChosen: true,
    publicName: 'environment',
  },
  code: { rank: () => 50, assignments: codeAssignments, isChosen: true, isLate: true, publicName: 'code' },
  config: { rank: () => 40, assignments: configAssignments, isChosen: true, publicName: 'config' },
  msbuild: {
    rank: () => 30,
    runtime: 'core',
    assignments: (_, build) => build.assignments,
    isChosen: true,
    publicName: 'msbuild',
  },
  // The SDK's assignments come among the project's, in the order in which MSBuild makes them.
  sdk: { rank: () => 30, runtime: 'core', isChosen: false, publicName: 'sdk' },
  runtimeconfig: {
    rank: () => 20,
    runtime: 'core',
    assignments: templateAssignments,
    isChosen: true,
    publicName: 'config',
  },
  registry: {
    rank: () => 10,
    runtime: 'framework',
    proviso: 'if that file is applied',
    isChosen: true,
    publicName: 'registry',
  },
  default: { rank: () => 0, isChosen: false, publicName: 'default' },
};

/** All that sets a switch in a build, with the assumed assignments that its runtime reads. */
export function assignmentsIn(workspace: Workspace, build: Build, assumed: readonly Assignment[]): Assignment[] {
  // A project whose target is unknown may get a runtimeconfig.json.
  const isRead = ({ runtime }: Source) => !runtime || runtime === (build.target?.runtime ?? 'core');
  const sources = Object.values(PRECEDENCE).filter(isRead);
  return [
    ...assumed.filter(({ origin }) => isRead(PRECEDENCE[origin])),
    ...sources.flatMap(source => source.assignments?.(workspace, build) ?? []),
  ];
}

/** One switch's assignments, weakest first. */
export function inOrderOfPrecedence(
  assignments: readonly Assignment[],
  entry: Switch,
  platform: Platform,
): Assignment[] {
  const rankOf = (assignment: Assignment) => PRECEDENCE[assignment.origin].rank(entry, platform, assignment);
  return assignments.toSorted((a, b) => rankOf(a) - rankOf(b));
}

export const isAssumed = ({ origin }: Assignment): boolean => PRECEDENCE[origin].proviso !== undefined;

/** Whether a setting or an assignment takes effect only while the program runs. */
export const isLate = ({ origin }: { readonly origin: Origin }): boolean => PRECEDENCE[origin].isLate === true;
