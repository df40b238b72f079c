import { describe, expect, test } from 'vitest';
import { builtInCatalog } from '../../../server/src/catalog/built-in';
import { isRisky, readValue } from '../../../server/src/catalog/reading';
import { complete } from '../../../server/src/features/completion';
import { valueChoices } from '../../../server/src/features/value-choices';
import { applyEdits } from '../../../server/src/text/edit';
import {
  appConfig,
  configuration,
  csharp,
  element,
  hostFile,
  inRuntime,
  INVARIANT,
  itemGroup,
  json,
  key,
  KEY_64,
  LONG,
  option,
  PATHS,
  project,
  properties,
  reading,
  registryText,
  template,
  webConfig,
  xml,
} from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

function suggestionsFor(files) {
  return new Fixture(files).atCursor(complete)?.suggestions.toSorted((a, b) => a.rank - b.rank) ?? [];
}

/** A switch's whole name, or else the label. */
const keyOf = ({ label, detail, entry }) =>
  detail && detail === entry?.name && label !== entry.msbuild ? detail : label;
const labelsFor = files => suggestionsFor(files).map(keyOf);
const rowsFor = files => suggestionsFor(files).map(({ label, note }) => `${label} ${note}`.trim());

/** Asserts the files after accepting a suggestion. */
function accepts(files, label, expected) {
  const fixture = new Fixture(files);
  const { span, suggestions, trailing = '', edits = [] } = fixture.atCursor(complete);
  const { text } = suggestions.find(suggestion => keyOf(suggestion) === label);
  const { name } = fixture.cursor;
  expect({ [name]: applyEdits(fixture.files[name], [...edits, { span, text: text + trailing }]) }).toEqual(expected);
}

const STRONG_CRYPTO = 'Switch.System.Net.DontEnableSchUseStrongCrypto';
const reg = (...lines) => ({ 'a.reg': registryText(`[${KEY_64}]`, ...lines) });
const items = (...lines) => project({ rest: [itemGroup(...lines)] });
const call = argument => ({ 'Program.cs': csharp(`AppContext.SetSwitch(${argument}`) });

