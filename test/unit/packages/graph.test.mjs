import { describe, expect, test } from 'vitest';
import { isSameRange } from '../../../server/src/runtime/ranges';
import { classicProject, itemGroup, project, projectText, propertyGroup, xml } from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';
import { reference, references, restored } from '../../support/packages.mjs';

function graphIn(files, name = 'App.csproj', index = 0) {
  const { workspace, pathOf } = new Fixture(files);
  return workspace.packages.graphOf(workspace.projects.buildsOf(pathOf(name))[index]);
}
const versionsIn = (...args) => Object.fromEntries(graphIn(...args).packages);

const ASSETS = 'obj/project.assets.json';
const assets = (direct = { Orm: '1.0.0' }, more = {}, options = {}) =>
  restored(direct, { 'Orm/1.0.0': {}, 'Npgsql/5.0.7': {}, ...more }, options).assets;
const WITH_ORM = project(references(reference('Orm', '1.0')));
const RESOLVED = { orm: '1.0.0', npgsql: '5.0.7' };
const toData = (more = '') => `<ProjectReference Include="Data/Data.csproj" ${more}/>`;
const data = (...items) => ({ 'Data/Data.csproj': projectText({ output: 'Library', ...references(...items) }) });
const props = (...lines) => ({ 'Directory.Build.props': xml('Project', propertyGroup(...lines)) });

describe('the assets file', () => {
  test('gives the packages that others bring', () => {
    expect(versionsIn({ ...WITH_ORM, [ASSETS]: assets() })).toEqual(RESOLVED);
  });

  test('gives the version that a floating one came to', () => {
    const files = { ...project(references(reference('Orm', '1.*'))), [ASSETS]: assets({ Orm: '1.*' }) };
    expect(versionsIn(files)).toEqual(RESOLVED);
  });

  test.each([
    ['<BaseIntermediateOutputPath>out\\$(MSBuildProjectName)\\</BaseIntermediateOutputPath>', 'out/App'],
    ['<MSBuildProjectExtensionsPath>ext/</MSBuildProjectExtensionsPath>', 'ext'],
    ['<UseArtifactsOutput>true</UseArtifactsOutput>', 'artifacts/obj/App'],
    ['<ArtifactsPath>$(MSBuildThisFileDirectory)built</ArtifactsPath>', 'built/obj/App'],
  ])('is found after %s', (property, folder) => {
    const files = { ...WITH_ORM, ...props(property), [`${folder}/project.assets.json`]: assets() };
    expect(versionsIn(files)).toEqual(RESOLVED);
  });

  test.each([
    ['net48', 'net48', '.NETFramework,Version=v4.8'],
    ['netcoreapp3.1', 'netcoreapp3.1', '.NETCoreApp,Version=v3.1'],
    ['net8.0-windows', 'net8.0-windows7.0', 'net8.0-windows7.0'],
  ])('is matched with the target %s', (target, short, targetName) => {
    const file = assets(undefined, {}, { target: short, targetName });
    expect(versionsIn({ ...project({ target, ...references(reference('Orm', '1.0')) }), [ASSETS]: file })).toEqual(
      RESOLVED,
    );
  });

  test.each([
    ['a version changed', project(references(reference('Orm', '2.0'))), assets()],
    ['a package was added', project(references(reference('Orm', '1.0'), reference('New', '1.0'))), assets()],
    ['a package was removed', project(), assets()],
    ['the target changed', project({ target: 'net9.0', ...references(reference('Orm', '1.0')) }), assets()],
    ['it is for another project', WITH_ORM, assets(undefined, {}, { project: 'Other.csproj' })],
    ['the restore failed', WITH_ORM, assets(undefined, {}, { logs: [{ level: 'Error' }] })],
    ['it is cut short', WITH_ORM, assets().slice(0, 100)],
    ['it has another shape', WITH_ORM, '{"targets":[1,null],"project":{"frameworks":{"0":"x"}}}'],
    [
      "a referenced project's package changed",
      { ...project(references(toData())), ...data(reference('Orm', '2.0')) },
      assets({}, { 'Data/1.0.0': { project: { Orm: '1.0.0' } } }),
    ],
  ])('is ignored when %s', (_, files, file) => {
    expect(versionsIn({ ...files, [ASSETS]: file })).toEqual(versionsIn(files));
    expect(graphIn({ ...files, [ASSETS]: file }).libraries()).toEqual([]);
  });

  test("is current without a referenced project's private and pruned packages", () => {
    const own = [
      reference('Orm', '1.0'),
      reference('Lint', '1.0', 'PrivateAssets="All"'),
      reference('System.Linq', '4.3'),
    ];
    const framework = { packagesToPrune: { 'System.Linq': '(,4.3.32767]' } };
    const file = assets({}, { 'Data/1.0.0': { project: { Orm: '1.0.0' } } }, { framework });
    expect(versionsIn({ ...project(references(toData())), ...data(...own), [ASSETS]: file })).toEqual(RESOLVED);
  });

  test('is stale once a central version pins another', () => {
    const central = version => ({
      'Directory.Packages.props': xml(
        'Project',
        propertyGroup('<CentralPackageTransitivePinningEnabled>true</CentralPackageTransitivePinningEnabled>'),
        itemGroup(
          '<PackageVersion Include="Orm" Version="1.0" />',
          `<PackageVersion Include="Npgsql" Version="${version}" />`,
        ),
      ),
      ...project(references('<PackageReference Include="Orm" />')),
      [ASSETS]: assets(undefined, {}, { framework: { centralPackageVersions: { Npgsql: '5.0.7' } } }),
    });
    expect(versionsIn(central('5.0.7'))).toEqual(RESOLVED);
    expect(versionsIn(central('8.0.0'))).toEqual({ orm: '1.0' });
  });

  test('gives libraries but no versions where an import hides what the project asks for', () => {
    const graph = graphIn({ ...project({ rest: ['<Import Project="$(Elsewhere)/x.props" />'] }), [ASSETS]: assets() });
    expect(graph).toMatchObject({ isResolved: false, isComplete: false, packages: new Map() });
    expect(graph.libraries().map(library => library.id)).toEqual(['Orm', 'Npgsql']);
  });
});

