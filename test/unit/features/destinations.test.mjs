import { describe, expect, test } from 'vitest';
import { addSwitch } from '../../../server/src/features/add-switch';
import { startingPointsFor } from '../../../server/src/features/destinations';
import {
  classicProject,
  configuration,
  element,
  inRuntime,
  itemGroup,
  key,
  LONG,
  option,
  PATHS,
  project,
  projectText,
  propertyGroup,
  template,
  xml,
} from '../../support/files.mjs';
import { check, Fixture } from '../../support/fixture.mjs';
import { appSettings, location, section, site, transformText, valuesOf, webText } from '../../support/framework.mjs';

const IPV6 = 'System.Net.DisableIPv6';
const listing = list => inRuntime(element(list));
const [before, after] = [listing(`${LONG}=true`), listing(`${LONG}=true;${PATHS}=true`)];
const net48 = (...rest) => projectText({ target: 'net48', rest });
const LINK = itemGroup('<None Include="..\\Shared\\App.config" Link="App.config" />');
const forX64 = xml(`PropertyGroup Condition="'$(Platform)' == 'x64'"`, '<AppConfig>app.x64.config</AppConfig>');

/** Adds a switch with the first file open, and gives the files that changed. */
function add(files, name = PATHS, roots = undefined) {
  const fixture = new Fixture(files);
  if (roots) fixture.workspace.setRoots(roots.map(fixture.pathOf));
  const changed = fixture.changedBy(addSwitch(fixture.workspace, fixture.pathOf(Object.keys(files)[0]), name, 'true'));
  return Object.fromEntries(Object.entries(changed).filter(([file, text]) => text !== files[file]));
}

describe('the App.config that the build copies', () => {
  test.each([
    ['a link', { 'App/App.csproj': net48(LINK) }, 'Shared/App.config'],
    [
      'a link in a classic project',
      { 'App/App.csproj': classicProject('v4.8', LINK)['App.csproj'] },
      'Shared/App.config',
    ],
    [
      'a link in an import',
      { 'App/App.csproj': net48('<Import Project="../Shared/a.props" />'), 'Shared/a.props': xml('Project', LINK) },
      'Shared/App.config',
    ],
    [
      'a link, though an unlisted file lies beside a classic project',
      { 'App/App.csproj': classicProject('v4.8', LINK)['App.csproj'], 'App/App.config': configuration() },
      'Shared/App.config',
    ],
    [
      "the SDK project's own file before a link",
      { 'App/App.csproj': net48(LINK), 'Shared/App.config': configuration() },
      'App/App.config',
    ],
    [
      'a link, once the own file is removed',
      { 'App/App.csproj': net48(itemGroup('<None Remove="App.config" />'), LINK), 'App/App.config': configuration() },
      'Shared/App.config',
    ],
    [
      'that of a program which also has a web.config',
      { 'App.csproj': net48(), 'web.config': configuration() },
      'App.config',
    ],
    [
      'that of tests which also have a web.config',
      {
        'App.csproj': projectText({ target: 'net48', output: 'Library', set: ['<IsTestProject>true</IsTestProject>'] }),
        'web.config': configuration(),
      },
      'App.config',
    ],
    ['a file in a subfolder', { 'App.csproj': net48() }, 'Properties/App.config'],
    ['the property', { 'App.csproj': net48(propertyGroup('<AppConfig>a\\Live.config</AppConfig>')) }, 'a/Live.config'],
  ])('is %s', (_, others, name) => {
    expect(add({ ...others, [name]: before })).toEqual({ [name]: after });
    expect(valuesOf({ ...others, [name]: after }, PATHS)).toEqual(['true config']);
  });

  test('a linked file is judged for every project that reads it', () => {
    const link = itemGroup('<None Include="../New/App.config" />');
    check({ 'New/New.csproj': projectText(), 'New/App.config': before, 'Old/Old.csproj': net48(link) });
  });

  test('a linked file that is missing is not replaced', () =>
    expect(() => add({ 'App/App.csproj': net48(LINK) })).toThrow(/Shared\/App\.config, which does not exist/));

  test('where a condition picks the file, a value is known if all give it', () => {
    const files = x64 => ({ 'App.csproj': net48(forX64), 'app.config': after, 'app.x64.config': x64 });
    expect(valuesOf(files(after), PATHS)).toEqual(['true config']);
    expect(valuesOf(files(before), PATHS)).toEqual(['unknown']);
    expect(valuesOf(files(listing(`${PATHS}=false`)), PATHS)).toEqual(['unknown']);
  });

  test('and the switch goes into each, or into the one that is open', () => {
    const [usual, x64] = [{ 'app.config': before }, { 'app.x64.config': before }];
    expect(add({ 'App.csproj': net48(forX64), ...usual, ...x64 })).toEqual({
      'app.config': after,
      'app.x64.config': after,
    });
    expect(add({ ...x64, 'App.csproj': net48(forX64), ...usual })).toEqual({ 'app.x64.config': after });
  });

  test('a new file is listed if the SDK would not do so', () => {
    const files = project({ target: 'net48', set: ['<EnableDefaultItems>false</EnableDefaultItems>'] });
    expect(add(files)['App.csproj']).toContain('<None Include="App.config" />');
  });
});