describe('names', () => {
  test.each([
    [appConfig('‸'), PATHS, appConfig(`${PATHS}=`)],
    [appConfig(`${LONG}=true;Switch.Sys‸tem.Old=false`), PATHS, appConfig(`${LONG}=true;${PATHS}=false`)],
    [appConfig(`${LONG}=true\n;legacypath‸`), PATHS, appConfig(`${LONG}=true\n;${PATHS}=`)],
    [
      { 'app.config': inRuntime('<AppContextSwitchOverrides value="Sw‸/>') },
      PATHS,
      { 'app.config': inRuntime(`<AppContextSwitchOverrides value="${PATHS}=/>`) },
    ],
    [
      { 'app.config': "<configuration><runtime><AppContextSwitchOverrides value='‸" },
      PATHS,
      { 'app.config': `<configuration><runtime><AppContextSwitchOverrides value='${PATHS}=` },
    ],
    [webConfig(key('Sw‸', 'true')), PATHS, webConfig(key(PATHS, 'true'))],
    [
      webConfig('<add key="AppContext.SetSwitch:‸ value="true" />'),
      PATHS,
      webConfig(`<add key="AppContext.SetSwitch:${PATHS} value="true" />`),
    ],
    [hostFile('"System.G‸C": true'), INVARIANT, hostFile(`"${INVARIANT}": true`)],
    [hostFile('"‸"'), INVARIANT, hostFile(`"${INVARIANT}": `)],
    [hostFile('"inv‸'), INVARIANT, hostFile(`"${INVARIANT}": `)],
    [hostFile('"a": 1', '‸'), INVARIANT, hostFile('"a": 1', `"${INVARIANT}": `)],
    [hostFile('"a": 1\n"inv‸"'), INVARIANT, hostFile('"a": 1', `"${INVARIANT}": `)],
    [hostFile('"a": 1\n‸'), INVARIANT, hostFile('"a": 1', `"${INVARIANT}": `)],
    [hostFile('"a": 1 ‸', '"b": 2'), INVARIANT, hostFile(`"a": 1, "${INVARIANT}": `, '"b": 2')],
    [hostFile('"inv‸"\n"b": 2'), INVARIANT, hostFile(`"${INVARIANT}": `, '"b": 2')],
    [hostFile('"inv‸"', '"b": 2'), INVARIANT, hostFile(`"${INVARIANT}": `, '"b": 2')],
    [template('"a": 1 // why\n"inv‸"'), INVARIANT, template(`"a": 1, // why\n"${INVARIANT}": `)],
    [template('inv‸'), INVARIANT, template(`"${INVARIANT}": `)],
    [
      { 'runtimeconfig.template.json': '{"configProperties":{"‸}}' },
      INVARIANT,
      { 'runtimeconfig.template.json': `{"configProperties":{"${INVARIANT}": }}` },
    ],
    [items(option('System.‸', 'true')), INVARIANT, items(option(INVARIANT, 'true'))],
    [reg('"Sw‸"="true"'), PATHS, reg(`"${PATHS}"="true"`)],
    [reg('‸'), PATHS, reg(`"${PATHS}"=`)],
    [reg('"‸"'), PATHS, reg(`"${PATHS}"=`)],
    [call('"Sw‸", true);'), PATHS, call(`"${PATHS}", true);`)],
  ])('%j', accepts);

  test('are those that the runtime reads, each once', () => {
    const [framework, core] = [labelsFor(appConfig('‸')), labelsFor(hostFile('"‸"'))];
    expect([
      framework.includes(PATHS),
      framework.includes(INVARIANT),
      core.includes(PATHS),
      core.includes(INVARIANT),
    ]).toEqual([true, false, false, true]);
    expect(new Set(core).size).toBe(core.length);
  });

  test('lead with the part that tells them apart', () => {
    const rows = [...rowsFor(appConfig('‸')), ...rowsFor(hostFile('"‸"'))];
    expect(rows).toEqual(
      expect.arrayContaining([
        'DontEnableSystemDefaultTlsVersions Net',
        'DontEnableSystemDefaultTlsVersions ServiceModel',
        'UseLegacyAccessibilityFeatures.2',
        'HeapHardLimit GC',
        'GC.Server',
        'EventSource.IsSupported Diagnostics.Tracing',
      ]),
    );
  });

  test('are narrowed to those about a typed word, in the same order', () => {
    const all = labelsFor(appConfig('‸'));
    const narrowed = labelsFor(appConfig('tls‸'));
    expect(narrowed.slice(0, 4)).toContain(STRONG_CRYPTO);
    expect(narrowed).not.toContain(PATHS);
    expect(narrowed).toEqual(all.filter(name => narrowed.includes(name)));
  });

  test.each([
    [appConfig('ulph‸'), PATHS],
    [appConfig('Switch.System.IO.UseL‸'), PATHS],
    [hostFile('"gcserver‸"'), 'System.GC.Server'],
    [hostFile('"oomkilled‸"'), 'System.GC.HeapHardLimit'],
    [hostFile('"System.GC.HeapHardLimitLOH‸"'), 'System.GC.HeapHardLimitLOH'],
    [{ ...appConfig('legacy‸'), ...reading('Contoso.UseLegacyGrid') }, 'Contoso.UseLegacyGrid'],
  ])('%j begin with %s', (files, name) => expect(labelsFor(files)[0]).toBe(name));

  test('leave out what is set already, what is reserved, and numbered families', () => {
    const labels = labelsFor(hostFile(`"${INVARIANT}": true`, '"‸"'));
    expect(
      labels.filter(label => label === INVARIANT || /TRUSTED_PLATFORM|EntityFrameworkCore\.Issue/.test(label)),
    ).toEqual([]);
    expect(labelsFor(hostFile(`"${INVARIANT}‸": true`))).toContain(INVARIANT);
  });

  test('in code leave out what is read at start-up', () =>
    expect(labelsFor(call('"‸'))).toSatisfy(
      labels => labels.includes(INVARIANT) && !labels.includes('System.GC.Server'),
    ));

  test('in SetSwitch are booleans, and in SetData anything', () => {
    const setData = { 'Program.cs': csharp('AppContext.SetData("‸') };
    const offersNumber = files => labelsFor(files).includes('System.Net.SocketsHttpHandler.MaxConnectionsPerServer');
    expect([offersNumber(call('"‸')), offersNumber(setData)]).toEqual([false, true]);
  });

  test("begin with the workspace's own, then the common ones", () => {
    const [first, second] = suggestionsFor({ ...appConfig('‸'), ...reading('Contoso.Fast') });
    expect([first.label, second.entry.common]).toEqual(['Contoso.Fast', true]);
  });

  test("rank by the project's packages and target", () => {
    const rankOf = (name, ...references) =>
      suggestionsFor({ ...template('"‸"'), ...items(...references) }).find(({ detail }) => detail === name).rank;
    const npgsql = 'Npgsql.EnableLegacyTimestampBehavior';
    expect(rankOf(npgsql, '<PackageReference Include="Npgsql" Version="8.0.0" />')).toBeLessThan(rankOf(npgsql));
    expect(rankOf('System.Net.Http.UseSocketsHttpHandler')).toBeGreaterThan(rankOf(npgsql));
  });
});

