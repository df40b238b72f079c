import { join } from 'node:path';
import { expect, inject, test } from 'vitest';
import { dotnet } from '../../scripts/audit/dotnet.mjs';
import { writeFiles } from '../support/disk.mjs';
import { classicProject, configuration, itemGroup, projectText, propertyGroup, xml } from '../support/files.mjs';
import { openFolder } from './product.mjs';

const sdk = (...rest) => projectText({ target: 'net48', rest });
const classic = (...rest) =>
  classicProject(
    'v4.8',
    propertyGroup('<OutputPath>bin</OutputPath>'),
    ...rest,
    '<Import Project="$(MSBuildToolsPath)\\Microsoft.CSharp.targets" />',
  )['App.csproj'];
const link = (type, folder) => itemGroup(`<${type} Include="..\\${folder}\\App.config" Link="App.config" />`);

const CASES = [
  ['a link', sdk(link('None', 'A')), []],
  ['the own file before a link', sdk(link('None', 'A')), ['App/App.config']],
  [
    'a link once the own file is removed',
    sdk(itemGroup('<None Remove="App.config" />'), link('None', 'A')),
    ['App/App.config'],
  ],
  ['the last of two links', sdk(link('None', 'A'), link('None', 'B')), []],
  ['None before Content', sdk(link('None', 'A'), link('Content', 'B')), []],
  ['a file in a subfolder', sdk(), ['App/Properties/app.config']],
  ['a link before a file in a subfolder', sdk(link('None', 'A')), ['App/Properties/app.config']],
  ['the property before all', sdk(propertyGroup('<AppConfig>..\\B\\App.config</AppConfig>')), ['App/App.config']],
  ['a link before a file that a classic project does not list', classic(link('Content', 'A')), ['App/App.config']],
  [
    'not an item whose condition is false',
    classic(link('None', 'A'), xml(`ItemGroup Condition="'a' == 'b'"`, '<None Include="App.config" />')),
    ['App/App.config'],
  ],
];

/** With these, the target that picks the file runs without .NET Framework's reference assemblies. */
const WITHOUT_FRAMEWORK = ['-p:_TargetFrameworkDirectories=.', '-p:_FullFrameworkReferenceAssemblyPaths=.'];

test.each(CASES)('MSBuild takes %s', (title, project, others) => {
  const folder = join(inject('scratch'), 'app-config', title);
  const configs = ['A/App.config', 'B/App.config', ...others].map(name => [name, configuration()]);
  writeFiles(folder, { 'App/App.csproj': project, ...Object.fromEntries(configs) });
  const path = join(folder, 'App/App.csproj');
  const [build] = openFolder(folder).projects.buildsOf(path);

  const output = dotnet([
    'msbuild',
    path,
    '-t:PrepareForBuild',
    '-getItem:AppConfigWithTargetPath',
    ...WITHOUT_FRAMEWORK,
  ]);
  expect(build.appConfigs).toEqual(JSON.parse(output).Items.AppConfigWithTargetPath.map(item => item.FullPath));
});
