import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dotnet } from '../../../scripts/audit/dotnet.mjs';

/**
 * @typedef {object} Project
 * @property {string} project The project file.
 * @property {Record<string, string | Buffer>} [files] Other files, by their path from the project's folder.
 * @property {string[]} [unknown] Names that the SDK writes and that the product must not claim to know.
 * @property {string[]} [unknownInRelease] More of those, which only a release build has.
 * @property {string[]} [arguments] With these it is built from the command line by itself, and not by a traversal.
 */

export const CONFIGURATIONS = ['Debug', 'Release'];

const OPTIONS = [
  '-property:EnableWindowsTargeting=true;UseAppHost=false;NuGetAudit=false;CheckEolTargetFramework=false',
  `-property:CustomAfterMicrosoftCommonTargets=${fileURLToPath(new URL('no-runtime-packs.targets', import.meta.url))}`,
  '-nodeReuse:false',
  '-verbosity:quiet',
];

const TARGETS = 'PrepareForBuild;ResolveTargetingPackAssets;GenerateBuildRuntimeConfigurationFiles';

/** Each project has a folder above it to itself, for its Directory.Build files. */
export const folderOf = (root, name) => join(root, name, 'app');

const projectFileOf = (root, name) => join(folderOf(root, name), `${name}.csproj`);

function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

export function writeProject(root, name, { project, files = {} }) {
  write(projectFileOf(root, name), project);
  for (const [path, content] of Object.entries(files)) write(join(folderOf(root, name), path), content);
}

export function createFromTemplate(root, name) {
  dotnet(['new', name, '--name', name, '--output', folderOf(root, name), '--no-restore', '--no-update-check']);
}

/** Has the SDK write every project's runtimeconfig.json, for each target and configuration, in one build. */
export function generate(root, names) {
  const paths = names.map(name => projectFileOf(root, name));
  const solution = join(root, 'all.slnx');
  write(solution, `<Solution>${paths.map(path => `<Project Path="${path}" />`).join('')}</Solution>`);
  dotnet(['msbuild', solution, '-target:Restore', ...OPTIONS]);

  const builds = paths.flatMap(path => {
    // A single target must not be passed in: Directory.Build.props would then see it.
    const targets = /<TargetFrameworks>([^<]+)/.exec(readFileSync(path, 'utf8'))?.[1].split(';');
    return (targets?.map(target => `TargetFramework=${target};`) ?? ['']).flatMap(target =>
      CONFIGURATIONS.map(each => `<Build Include="${path}" AdditionalProperties="${target}Configuration=${each}" />`),
    );
  });
  const traversal = join(root, 'all.proj');
  write(
    traversal,
    `<Project>
       <ItemGroup>${builds.join('\n')}</ItemGroup>
       <Target Name="Generate">
         <MSBuild Projects="@(Build)" Targets="${TARGETS}" />
       </Target>
     </Project>`,
  );
  dotnet(['msbuild', traversal, ...OPTIONS]);
}

/** The same for one project, as `dotnet build` there would: with its response file, and a restore of its own. */
export function generateAlone(root, name, args) {
  for (const each of CONFIGURATIONS) {
    const configuration = `-property:Configuration=${each}`;
    dotnet([
      'msbuild',
      projectFileOf(root, name),
      '-restore',
      `-target:${TARGETS}`,
      configuration,
      ...OPTIONS,
      ...args,
    ]);
  }
}

/** The files that were generated for a project, with each switch as the text that the app gets. */
export function outputsOf(root, name) {
  return CONFIGURATIONS.flatMap(configuration => {
    const folder = join(folderOf(root, name), 'bin', configuration);
    return readdirSync(folder).map(target => {
      const path = join(folder, target, `${name}.runtimeconfig.json`);
      const { configProperties = {} } = JSON.parse(readFileSync(path, 'utf8')).runtimeOptions;
      const texts = Object.entries(configProperties).map(([key, value]) => [
        key,
        typeof value === 'string' ? value : JSON.stringify(value),
      ]);
      return { configuration, target, path, switches: Object.fromEntries(texts) };
    });
  });
}
