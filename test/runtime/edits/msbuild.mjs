import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dotnet } from '../../../scripts/audit/dotnet.mjs';
import { writeFiles } from '../../support/disk.mjs';
import { itemGroup, json, option, projectText, properties, propertyGroup, xml } from '../../support/files.mjs';
import { randomFrom } from '../values/random.mjs';
import { mapInParallel, startUnder, stringsIn } from './host.mjs';
import { INSECURE, member, seededEntries } from './mistakes.mjs';

const TARGETS = fileURLToPath(new URL('observe.targets', import.meta.url));
const TEMPLATE = 'runtimeconfig.template.json';
const CONFIGURATIONS = ['Debug', 'Release'];

const projectWith = (rest, sdk) => projectText({ target: 'net10.0', rest, sdk });
const items = entries => itemGroup(...entries.map(([name, text]) => option(name, text)));
const removedInRelease = name =>
  xml(`ItemGroup Condition="'$(Configuration)' == 'Release'"`, `<RuntimeHostConfigurationOption Remove="${name}" />`);
const tiered = value => `<TieredCompilation>${value}</TieredCompilation>`;
const flavorIf = value => `<Flavor Condition="'$(TieredCompilation)' == '${value}'">special</Flavor>`;
const TIERED = { 'System.Runtime.TieredCompilation': 'System.Runtime.TieredCompilation' };

const OWN = 'Acme.Grid.UseOldSort';
const TYPO = 'Switch.System.GC.NoAffinitize';
const REMOVED = { view: 'Release', name: 'System.GC.NoAffinitize' };

/** Each takes the seeded entries, and gives a workspace. */
const SHAPES = [
  ({ entries, intended }) => ({ files: { 'App.csproj': projectWith([items(entries)]) }, intended }),
  ({ entries, intended }) => ({
    files: { 'Directory.Build.props': xml('Project', items(entries)), 'App.csproj': projectWith([]) },
    intended,
  }),
  ({ entries, intended }) => ({
    files: {
      [TEMPLATE]: json('', properties('"System.GC.Server": false', ...entries.map(member))),
      'App.csproj': projectWith([], 'Microsoft.NET.Sdk.Web'),
    },
    intended,
  }),
  ({ entries, intended, trap }) => {
    const all = [...entries, trap];
    return {
      files: {
        [TEMPLATE]: json('', json('runtimeOptions', properties(...all.map(member)))),
        'App.csproj': projectWith([]),
      },
      intended: { ...Object.fromEntries(all.map(([name]) => [name, name])), ...intended },
    };
  },
  (_, random) => {
    const value = random.pick(['false', 'no']);
    const trimmed = option('System.GC.RetainVM', 'true').replace('/>', 'Trim="true" />');
    const rest = [
      propertyGroup(tiered(value), flavorIf(value), tiered(value)),
      itemGroup(trimmed, option('System.GC.RetainVM', 'true')),
    ];
    return { files: { 'App.csproj': projectWith(rest) }, intended: TIERED };
  },
  (_, random) => {
    const including = items([
      [TYPO, 'true'],
      [OWN, 'true'],
    ]);
    const removing = removedInRelease(`${TYPO};${OWN}`);
    return {
      files: {
        ...random.pick([
          { 'App.csproj': projectWith([including, removing]) },
          { 'App.csproj': projectWith([including]), 'Directory.Build.targets': xml('Project', removing) },
        ]),
        'Grid.cs': `class Grid { static bool Old => System.AppContext.TryGetSwitch("${OWN}", out var on) && on; }`,
      },
      intended: { [TYPO]: REMOVED.name },
      rename: { file: 'Grid.cs', from: OWN, to: 'Acme.Grid.UseLegacySort' },
    };
  },
];

export function msbuildWorkspaces(seed, count) {
  return Array.from({ length: count }, (_, index) => {
    const random = randomFrom(`${seed} msbuild ${index}`);
    const [name, value] = random.pick([
      ['System.Threading.ThreadPool.MinThreads', '8'],
      ['System.GC.ConserveMemory', '5'],
    ]);
    return {
      ...SHAPES[index % SHAPES.length](seededEntries(random, 1), random),
      forbidden: [INSECURE, REMOVED],
      add: { file: 'App.csproj', name, value },
    };
  });
}

/** Has the SDK generate each workspace's runtimeconfig.json, and the host start an app under it. */
export const readWithSdk = root => async states => {
  const folders = states.map((_, index) => join(root, String(index)));
  states.forEach((files, index) => writeFiles(folders[index], files));
  const builds = folders.flatMap(folder =>
    CONFIGURATIONS.map(each => `<Build Include="${folder}/App.csproj" AdditionalProperties="Configuration=${each}" />`),
  );
  writeFiles(root, {
    'restored/App.csproj': projectWith([]),
    'all.proj': `<Project>
      <ItemGroup>${builds.join('\n')}</ItemGroup>
      <Target Name="All"><MSBuild Projects="@(Build)" Targets="Observe" BuildInParallel="true" ContinueOnError="true" /></Target>
    </Project>`,
  });
  // No project has packages, so one restore serves them all.
  const shared = ['UseAppHost=false', 'NuGetAudit=false', `CustomAfterMicrosoftCommonTargets=${TARGETS}`];
  const options = extra => [`-property:${[...shared, ...extra].join(';')}`, '-nodeReuse:false', '-verbosity:quiet'];
  dotnet(['msbuild', join(root, 'restored/App.csproj'), '-target:Restore', ...options([])]);
  const assets = `ProjectAssetsFile=${join(root, 'restored/obj/project.assets.json')}`;
  dotnet(['msbuild', join(root, 'all.proj'), '-maxCpuCount', ...options([assets])]);

  return mapInParallel(folders, async folder => {
    const values = {};
    for (const configuration of CONFIGURATIONS) {
      const { failure, texts } = await readOutput(join(folder, 'bin', configuration, 'net10.0'));
      if (failure) return { failure };
      values[configuration] = texts;
    }
    return { values };
  });
};

async function readOutput(folder) {
  const [notes, path] = ['observed.txt', 'App.runtimeconfig.json'].map(name => join(folder, name));
  if (!existsSync(notes)) return { failure: 'the build failed' };
  const { failure, texts } = await startUnder(path, stringsIn(readFileSync(path, 'utf8')));
  const others = readFileSync(notes, 'utf8').trim().split(/\r?\n/);
  const [flavor, ...trimmed] = others;
  return { failure, texts: { ...texts, flavor, trimmed: [...new Set(trimmed)].sort().join() } };
}
