import { groupBy } from '../collections/grouping';
import type { PackageRequest } from '../msbuild/dependencies';
import { exactVersion } from '../runtime/ranges';
import { compareVersions } from '../runtime/version';

const EF = 'microsoft.entityframeworkcore';

/** What some packages always bring, from their own lists of dependencies. Only a restore knows the rest. */
const BRINGS: Readonly<Partial<Record<string, { sameVersion?: readonly string[]; anyVersion?: readonly string[] }>>> = {
  [`${EF}.cosmos`]: { sameVersion: [EF] },
  [`${EF}.inmemory`]: { sameVersion: [EF] },
  [`${EF}.proxies`]: { sameVersion: [EF] },
  [`${EF}.relational`]: { sameVersion: [EF] },
  [`${EF}.sqlite`]: { sameVersion: [`${EF}.sqlite.core`] },
  [`${EF}.sqlite.core`]: { sameVersion: [`${EF}.relational`, 'microsoft.data.sqlite.core'] },
  [`${EF}.sqlserver`]: { sameVersion: [`${EF}.relational`] },
  'microsoft.data.sqlite': { sameVersion: ['microsoft.data.sqlite.core'] },
  'npgsql.entityframeworkcore.postgresql': { anyVersion: ['npgsql'] },
};

/** Before 3.0 the provider used System.Data.SqlClient. */
const SQL_CLIENT = { broughtBy: `${EF}.sqlserver`, since: '3.0', id: 'microsoft.data.sqlclient' };

export interface Estimate {
  /** By lower-case id, with the version where it is known. */
  readonly versions: ReadonlyMap<string, string | undefined>;
  /** Those that no undecided condition can take away. */
  readonly certain: ReadonlySet<string>;
}

/** An app's packages as far as the projects show them. As in NuGet, its own request wins, and else the highest. */
export function estimatePackages(own: readonly PackageRequest[], inherited: readonly PackageRequest[]): Estimate {
  const all = [...own, ...inherited];
  // An array's iteration takes in what is added meanwhile.
  for (const request of all) all.push(...broughtBy(request));
  const ownById = groupBy(own, idOf);
  const versions = [...groupBy(all, idOf)].map(([id, requests]) => [id, highest(ownById.get(id) ?? requests)] as const);
  return { versions: new Map(versions), certain: new Set(all.filter(each => each.isCertain).map(idOf)) };
}

const idOf = ({ id }: PackageRequest): string => id.toLowerCase();

function broughtBy(request: PackageRequest): PackageRequest[] {
  const { range, isCertain } = request;
  const { sameVersion = [], anyVersion = [] } = BRINGS[idOf(request)] ?? {};
  const bringsSqlClient = idOf(request) === SQL_CLIENT.broughtBy && majorOf(range) >= majorOf(SQL_CLIENT.since);
  return [
    ...sameVersion.map(id => ({ id, range, isCertain })),
    ...[...anyVersion, ...(bringsSqlClient ? [SQL_CLIENT.id] : [])].map(id => ({ id, range: undefined, isCertain })),
  ];
}

const majorOf = (range: string | undefined): number => Number(/\d+/.exec(range ?? '')?.[0]);

function highest(requests: readonly PackageRequest[]): string | undefined {
  const versions = requests.map(({ range, isCertain }) => (isCertain ? exactVersion(range) : undefined));
  return versions.every(version => version !== undefined) ? versions.sort(compareVersions).at(-1) : undefined;
}
