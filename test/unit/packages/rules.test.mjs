import { describe, expect, test } from 'vitest';
import { assembly, getsData, reads, setsData, setsSwitch } from '../../support/assembly.mjs';
import {
  appConfig,
  classicProject,
  csharp,
  INVARIANT,
  itemGroup,
  option,
  project,
  projectText,
  propertyGroup,
  template,
  xml,
} from '../../support/files.mjs';
import { check, Fixture } from '../../support/fixture.mjs';
import { hostOf, reference, references, restored } from '../../support/packages.mjs';

const LEGACY = 'Npgsql.EnableLegacyTimestampBehavior';
const FAST = 'Contoso.Grid.UseFastLayout';

const library = (name, methods, files = {}) => ({ [`lib/net8.0/${name}.dll`]: assembly(name, methods), ...files });
const GRID = {
  'Contoso.Grid/2.1.0': library('Contoso.Grid', { Layout: reads(FAST), Rows: getsData('Contoso.Grid.Rows') }),
};

/** An app that reaches the packages through another. */
function app(packages, files, items = []) {
  const { assets, binaries } = restored({ Top: '1.0.0' }, { 'Top/1.0.0': {}, ...packages });
  const all = {
    ...project(references(reference('Top', '1.0.0'), ...items)),
    'obj/project.assets.json': assets,
    ...files,
  };
  return { files: all, packages: hostOf(binaries) };
}
const checkApp = ({ files, packages }, expected, options) => check(files, expected, { packages, ...options });

describe("a switch that only a package's code knows", () => {
  test('is no finding', () => void checkApp(app(GRID, template(`"${FAST}": true`, '"Contoso.Grid.Rows": "many"'))));

  test('has its typos found', () => {
    const { fixture, findings } = checkApp(app(GRID, template('"«Contoso.Grid.UseFastLayuot»": true')), {
      rule: 'misspelled-name',
      message: /Did you mean 'Contoso.Grid.UseFastLayout'/,
    });
    const [fix] = findings[0].offered;
    expect(fixture.fixedBy(findings[0], fix)).toMatchObject(template(`"${FAST}": true`));
  });

  test('has its value checked', () => {
    checkApp(app(GRID, template(`"${FAST}": «"maybe"»`)), { rule: 'invalid-boolean', message: /not a boolean/ });
  });

  test.each([
    ['data', [...getsData('Lib.State'), ...setsData('Lib.State')]],
    ['a switch', [...reads('Lib.State'), ...setsSwitch('Lib.State', true)]],
  ])('stays unknown if it is %s that the library sets itself', (_, Start) => {
    const packages = { 'Lib/1.0.0': library('Lib', { Start }) };
    checkApp(app(packages, template('"«Lib.State»": true')), { rule: 'unknown-name', message: /Lib.State/ });
  });

  test('is unknown again once the restore is stale', () => {
    const stale = app(GRID, template(`"«${FAST}»": "maybe"`), [reference('Added', '1.0.0')]);
    checkApp(stale, { rule: 'unknown-name', message: /UseFastLayout/ });
  });

  test('is found in a DLL that a classic project names by its path', () => {
    const path = 'packages/Contoso.Grid.2.1.0/lib/net45/Contoso.Grid.dll';
    const hint = `<Reference Include="Contoso.Grid"><HintPath>${path.replaceAll('/', '\\')}</HintPath></Reference>`;
    const packages = hostOf({ [`/repo/${path}`]: assembly('Contoso.Grid', { Layout: reads(FAST) }) });
    check({ ...classicProject('v4.8', itemGroup(hint)), ...appConfig(`${FAST}=true`) }, [], { packages });
  });
});

