// Writes a repository in the shape of a large .NET solution. The same size always gives the same files.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { ordinaryClass, readingClass, writingClass } from './csharp.mjs';
import { GITIGNORE } from './gitignore.mjs';

export const SOURCES_PER_PROJECT = 10;
const PROJECTS_PER_AREA = 25;
const SOURCE_FOLDERS = ['', 'Models/', 'Services/', 'Internal/'];

const DIRECTORY_BUILD_PROPS = `<Project>
  <PropertyGroup>
    <LangVersion>latest</LangVersion>
    <Nullable>enable</Nullable>
    <ImplicitUsings>enable</ImplicitUsings>
    <Company>Contoso</Company>
    <RepoRoot>$(MSBuildThisFileDirectory)</RepoRoot>
    <ArtifactsPath>$(RepoRoot)artifacts</ArtifactsPath>
    <TreatWarningsAsErrors Condition="'$(Configuration)' == 'Release'">true</TreatWarningsAsErrors>
    <NoWarn>$(NoWarn);CS1591</NoWarn>
    <TieredPGO>true</TieredPGO>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="StyleCop.Analyzers" Version="1.1.118" PrivateAssets="all" />
  </ItemGroup>
</Project>
`;

const APP_CONFIG = `<?xml version="1.0" encoding="utf-8"?>
<configuration>
  <startup>
    <supportedRuntime version="v4.0" sku=".NETFramework,Version=v4.8" />
  </startup>
  <runtime>
    <AppContextSwitchOverrides value="Switch.System.IO.UseLegacyPathHandling=false;Switch.System.IO.BlockLongPaths=false" />
  </runtime>
</configuration>
`;

const templateSetting = name => `{
  "configProperties": {
    "System.GC.Concurrent": false,
    "${name}": true
  }
}
`;

/** Of ten projects, one is a .NET Framework app, two are modern apps, one has two targets, and the rest are libraries. */
const KINDS = [
  'framework',
  'library',
  'template',
  'library',
  'items',
  'library',
  'multi',
  'library',
  'library',
  'library',
];

export function writeRepository(root, projects) {
  const write = (path, text) => {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  };
  write('.git/HEAD', 'ref: refs/heads/main\n');
  write('.gitignore', GITIGNORE);
  write('Directory.Build.props', DIRECTORY_BUILD_PROPS);
  write('artifacts/App.runtimeconfig.json', '{ "ignored" }');
  for (let index = 0; index < projects; index++) {
    const folder = `src/Area${Math.floor(index / PROJECTS_PER_AREA)}/Contoso.Module${index}`;
    for (const [path, text] of Object.entries(filesOfProject(index))) write(`${folder}/${path}`, text);
  }
}

function filesOfProject(index) {
  const name = `Contoso.Module${index}`;
  const kind = KINDS[index % KINDS.length];
  const ownSwitch = `${name}.UseLegacyRounding`;
  const sources = Array.from({ length: SOURCES_PER_PROJECT }, (_, file) => {
    const seed = index * SOURCES_PER_PROJECT + file;
    const folder = SOURCE_FOLDERS[file % SOURCE_FOLDERS.length];
    if (file === 0 && kind === 'template') return ['Switches.cs', readingClass(name, ownSwitch, seed)];
    if (file === 0 && kind === 'items') return ['Program.cs', writingClass(name, seed)];
    return [`${folder}Handler${seed}.cs`, ordinaryClass(name, seed)];
  });
  return {
    [`${name}.csproj`]: projectFile(kind, index),
    'obj/project.assets.json': '{}',
    ...(kind === 'framework' && { 'App.config': APP_CONFIG }),
    ...(kind === 'template' && { 'runtimeconfig.template.json': templateSetting(ownSwitch) }),
    ...Object.fromEntries(sources),
  };
}

function projectFile(kind, index) {
  const target =
    kind === 'multi'
      ? '<TargetFrameworks>net48;net8.0</TargetFrameworks>'
      : `<TargetFramework>${kind === 'framework' ? 'net48' : 'net8.0'}</TargetFramework>`;
  const option = '\n    <RuntimeHostConfigurationOption Include="System.Net.DisableIPv6" Value="true" />';
  return `<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    ${target}
    <OutputType>${kind === 'library' || kind === 'multi' ? 'Library' : 'Exe'}</OutputType>
    <RootNamespace>Contoso.Module${index}</RootNamespace>
  </PropertyGroup>
  <ItemGroup>
    <PackageReference Include="Microsoft.Extensions.Logging" Version="8.0.1" />
    <PackageReference Include="Newtonsoft.Json" Version="13.0.3" />
    <ProjectReference Include="../Contoso.Module${index + 1}/Contoso.Module${index + 1}.csproj" />${kind === 'items' ? option : ''}
  </ItemGroup>
</Project>
`;
}