describe('a site', () => {
  const added = section(key(PATHS, true));
  const withFile = site(appSettings('file="Mine.config"'));
  const from = source => site(`<appSettings configSource="${source}" />`);

  test.each([
    ['the file that configSource names', { ...from('a.xml'), 'a.xml': section() }, { 'a.xml': added }],
    [
      'that file, with no project',
      { 'Web.config': from('a.xml')['Web.config'], 'a.xml': section() },
      { 'a.xml': added },
    ],
    [
      'web.config, and not an extra file',
      { ...withFile, 'Mine.config': section() },
      { 'Web.config': webText(appSettings('file="Mine.config"', key(PATHS, true))) },
    ],
    ['an extra file that is open', { 'Mine.config': section(), ...withFile }, { 'Mine.config': added }],
    [
      'an extra file that has the key',
      { ...withFile, 'Mine.config': section(key(PATHS, false)) },
      { 'Mine.config': added },
    ],
    [
      'an extra file that clears the section',
      { ...withFile, 'Mine.config': section('<clear />') },
      { 'Mine.config': section('<clear />', key(PATHS, true)) },
    ],
    [
      "the root's section, and not that of a location",
      { 'Web.config': configuration(location('admin', section(key(PATHS, false)))) },
      { 'Web.config': configuration(location('admin', section(key(PATHS, false))), added) },
    ],
    [
      'the root, from Views',
      { 'Views/Web.config': configuration(), ...site(section()) },
      { 'Web.config': webText(added) },
    ],
    [
      'web.config, from its transform',
      { 'Web.Release.config': transformText(), 'Web.config': webText(section()) },
      { 'Web.config': webText(added) },
    ],
  ])('gets the key in %s', (_, files, changed) => expect(add(files)).toEqual(changed));

  test.each([
    [from('Secrets.config'), /'Secrets\.config', which can't be read/],
    [site(appSettings('configProtectionProvider="Rsa"', '<EncryptedData />')), /encrypted/],
    [{ 'Web.Release.config': transformText() }, /is a transform/],
  ])('is left alone in %j', (files, reason) => expect(() => add(files)).toThrow(reason));
});

describe('the open file', () => {
  test('is taken if it is the configuration of another app', () =>
    expect(add({ 'Samples/app.config': before, ...classicProject('v4.8') })).toEqual({ 'Samples/app.config': after }));

  test('is taken if it is the template, unless MSBuild would override it', () => {
    expect(add({ ...template(), ...project() }, IPV6)).toEqual(template(`"${IPV6}": true`));
    const setting = value => project({ rest: [itemGroup(option(IPV6, value))] });
    expect(add({ ...template(), ...setting(false) }, IPV6)).toEqual(setting(true));
  });
});

describe('a library', () => {
  const referring = (name, output) =>
    projectText({ output, rest: [itemGroup(`<ProjectReference Include="../${name}/${name}.csproj" />`)] });
  const files = {
    'Core/Code.cs': '',
    'Core/Core.csproj': referring('Data', 'Library'),
    'Data/Data.csproj': referring('Core', 'Library'),
    'Api/Api.csproj': referring('Data', 'Exe'),
    'Tool/Tool.csproj': projectText(),
  };

  test('gets no switch', () => expect(() => add(files, IPV6)).toThrow(/the program that runs: Api\.csproj/));

  test.each([
    ['Core/Code.cs', ['Api/Api.csproj']],
    ['Tool/Tool.csproj', ['Tool/Tool.csproj']],
    [undefined, ['Api/Api.csproj', 'Tool/Tool.csproj']],
  ])('from %s, the choice is %j', (open, offered) => {
    const { workspace, pathOf, nameOf } = new Fixture(files);
    expect(
      startingPointsFor(workspace, open && pathOf(open))
        .map(nameOf)
        .sort(),
    ).toEqual(offered);
  });
});

describe('outside the workspace', () => {
  const above = classicProject('v4.8');

  test('a project above it is not used', () => {
    expect(add({ 'Opened/app.config': before, ...above }, PATHS, ['Opened'])).toEqual({ 'Opened/app.config': after });
    expect(() => add({ 'Opened/Code.cs': '', ...above }, PATHS, ['Opened'])).toThrow(/no place/);
  });

  test('no file is created, even for a project that is open', () =>
    expect(() => add({ ...above, 'Opened/Code.cs': '' }, PATHS, ['Opened'])).toThrow(/outside the workspace/));
});