describe('a catalog that a package ships', () => {
  const shipping = (...switches) => ({
    'Lib/1.0.0': { 'lib.switches.json': JSON.stringify({ version: 1, switches }) },
  });

  test('loads for its users', () => {
    const packages = shipping({ name: 'Lib.Trust', risk: { value: true, why: 'It trusts all.' } });
    checkApp(app(packages, template('"«Lib.Trust": true»')), { rule: 'insecure-setting', message: /It trusts all/ });
  });

  test.each(['utf8', 'utf16le'])('may be %s with a byte order mark', encoding => {
    const bytes = Buffer.from('\ufeff{ "version": 1, "switches": [{ "name": "Lib.On" }] }', encoding);
    checkApp(app({ 'Lib/1.0.0': { 'lib.switches.json': bytes } }, template('"Lib.On": true')));
  });

  test('offers no name that would write a second setting', () => {
    const { files, packages } = app(shipping({ name: 'Lib.A=true;Lib.B' }, { name: 'Lib.On' }), template());
    const { catalog } = new Fixture(files, { packages }).contextOf('App.csproj').withLibraries();
    expect(catalog.entries.filter(({ source }) => source === 'package').map(({ name }) => name)).toEqual(['Lib.On']);
  });

  test('does not replace the built-in facts', () => {
    const packages = shipping({ name: INVARIANT, type: 'string' }, { name: 'Lib.Mode', type: 'string' });
    const files = template('"Lib.Mode": "x"', `"${INVARIANT}": «"maybe"»`);
    checkApp(app(packages, files), { rule: 'invalid-boolean', message: /not a boolean/ });
  });

  test('is passed over if it is broken', () => {
    checkApp(app({ ...GRID, 'Lib/1.0.0': { 'a.switches.json': '{"switches": 1' } }, template(`"${FAST}": true`)));
  });
});

describe("a package's switch", () => {
  const SET = template(`"${LEGACY}": true`);
  const MARKED = template(`"«${LEGACY}»": true`);
  const dynamic = (...name) => ({
    'Lib/1.0.0': library('Lib', { Read: [...name, 'null', { call: 'TryGetSwitch' }, 'pop'] }),
  });
  const COMPUTED = [{ text: 'Other' }, { call: 'GetData' }];

  test('is reported in a restored app without the package', () => {
    checkApp(app(GRID, MARKED), { rule: 'missing-package', message: /needs the package Npgsql/ });
  });

  test('is reported if the restored version does not hold the name', () => {
    const packages = { 'Npgsql/9.0.0': library('Npgsql', { Other: reads('Npgsql.EnableAssertions') }) };
    checkApp(app(packages, MARKED), { rule: 'unsupported-version', message: /Npgsql 9.0.0 does not read/ });
  });

  test('is judged by the version that another package brings', () => {
    const packages = { 'Npgsql/5.0.7': library('Npgsql', {}) };
    checkApp(app(packages, MARKED), { rule: 'unsupported-version', message: /Ignored on Npgsql 5.0.7/ });
  });

  test.each([
    ['the package has it', app({ 'Npgsql/9.0.0': library('Npgsql', { Read: reads(LEGACY) }) }, SET)],
    ['an old version has it after all', app({ 'Npgsql/5.0.7': library('Npgsql', { Read: reads(LEGACY) }) }, SET)],
    [
      'the package spells it out of sight',
      app({ 'Npgsql/9.0.0': library('Npgsql', { Get: [{ text: LEGACY }] }) }, SET),
    ],
    ['the package has no code of its own', app({ 'Npgsql/9.0.0': {} }, SET)],
    ['a fork reads it', app({ 'Fork/1.0.0': library('Fork', { Read: reads(LEGACY) }) }, SET)],
    ['a name is built at run time', app(dynamic({ text: 'Npgsql.' }, ...COMPUTED, { call: 'Concat' }), SET)],
    ['a library reads any name at all', app(dynamic(...COMPUTED), SET)],
    ['a DLL is damaged', app({ 'Lib/1.0.0': { 'lib/net8.0/Lib.dll': assembly('Lib').subarray(0, 600) } }, SET)],
    ["the packages' folder is gone", { ...app(GRID, SET), packages: hostOf({}) }],
    ['the app loads plug-ins', app(GRID, { ...SET, 'Program.cs': csharp('Assembly.LoadFrom(path);') })],
    ['the restore is stale', app(GRID, SET, [reference('Added', '1.0.0')])],
    ['an assembly comes from elsewhere', app(GRID, SET, ['<Reference Include="Vendor.Data" />'])],
    ['the app is not restored', { files: { ...project(), ...SET } }],
    [
      'the runtime has the package',
      app(GRID, template('"System.Text.Json.JsonSerializer.IsReflectionEnabledByDefault": true')),
    ],
  ])('is not reported where %s', (_, subject) => void checkApp(subject));

  test('is reported beside a computed name that can never be it', () => {
    const packages = dynamic({ text: 'Lib.' }, ...COMPUTED, { call: 'Concat' });
    checkApp(app(packages, MARKED), { rule: 'missing-package', message: /Npgsql/ });
  });
});