describe('without an assets file', () => {
  const lock = requested => ({
    'packages.lock.json': JSON.stringify({
      dependencies: {
        'net8.0': {
          Orm: { type: 'Direct', requested, resolved: '1.0.0' },
          Npgsql: { type: 'Transitive', resolved: '5.0.7' },
        },
      },
    }),
  });

  test('a lock file gives the graph, while it is current', () => {
    expect(versionsIn({ ...WITH_ORM, ...lock('[1.0.0, )') })).toEqual(RESOLVED);
    expect(versionsIn({ ...WITH_ORM, ...lock('[0.9.0, )') })).toEqual({ orm: '1.0' });
  });

  test('packages.config is read as XML', () => {
    const list = `<packages><package version='8.0.0' id="Npgsql"/><!-- <package id="Npgsql" version="5.0.0"/> --></packages>`;
    expect(versionsIn({ ...classicProject('v4.8'), 'packages.config': list })).toEqual({ npgsql: '8.0.0' });
  });

  test("paket.lock gives what the project's own references need, group by group", () => {
    const group = (...lines) => ['NUGET', '  remote: https://example.org', ...lines];
    const lines = [
      ...group('    Orm (1.0)', '      Npgsql (>= 5.0)', '    Npgsql (5.0.7)', '      Orm', '    Unused (2.0)'),
      ...['', 'GROUP Test', ...group('    Npgsql (9.0)', '    Runner (3.1) - restriction: >= net6.0')],
    ];
    const files = { ...project(), 'paket.lock': lines.join('\r\n'), 'paket.references': 'orm\n\ngroup Test\n  Runner' };
    expect(versionsIn(files)).toEqual({ orm: '1.0', npgsql: '5.0.7', runner: '3.1' });
  });

  test("the project's own version wins over that of a project which it refers to", () => {
    const files = {
      ...project(references(toData(), reference('A', '1.0'))),
      ...data(reference('A', '0.5'), reference('B', '2.0')),
    };
    expect(versionsIn(files)).toEqual({ a: '1.0', b: '2.0' });
  });

  test.each([
    ['a private package', toData(), reference('A', '1.0', 'PrivateAssets="all"')],
    ["an analyzer's package", toData('ReferenceOutputAssembly="false"'), reference('A', '1.0')],
  ])('%s does not reach the app', (_, projectReference, item) => {
    expect(versionsIn({ ...project(references(projectReference)), ...data(item) })).toEqual({});
  });

  test('each target gets the nearest target of a project that it refers to', () => {
    const only = (target, version) => reference('A', version, `Condition="'$(TargetFramework)' == '${target}'"`);
    const items = references(only('netstandard2.0', '1.0'), only('net6.0', '6.0'), only('net9.0', '9.0'));
    const files = {
      ...project({ target: 'net48;net8.0', ...references(toData()) }),
      'Data/Data.csproj': projectText({ output: 'Library', target: 'netstandard2.0;net6.0;net9.0', ...items }),
    };
    expect([0, 1].map(index => versionsIn(files, 'App.csproj', index))).toEqual([{ a: '1.0' }, { a: '6.0' }]);
  });

  test('a global package reaches only the projects that manage versions centrally', () => {
    const central = {
      'Directory.Packages.props': xml('Project', itemGroup('<GlobalPackageReference Include="A" Version="1.0" />')),
    };
    const optedOut = project({ set: ['<ManagePackageVersionsCentrally>false</ManagePackageVersionsCentrally>'] });
    expect([project(), optedOut].map(files => versionsIn({ ...central, ...files }))).toEqual([{ a: '1.0' }, {}]);
  });

  test('projects that refer to each other end', () => {
    const files = {
      ...project(references(toData())),
      ...data('<ProjectReference Include="../App.csproj" />', reference('A', '1.0')),
    };
    expect(versionsIn(files)).toEqual({ a: '1.0' });
  });

  test.each([
    ['7.0.0', true],
    ['2.2.6', false],
  ])("EF Core's SQL Server provider %s gives its version, and SqlClient: %s", (version, hasSqlClient) => {
    const { packages } = graphIn(project(references(reference('Microsoft.EntityFrameworkCore.SqlServer', version))));
    expect(packages.get('microsoft.entityframeworkcore')).toBe(version);
    expect(packages.has('microsoft.data.sqlclient')).toBe(hasSqlClient);
  });
});

test.each([
  ['1.0', '[1.0.0, )', true],
  ['[2.1.89]', '[2.1.89, 2.1.89]', true],
  ['4.*', '[4.*, )', true],
  ['1.02.0.0-Beta+sha', '[1.2.0-beta, )', true],
  ['(,2.0]', '(, 2.0.0]', true],
  ['1.0', '[1.0]', false],
  ['1.0', '1.0.1', false],
  ['10.0', '1.0', false],
  ['[1.0,2.0)', '[1.0,2.0]', false],
])('the ranges %s and %s are the same: %s', (a, b, expected) => expect(isSameRange(a, b)).toBe(expected));
