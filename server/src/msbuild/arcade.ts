import { childPath, folderOf } from '../files/paths';
import { escaped } from './expressions';
import type { ProjectReader } from './project-reader';
import { CONFIGURATION_DEFAULTS, type SdkDefault } from './sdk-defaults';
import { UNKNOWN } from './unknown';

/** The SDK that builds the repositories of .NET itself. It sets no switch. */
export const ARCADE_SDK = 'Microsoft.DotNet.Arcade.Sdk';

/**
 * From dotnet/arcade's TargetFrameworkDefaults.props, by major version. A version such as 9.0.0-beta.24453.1 ends in
 * a build number that grows with the date, and builds before `since` still had other values.
 */
const RELEASES = new Map([
  ['8', { since: 23226, NetCurrent: 'net8.0', NetPrevious: 'net7.0', NetMinimum: 'net6.0' }],
  ['9', { since: 23614, NetCurrent: 'net9.0', NetPrevious: '', NetMinimum: 'net8.0' }],
  ['10', { since: 24606, NetCurrent: 'net10.0', NetPrevious: 'net9.0', NetMinimum: 'net8.0' }],
  ['11', { since: 26066, NetCurrent: 'net11.0', NetPrevious: '', NetMinimum: 'net10.0' }],
]);

function targetsOf(globalJson: string): Record<string, string> {
  const [, major = '', build] =
    /"Microsoft\.DotNet\.Arcade\.Sdk"\s*:\s*"(\d+)[\d.]+-\w+\.(\d+)/i.exec(globalJson) ?? [];
  const candidate = RELEASES.get(major);
  const release = candidate && Number(build) >= candidate.since ? candidate : undefined;
  return {
    NetCurrent: release?.NetCurrent ?? UNKNOWN,
    NetPrevious: release?.NetPrevious ?? UNKNOWN,
    NetMinimum: release?.NetMinimum ?? UNKNOWN,
    NetToolCurrent: release?.NetCurrent ?? UNKNOWN,
    NetToolMinimum: release?.NetMinimum ?? UNKNOWN,
    NetFrameworkCurrent: release ? 'net481' : UNKNOWN,
    NetFrameworkMinimum: release ? 'net462' : UNKNOWN,
    NetFrameworkToolCurrent: release ? 'net472' : UNKNOWN,
  };
}

const named = (ending: string): string => `$(MSBuildProjectName.EndsWith('${ending}'))`;

const TEST_KINDS = {
  IsPerformanceTestProject: named('.PerformanceTests'),
  IsIntegrationTestProject: named('.IntegrationTests'),
  IsUnitTestProject: `${named('.UnitTests')} or ${named('.Tests')}`,
};

const TESTS: readonly SdkDefault[] = [
  ...Object.entries(TEST_KINDS).flatMap(([name, when]) => [
    { when, properties: { [name]: 'true' } },
    { properties: { [name]: 'false' } },
  ]),
  { properties: { IsTestProject: 'false' }, forced: true },
  {
    when: Object.keys(TEST_KINDS)
      .map(name => `'$(${name})' == 'true'`)
      .join(' or '),
    properties: { IsTestProject: 'true' },
    forced: true,
  },
];

/** What Arcade's Sdk.props does that can bear on a target or a switch. */
export function importArcade(reader: ProjectReader): void {
  const { evaluation } = reader;
  const { folders, readText } = evaluation.environment;
  const globalJson = folders.findUp(evaluation.folder, 'global.json');
  const root = globalJson ? escaped(childPath(folderOf(globalJson), '')) : UNKNOWN;
  const layout = { RepoRoot: root, RepositoryEngineeringDir: `${root}eng/` };
  evaluation.applyDefaults([{ properties: CONFIGURATION_DEFAULTS }, { properties: layout, forced: true }]);
  if (globalJson) reader.importIfExists(`${root}eng/Versions.props`);
  const targets = targetsOf((globalJson && readText(globalJson)) ?? '');
  evaluation.applyDefaults([...TESTS, { properties: targets, forced: true }]);
}
