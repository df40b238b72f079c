import { describe, expect, test } from 'vitest';
import { describeProvenance } from '../../../server/src/effective/provenance';
import { effectiveValues } from '../../../server/src/effective/values';
import { classicProject, csharp, itemGroup, option, PATHS, project, projectText, xml } from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';
import { appsOf, shown, valuesOf } from './support.mjs';

const NAME = 'Npgsql.EnableLegacyTimestampBehavior';
const set = (value, name = NAME) => `AppContext.SetSwitch("${name}", ${value});`;
const app = (...items) => project({ rest: [itemGroup(option(NAME, true), ...items)] });
const off = csharp(set(false));

describe('a call counts where its file is compiled', () => {
  test.each([
    ['by default', app(), 'false code'],
    ['not after a Remove', app('<Compile Remove="old\\**" />'), 'true msbuild'],
    ['after a Remove of others', app('<Compile Remove="Old/*.vb;**/Other.cs" />'), 'false code'],
    ['once it is added again', app('<Compile Remove="**/*.cs" />', '<Compile Include="Old/S?t.cs" />'), 'false code'],
    [
      'not if an Exclude holds it back',
      app('<Compile Remove="**" />', '<Compile Include="**" Exclude="Old/**" />'),
      'true msbuild',
    ],
    [
      'not without default items',
      project({ set: ['<EnableDefaultCompileItems>false</EnableDefaultCompileItems>'] }),
      'false default',
    ],
    [
      'not in a default exclude',
      project({ set: ['<DefaultItemExcludes>$(DefaultItemExcludes);Old/**</DefaultItemExcludes>'] }),
      'false default',
    ],
  ])('%s', (_, files, expected) => expect(shown({ ...files, 'Old/Set.cs': off }, NAME)).toBe(expected));

  test('for some targets only', () => {
    const remove = `<Compile Remove="Set.cs" Condition="'$(TargetFramework)' == 'net9.0'" />`;
    const files = { ...project({ target: 'net8.0;net9.0', rest: [itemGroup(remove)] }), 'Set.cs': off };
    expect(shown(files, NAME)).toBe('false code,false default');
  });

  test('in a classic project that lists it', () => {
    const files = listed => ({
      ...classicProject('v4.8', itemGroup(`<Compile Include="${listed}" />`)),
      'Set.cs': off,
    });
    expect([shown(files('Set.cs'), NAME), shown(files('Other.cs'), NAME)]).toEqual(['false code', 'false default']);
  });

  test.each([`"..\\New\\Set.cs"`, `'../New/Set.cs'`])('in a project that links to it as %s', list => {
    const files = {
      'App/App.csproj': projectText({ target: 'net48', rest: [itemGroup(`<Compile Include=${list} />`)] }),
      'New/New.csproj': projectText(),
      'New/Set.cs': csharp(set(true, PATHS)),
    };
    expect(shown(files, PATHS)).toBe('true code');
    check(files);
  });

  test.each([
    ['..\\New\\New.projitems', `"$(MSBuildThisFileDirectory)Set.cs"`],
    ['..\\New\\New.projitems', `'$(MSBuildThisFileDirectory)**\\*.cs'`],
    ['$(MSBuildProjectDirectory)/../New/New.projitems', `"$(MSBuildThisFileDirectory)Set.cs"`],
    ['../Outer.projitems', `"$(MSBuildThisFileDirectory)Set.cs"`],
    ['../Props.projitems', `"$(MSBuildThisFileDirectory)Set.cs"`],
  ])('in a project that imports %s with %s', (imported, list) => {
    // Without the app, this would be a .NET Framework switch on modern .NET.
    check({
      'App/App.csproj': projectText({ target: 'net48', rest: [`<Import Project="${imported}" />`] }),
      'Outer.projitems': xml('Project', '<Import Project="New/New.projitems" />'),
      'Props.projitems': xml('Project', '<Import Project="New/Files.props" />'),
      'New/Files.props': xml('Project', itemGroup(`<Compile Include=${list} />`)),
      'New/New.projitems': xml('Project', itemGroup(`<Compile Include=${list} />`)),
      'New/New.csproj': projectText(),
      'New/Set.cs': csharp(set(true, PATHS)),
    });
  });
});

test('a computed value leaves the switch unknown', () =>
  expect(shown({ ...app(), 'Set.cs': csharp(set(false), set('Compute()')) }, NAME)).toBe('unknown'));

describe('a call that may run is named beside the value', () => {
  const library = (...items) => projectText({ output: 'Library', rest: [itemGroup(...items)] });
  const refer = (path, more = '') => `<ProjectReference Include="${path}" ${more}/>`;
  const maybeOf = files => valuesOf(files, NAME)[0].maybe.map(({ location, text }) => `${location.path} ${text}`);

  test('under a condition', () => {
    const files = { ...app(), 'Set.cs': csharp(`if (On) ${set(false)}`, `if (Off) ${set('Compute()')}`) };
    expect([shown(files, NAME), ...maybeOf(files)]).toEqual([
      'true msbuild',
      '/repo/Set.cs false',
      '/repo/Set.cs undefined',
    ]);
    expect(describeProvenance(valuesOf(files, NAME)[0])).toBe('from App.csproj; may be set by code in Set.cs');
  });

  test('in a file that may be left out', () => {
    const files = { ...app(`<Compile Remove="Set.cs" Condition="'$(Small)' != ''" />`), 'Set.cs': off };
    expect([shown(files, NAME), ...maybeOf(files)]).toEqual(['true msbuild', '/repo/Set.cs false']);
  });

  test('in a project that is referred to, however indirectly', () => {
    const files = {
      ...app(refer('A/A.csproj'), refer('Tool/Tool.csproj', 'ReferenceOutputAssembly="false"')),
      'A/A.csproj': library(refer('..\\b\\B.csproj')),
      'B/B.csproj': library(refer('../A/A.csproj'), refer('../App.csproj')),
      'B/Set.cs': off,
      'Tool/Tool.csproj': library(),
      'Tool/Set.cs': off,
    };
    expect([shown(files, NAME), ...maybeOf(files)]).toEqual(['true msbuild', '/repo/B/Set.cs false']);
  });

  test('also if nothing else sets the switch', () => {
    const [only] = appsOf({ ...project(), 'Set.cs': csharp(`if (On) ${set(true)}`) });
    expect(effectiveValues(only).find(({ name }) => name === NAME)).toMatchObject({ text: 'false', origin: 'default' });
  });
});
