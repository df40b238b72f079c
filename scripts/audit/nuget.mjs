import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { dotnet, WORK_FOLDER } from './dotnet.mjs';

/** Restores packages of one version, without their dependencies, and returns the folder of each. */
export function download(ids, version) {
  const project = join(WORK_FOLDER, 'download', 'download.csproj');
  mkdirSync(dirname(project), { recursive: true });
  writeFileSync(
    project,
    `<Project Sdk="Microsoft.NET.Sdk">
       <PropertyGroup><TargetFramework>net10.0</TargetFramework></PropertyGroup>
       <ItemGroup><PackageDownload Include="${ids.join(';')}" Version="[${version}]" /></ItemGroup>
     </Project>`,
  );
  dotnet(['restore', project, '--disable-build-servers']);
  const root = dotnet(['nuget', 'locals', 'global-packages', '--list']).replace('global-packages:', '').trim();
  return ids.map(id => join(root, id.toLowerCase(), version.toLowerCase()));
}