describe('values', () => {
  test.each([
    [appConfig(`${PATHS}=‸;${LONG}=true`), 'false', appConfig(`${PATHS}=false;${LONG}=true`)],
    [appConfig('Contoso.Own=y‸es'), 'true', appConfig('Contoso.Own=true')],
    [webConfig(key(PATHS, '‸')), 'true', webConfig(key(PATHS, 'true'))],
    [hostFile(`"${INVARIANT}": ‸`), 'true', hostFile(`"${INVARIANT}": true`)],
    [hostFile(`"${INVARIANT}": "‸"`), 'true', hostFile(`"${INVARIANT}": true`)],
    [hostFile(`"${INVARIANT}": ‸\n"a": 1`), 'true', hostFile(`"${INVARIANT}": true`, '"a": 1')],
    [hostFile('"System.GC.ConserveMemory": ‸'), '5', hostFile('"System.GC.ConserveMemory": 5')],
    [items(option(INVARIANT, '‸')), 'true', items(option(INVARIANT, 'true'))],
    [project({ set: ['<TieredPGO>‸</TieredPGO>'] }), 'false', project({ set: ['<TieredPGO>false</TieredPGO>'] })],
    [reg(`"${PATHS}"=‸`), 'true', reg(`"${PATHS}"="true"`)],
    [hostFile('"System.GC.HeapHardLimit": ‸'), '512 MiB', hostFile('"System.GC.HeapHardLimit": 536870912')],
    [hostFile('"DEFAULT_STACK_SIZE": ‸'), '4 MiB', hostFile('"DEFAULT_STACK_SIZE": "0x400000"')],
    [hostFile(`"a": 1\n"${INVARIANT}": ‸`), 'true', hostFile('"a": 1', `"${INVARIANT}": true`)],
  ])('%j', accepts);

  const serverGc = sdk => project({ sdk, set: ['<ServerGarbageCollection>‸</ServerGarbageCollection>'] });
  const sqlClient = version => ({
    ...template('"Switch.Microsoft.Data.SqlClient.UseCompatibilityProcessSni": ‸'),
    ...items(`<PackageReference Include="Microsoft.Data.SqlClient" Version="${version}" />`),
  });

  test.each([
    [{ ...appConfig(`${STRONG_CRYPTO}=‸`), ...project({ target: 'net48' }) }, ['false default', 'true insecure']],
    [{ ...appConfig(`${STRONG_CRYPTO}=‸`), ...project({ target: 'net45' }) }, ['false', 'true default, insecure']],
    [appConfig(`${STRONG_CRYPTO}=‸`), ['false', 'true insecure']],
    [hostFile('"System.GC.Concurrent": ‸'), ['false', 'true default']],
    [serverGc('Microsoft.NET.Sdk'), ['true', 'false default']],
    [serverGc('Microsoft.NET.Sdk.Web'), ['false', 'true default']],
    [sqlClient('6.1.0'), ['true', 'false default']],
    [sqlClient('7.0.0'), ['false', 'true default']],
    [hostFile('"System.GC.HeapHardLimit": ‸'), ['256 MiB', '512 MiB', '1 GiB', '2 GiB', '4 GiB']],
    [hostFile('"System.GC.LOHThreshold": ‸'), ['85000 bytes default', '128 KiB', '256 KiB', '1 MiB']],
  ])('in %j are %j', (files, rows) => expect(rowsFor(files)).toEqual(rows));

  test('say what they do', () => {
    const { whenTrue, whenFalse } = builtInCatalog().find(INVARIANT);
    expect(suggestionsFor(hostFile(`"${INVARIANT}": ‸`)).map(({ detail }) => detail)).toEqual([whenTrue, whenFalse]);
  });

  test('of every switch are read as they are labelled, and the first is not insecure', () => {
    for (const entry of builtInCatalog().offered()) {
      const choices = valueChoices(entry);
      const readings = choices.map(({ value }) => readValue(entry, String(value)));
      expect(readings.map(reading => isRisky(entry, reading)).indexOf(true), entry.name).not.toBe(0);
      if (entry.type === 'integer') expect(readings, entry.name).toEqual(choices.map(({ value }) => BigInt(value)));
      if (entry.unit === 'bytes') expect(choices.length, entry.name).toBeGreaterThan(2);
    }
  });
});

