import { describe, expect, test } from 'vitest';
import { describeProvenance } from '../../../server/src/effective/provenance';
import { itemGroup, option, project, projectText, propertyGroup, template, xml } from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';
import { appsOf, importOf, property, shared, shown, valuesOf } from './support.mjs';

const SERVER = 'System.GC.Server';
const server = (value, condition) => propertyGroup(property('ServerGarbageCollection', value, condition));
const workstation = template(`"${SERVER}": false`);
const withRest = (...rest) => project({ rest });
const reference = id => itemGroup(`<PackageReference Include="${id}" Version="1.0.0" />`);
const UNRESOLVED = importOf('$(Elsewhere)/build.props');

describe('an import that cannot be followed', () => {
  test.each([
    ['a property before it', withRest(server(true), UNRESOLVED)],
    ['a property that depends on one', withRest(propertyGroup('<On>true</On>'), UNRESOLVED, server('$(On)'))],
    ['a default after it', withRest(UNRESOLVED, server(true, "'$(ServerGarbageCollection)' == ''"))],
    ['an item that a property would override', withRest(UNRESOLVED, itemGroup(option(SERVER, true)))],
    ["that, if it is a package's", withRest(server(true), importOf('$(NuGetPackageRoot)a/1.0/a.targets'))],
    ["that, if it is an SDK's", withRest(server(true), '<Import Project="Sdk.targets" Sdk="Contoso.Sdk" />')],
    ['the template', { ...workstation, ...withRest(UNRESOLVED) }],
    ['all that, if the file is only missing', withRest(server(true), importOf('generated.props'))],
  ])('puts in doubt %s', (_, files) => expect(shown(files, SERVER)).toBe('unknown'));

  test.each([
    ['a property after it', withRest(UNRESOLVED, server(true))],
    ['anything, if its condition is false', withRest(server(true), importOf('local.props', "Exists('local.props')"))],
    [
      "a project's own property, if it only restores packages",
      withRest(server(true), importOf('.paket/Paket.Restore.targets')),
    ],
  ])('leaves %s', (_, files) => expect(shown(files, SERVER)).toBe('true msbuild'));

  test('leaves a test project one', () => {
    const [app] = appsOf(withRest(propertyGroup('<IsTestProject>true</IsTestProject>'), UNRESOLVED));
    expect(app.facts.build.isTest).toBe(true);
  });

  test('is named as the cause, and overrides nothing for sure', () => {
    const files = { ...workstation, ...project(), 'Directory.Build.props': shared(server(true), UNRESOLVED) };
    expect(describeProvenance(valuesOf(files, SERVER)[0])).toMatch(/^depends on Directory\.Build\.props; may replace /);
    check(files);
  });
});

const inTargets = condition => ({ 'Directory.Build.targets': shared(server(true, condition)) });
const UNLESS_TEST = "'$(IsTestProject)' != 'true'";

test.each([
  ['an unknown SDK may override the template', { ...workstation, ...project({ sdk: 'Contoso.Sdk' }) }, 'unknown'],
  [
    'an item of unknown name may too',
    { ...workstation, ...withRest(itemGroup(option('System.$(Which)', 1))) },
    'unknown',
  ],
  [
    'unless its name cannot be that',
    { ...workstation, ...withRest(itemGroup(option('Acme.$(Which)', 1))) },
    'false runtimeconfig',
  ],
  ['an app is no test project', { ...project(), ...inTargets(UNLESS_TEST) }, 'true msbuild'],
  [
    'the test SDK makes one',
    { ...withRest(reference('Microsoft.NET.Test.Sdk')), ...inTargets(UNLESS_TEST) },
    'false default',
  ],
  ['a test framework may', { ...withRest(reference('xunit.v3')), ...inTargets(UNLESS_TEST) }, 'unknown'],
  [
    'a .user file comes after the project',
    { ...withRest(server(true)), 'App.csproj.user': shared(server(false)) },
    'false msbuild',
  ],
  [
    'a response file cannot be overridden',
    { ...withRest(server(true)), 'Directory.Build.rsp': '/p:ServerGarbageCollection=false' },
    'false msbuild',
  ],
  [
    'a variable in it is unknown',
    { ...project(), 'Directory.Build.rsp': '/p:ServerGarbageCollection=%SERVER%' },
    'unknown',
  ],
  [
    'any publish profile of a pattern may apply',
    {
      ...project({ set: ['<PublishProfile>win-$(Platform).pubxml</PublishProfile>'] }),
      'Properties/PublishProfiles/win-x64.pubxml': shared(server(true)),
    },
    'unknown',
  ],
  [
    'a folder with escapes in its name is found',
    {
      'a%20(b);c/App.csproj': projectText({ rest: [importOf('$(MSBuildThisFileDirectory)x.props')] }),
      'a%20(b);c/x.props': shared(server(true)),
    },
    'true msbuild',
  ],
  ['a search of the whole disk is not made', withRest(server(true), importOf('/**/*.props')), 'unknown'],
])('%s', (_, files, expected) => expect(shown(files, SERVER)).toBe(expected));

test('a project may change a global property that it treats as local', () => {
  const text = projectText({ rest: [server(true)] }).replace(
    'Sdk=',
    'TreatAsLocalProperty="ServerGarbageCollection" Sdk=',
  );
  expect(shown({ 'App.csproj': text, 'Directory.Build.rsp': '-p:ServerGarbageCollection=false' }, SERVER)).toBe(
    'unknown',
  );
});

test('a long chain of properties ends as unknown', () => {
  const chain = Array.from({ length: 5000 }, (_, index) => `<P${index + 1}>$(P${index})</P${index + 1}>`);
  const files = last => withRest(propertyGroup('<P0>true</P0>', ...chain), server(`$(P${last})`));
  expect([shown(files(100), SERVER), shown(files(5000), SERVER)]).toEqual(['true msbuild', 'unknown']);
});

describe('an item without a value', () => {
  const bare = mark => withRest(itemGroup(`<${mark} Include="${SERVER}" />`));
  const item = attributes => `<RuntimeHostConfigurationOption ${attributes} />`;

  test.each([
    ['a definition', xml('ItemDefinitionGroup', item('Value="true"'))],
    ['an update', itemGroup(item(`Update="${SERVER}" Value="true"`))],
    ['a target', xml('Target Name="Tune"', itemGroup(item('Value="true"')))],
  ])('is fine with %s in another file', (_, content) =>
    check({ ...bare('RuntimeHostConfigurationOption'), 'Directory.Build.targets': shared(content) }),
  );

  test('is reported beside a definition for other items', () => {
    const definition = xml('ItemDefinitionGroup', '<Content Visible="false" />');
    check(
      { ...bare('«RuntimeHostConfigurationOption»'), 'Directory.Build.targets': shared(definition) },
      { rule: 'malformed-entry', message: /empty string/ },
    );
  });
});