describe('packages are read', () => {
  const openedFor = member => {
    const { files, packages } = app(
      { ...GRID, 'Npgsql/9.0.0': library('Npgsql', { Read: reads(LEGACY) }) },
      template(member),
    );
    new Fixture(files, { packages }).findings();
    return [...packages.opened].map(path => path.split('/').at(-1));
  };

  test('not at all for a switch of the runtime', () => expect(openedFor('"System.GC.Server": true')).toEqual([]));
  test("singly for a package's known switch", () => expect(openedFor(`"${LEGACY}": true`)).toEqual(['Npgsql.dll']));
  test('in full for an unknown name', () =>
    expect(openedFor('"Who.Knows": true')).toEqual(['Contoso.Grid.dll', 'Npgsql.dll']));
});

describe('conflicts with packages', () => {
  const SQL = 'Microsoft.Data.SqlClient';
  const invariant = '<«InvariantGlobalization»>true</InvariantGlobalization>';
  const unmarked = text => text.replace(/[«»]/g, '');
  const conflict = (severity, message) => ({ rule: 'conflicting-settings', severity, message });

  test('invariant mode fails with SqlClient', () => {
    check(
      project({ set: [invariant], ...references(reference(SQL, '2.*')) }),
      conflict('error', /uses Microsoft.Data.SqlClient/),
    );
  });

  test('it may fail where another package brings SqlClient', () => {
    const files = template(`"«${INVARIANT}»": true`);
    checkApp(app({ [`${SQL}/6.1.1`]: {} }, files), conflict('warning', /Another package brings/));
  });

  test('a shared file names the one app that fails', () => {
    const files = {
      'Directory.Build.props': xml('Project', propertyGroup(invariant)),
      'A/A.csproj': projectText(),
      'B/B.csproj': projectText(references(reference(SQL, '6.1.1'))),
    };
    check(files, conflict('error', /^In B.csproj: The app fails/));
  });

  test.each([
    ['the older client', reference('System.Data.SqlClient', '4.9.1')],
    ['a reference that may not apply', reference(SQL, '6.1.1', `Condition="$([Some.Type]::Decide())"`)],
  ])('it is fine with %s', (_, item) => void check(project({ set: [unmarked(invariant)], ...references(item) })));

  test('no fix turns it on unasked beside SqlClient', () => {
    const files = { ...project(references(reference(SQL, '6.1.1'))), ...template(`"${INVARIANT}": «"yes"»`) };
    check(files, { rule: 'invalid-boolean', message: /yes/ });
  });

  const icu = (value, target) =>
    project({
      target,
      ...references(
        option('«System.Globalization.AppLocalIcu»', value),
        reference('Microsoft.ICU.ICU4C.Runtime', '72.1.0.3'),
      ),
    });

  test('ICU in another version ends the app', () => void check(icu('68.2.0.9'), conflict('error', /72\.1\.0\.3/)));
  test('another patch of ICU ends it on Linux', () => void check(icu('72.1.0.1'), conflict('warning', /on Linux/)));
  test.each([['72.1.0.3'], ['72.1'], ['mine:68.2'], ['72.1.0.1', 'net8.0-windows']])(
    'ICU %s is fine',
    (value, target) => {
      check({ 'App.csproj': unmarked(icu(value, target)['App.csproj']) });
    },
  );

  const FORMATTERS = 'System.Runtime.Serialization.Formatters';
  const formatter = (target, ...items) =>
    new Fixture(
      project({
        target,
        set: ['<EnableUnsafeBinaryFormatterSerialization>true</EnableUnsafeBinaryFormatterSerialization>'],
        ...references(...items),
      }),
    ).findings();

  test.each([
    ['net9.0', [], 'conflicting-settings'],
    ['net9.0', [reference(FORMATTERS, '4.3.0')], 'conflicting-settings'],
    ['net9.0', [reference(FORMATTERS, '9.0.5')], 'insecure-setting'],
    ['net9.0', [reference(FORMATTERS, '9.*')], 'insecure-setting'],
    ['net8.0', [], 'insecure-setting'],
    ['net8.0;net9.0', [], 'insecure-setting'],
  ])('BinaryFormatter on %s with %j gives %s', (target, items, rule) => {
    expect(formatter(target, ...items).map(finding => finding.rule)).toEqual([rule]);
  });
});