describe('structure', () => {
  test.each([
    [{ 'app.config': inRuntime('<App‸') }, 'AppContextSwitchOverrides', appConfig('$0')],
    [
      { 'app.config': inRuntime('<‸', '<gcServer />') },
      'AppContextSwitchOverrides',
      { 'app.config': inRuntime(element('$0'), '<gcServer />') },
    ],
    [webConfig('‸'), 'AppContext.SetSwitch:', webConfig(key('$1', '$0'))],
    [webConfig('<add key="app‸" />'), 'AppContext.SetSwitch:', webConfig('<add key="AppContext.SetSwitch:$0" />')],
    [project({ set: ['<Tier‸'] }), 'TieredPGO', project({ set: ['<TieredPGO>$0</TieredPGO>'] })],
    [items('‸'), 'RuntimeHostConfigurationOption', items(option('$1', '$0'))],
    [
      { 'runtimeconfig.template.json': '{ "con‸" }' },
      'configProperties',
      { 'runtimeconfig.template.json': '{ "configProperties": {\n\t$0\n} }' },
    ],
  ])('%j', accepts);

  test('an empty app.config gets the whole file', () => {
    const whole = `<?xml version="1.0" encoding="utf-8"?>\n${appConfig('$0')['app.config'].replaceAll('  ', '\t')}`;
    accepts({ 'app.config': '‸' }, 'AppContextSwitchOverrides', { 'app.config': whole });
  });
});

test.each([
  { 'app.config': inRuntime('<gcServer enabled="‸" />') },
  { 'app.config': inRuntime('<AppContextSwitchOverrides ‸ value="" />') },
  { 'app.config': inRuntime('<!-- <AppContextSwitchOverrides value="‸" /> -->') },
  { 'app.config': inRuntime(element(''), '‸') },
  { 'app.config': configuration(xml('startup', '‸')) },
  { 'app.config': configuration('<run‸time></runtime>') },
  { 'app.config': `${inRuntime()}\n‸` },
  webConfig('<add key="Other" value="‸" />'),
  { 'App.runtimeconfig.json': json('', json('runtimeOptions', '"tfm": "‸"', properties())) },
  { 'App.runtimeconfig.json': json('', json('runtimeOptions', json('framework', '"‸"'))) },
  hostFile('// ‸'),
  hostFile('"a": { "‸" }'),
  project({ set: ['<Version‸'] }),
  appConfig('Contoso.Unheard‸'),
  project({ set: ['<Nullable>‸</Nullable>'] }),
  items('<PackageReference Include="‸" />'),
  reg('[HKEY_CURRENT_USER\\Other]', '"‸"'),
  { 'Program.cs': csharp('Console.WriteLine("‸");') },
  call('‸'),
])('nothing is offered in %j', files => expect(labelsFor(files)).toEqual([]));
