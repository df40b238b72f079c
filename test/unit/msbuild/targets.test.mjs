import { describe, expect, test } from 'vitest';
import { hover } from '../../../server/src/features/hover';
import { toMarkdown } from '../../../server/src/wording/prose';
import { classicProject, project, projectText, propertyGroup, teamConfiguration } from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';
import { appsOf, importOf, property, shared, shown } from './support.mjs';

const targetsOf = (...args) => appsOf(...args).map(app => app.moniker);
const setting = (...set) => project({ target: '', set });
const one = (value, condition) => property('TargetFramework', value, condition);
const many = (value, condition) => property('TargetFrameworks', value, condition);
const tools = name => importOf(`$(MSBuildToolsPath)\\${name}`);

const arcade = (version, target) => ({
  'global.json': JSON.stringify({ 'msbuild-sdks': { 'Microsoft.DotNet.Arcade.Sdk': version } }),
  'Directory.Build.props': shared('<Import Project="Sdk.props" Sdk="Microsoft.DotNet.Arcade.Sdk" />'),
  'eng/Versions.props': shared(propertyGroup('<Lowest>net6.0</Lowest>')),
  'src/App.csproj': projectText({ target }),
});

test.each([
  ['takes an unset property for empty', setting(one('net8.0'), one('$(Pin)', "'$(Pin)' != ''")), ['net8.0']],
  ['leaves an unset part of a list out', setting(many('net8.0;$(More)')), ['net8.0']],
  [
    'keeps those of every system',
    setting(
      many('net8.0'),
      many('$(TargetFrameworks);net48', "'$(OS)' == 'Windows_NT'"),
      many('$(TargetFrameworks);net8.0-ios', "$([MSBuild]::IsOSPlatform('osx'))"),
      many('$(TargetFrameworks);net9.0', '$([System.OperatingSystem]::IsLinux())'),
      many('$(TargetFrameworks);net35', "'$(MSBuildRuntimeType)' == 'Full'"),
    ),
    ['net8.0', 'net48', 'net9.0', 'net8.0-ios', 'net35'],
  ],
  [
    'sees through other ways of telling systems apart',
    setting(
      many('net8.0'),
      many('$(TargetFrameworks);net48', "!$(MSBuildProjectFullPath.StartsWith('/'))"),
      many('$(TargetFrameworks);net472', "$(MSBuildProjectDirectory.ToLower().Contains('\\repo'))"),
      many('$(TargetFrameworks);net462', "'$([System.IO.Path]::DirectorySeparatorChar)' != '/'"),
      many('$(TargetFrameworks);net35', "Exists('C:\\Windows')"),
    ),
    ['net8.0', 'net48', 'net472', 'net462', 'net35'],
  ],
  [
    'keeps those of every configuration',
    setting(
      '<Configurations>Debug;Legacy</Configurations>',
      one('net8.0'),
      one('net9.0', "'$(Configuration)|$(Platform)' == 'Release|AnyCPU'"),
      one('net48', "$(Configuration.StartsWith('Leg'))"),
    ),
    ['net8.0', 'net9.0', 'net48'],
  ],
  [
    'keeps that of a platform that the project tests for',
    setting(one('net8.0'), one('net48', "'$(Configuration)|$(Platform)' == 'Release|x86'")),
    ['net8.0', 'net48'],
  ],
  [
    'keeps one that depends on the installed SDK',
    setting(many('net8.0'), many('net9.0', "$([MSBuild]::VersionGreaterThan('$(NETCoreSdkVersion)', '9.0'))")),
    ['net8.0', 'net9.0'],
  ],
  [
    'follows an import from the solution folder',
    {
      'All.sln': '',
      'common.props': shared(propertyGroup(one('net9.0'))),
      'src/App.csproj': projectText({ rest: [importOf('$(SolutionDir)common.props')] }),
    },
    ['net9.0'],
  ],
  [
    'uses the configured properties',
    { ...setting(one('$(Tfm)')), ...teamConfiguration({ properties: { tfm: 'net9.0' } }) },
    ['net9.0'],
  ],
  ['uses a response file', { ...setting(one('$(Tfm)')), 'Directory.Build.rsp': '-p:Tfm=net9.0' }, ['net9.0']],
  ["follows Arcade's files", arcade('9.0.0-beta.24453.1', '$(NetCurrent);$(Lowest)'), ['net9.0', 'net6.0']],
  [
    'does not guess for an early Arcade',
    arcade('9.0.0-beta.23510.1', '$(NetCurrent);$(Lowest)'),
    [undefined, 'net6.0'],
  ],
  ['gives a classic project the default', { 'App.csproj': shared(tools('Microsoft.CSharp.targets')) }, ['net40']],
  [
    "does not take Android's version for .NET's",
    classicProject('v4.4', tools('Xamarin.Android.CSharp.targets')),
    ['monoandroid'],
  ],
  [
    'reads Directory.Build.props where a classic project does',
    {
      ...classicProject('v4.5', tools('Microsoft.CSharp.targets')),
      'Directory.Build.props': shared(propertyGroup('<TargetFrameworkVersion>v4.8</TargetFrameworkVersion>')),
    },
    ['net48'],
  ],
])('finding the targets %s', (_, files, expected) => expect(targetsOf(files)).toEqual(expected));

test('a chosen configuration has only its own targets', () => {
  const files = setting(one('net8.0'), one('net9.0', "'$(Configuration)' == 'Release'"));
  expect(targetsOf(files, { configuration: 'Release' })).toEqual(['net9.0']);
});

test('a value that depends on an unset property stays unknown', () => {
  const files = setting(one('net8.0', "'$(Pin)' == ''"), property('TieredPGO', false, "'$(Pin)' == ''"));
  expect([targetsOf(files), shown(files, 'System.Runtime.TieredPGO')]).toEqual([['net8.0'], 'unknown']);
});

describe('an unknown target says why', () => {
  test.each([
    ['an unset property', setting(one('$(Tfm)-windows')), /\$\(Tfm\).*"properties"/],
    ['one behind another', setting('<Tfm>$(Current)</Tfm>', one('$(Tfm)')), /\$\(Current\)/],
    [
      'one that an import asked for first',
      project({
        target: '$(Tfm)-windows',
        rest: [`<Import Project="a.props" Condition="'$(TargetFramework)' == 'a'" />`],
      }),
      /\$\(Tfm\)/,
    ],
    ["one of Arcade's", arcade('99.0.0', '$(NetCurrent)'), /\$\(NetCurrent\)/],
    ['one that another SDK may set', project({ sdk: 'Contoso.Sdk', target: '$(Own)' }), /\$\(Own\)/],
    ['a function', setting(one("$([System.IO.File]::ReadAllText('tfm'))")), /Only MSBuild can evaluate/],
    ['an import', project({ target: '', rest: [importOf('out/made.props')] }), /'out\/made\.props'/],
    ['nothing', setting(), /sets no TargetFramework\./],
  ])('%s', (_, files, reason) => {
    const builds = appsOf(files).map(app => app.facts.build);
    expect(builds).toMatchObject([{ moniker: undefined, whyTargetUnknown: expect.stringMatching(reason) }]);
  });

  test('in a hover', () => {
    const { paragraphs } = new Fixture(setting(one('$(Tfm)'), '<Tiered‸PGO>true</TieredPGO>')).atCursor(hover);
    expect(toMarkdown(paragraphs)).toMatch(/Unknown target.*Tfm.*properties/);
  });
});
