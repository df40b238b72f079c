// What test/runtime observed in the real runtime and SDK, kept here so that it holds without them.
import { describe, expect, test } from 'vitest';
import { parseJson } from '../../server/src/syntax/json/tree';
import { hostText } from '../../server/src/formats/runtimeconfig/values';
import { readInteger } from '../../server/src/runtime/readers';
import { hostFile, itemGroup, json, option, project, properties, propertyGroup, xml } from '../support/files.mjs';
import { check, Fixture } from '../support/fixture.mjs';

const LIMIT = 'System.GC.HeapHardLimit';
const SERVER = 'System.GC.Server';
const CONNECTIONS = 'System.Net.SocketsHttpHandler.MaxConnectionsPerServer';
const WEB = 'Microsoft.NET.Sdk.Web';

function outcomeOf(files, name) {
  const [app] = new Fixture(files, { configuration: 'Debug' }).contextOf(Object.keys(files)[0]).apps();
  return app.outcomeOf(name);
}

const messagesOf = files => new Fixture(files).findings().map(({ message }) => message);

describe('numbers', () => {
  test.each([
    ['gc', '-1', 2n ** 64n - 1n],
    ['hex', '+200000', 0x200000n],
    ['hex', '200000 ', undefined],
    ['hex', '100200000', undefined],
    ['strict-decimal', '1,000', 1000n],
    ['strict-decimal', '120E-1', 12n],
    ['strict-decimal', '(5)', -5n],
    ['strict-decimal', '12.5', undefined],
    ['strict-decimal', '', undefined],
  ])('the %s reader makes of %j', (reader, text, value) => {
    expect(readInteger(reader, text)).toBe(value);
  });

  test.each([
    ['System.GC.HighMemoryPercent', -1, 99n],
    ['System.GC.HighMemoryPercent', 2 ** 32 + 50, 50n],
    ['System.GC.DynamicAdaptationMode', 2, 2n],
    [CONNECTIONS, 0, 2n ** 31n - 1n],
  ])('%s takes from %d', (name, written, value) => {
    expect(outcomeOf(hostFile(`"${name}": ${written}`), name).value).toBe(value);
  });

  test.each([
    [LIMIT, '3980000', 'so the app will not start'],
    [LIMIT, '-1', /because a negative number wraps around\.$/],
    [LIMIT, '"99999999999999999999"', /too large for it\.$/],
    ['DEFAULT_STACK_SIZE', '"2MB"', 'hexadecimal number, so the app will not start'],
    ['DEFAULT_STACK_SIZE', '"ffff"', 'so .NET throws an exception'],
  ])('%s is not %s', (name, value, message) => {
    check(hostFile(`"${name}": «${value}»`), { rule: 'invalid-value', message });
  });

  test.each([
    `"${LIMIT}": 4194304`,
    `"${LIMIT}": "209715200."`,
    `"${CONNECTIONS}": 12.0`,
    `"${SERVER}": true, "System.GC.HeapAffinitizeMask": -1`,
  ])('%s works', member => {
    check(hostFile(member));
  });

  test.each([
    ['overridden', [LIMIT]],
    ['cancelled', ['SOH', 'LOH', 'POH'].map(heap => LIMIT + heap)],
  ])('a value that is %s only would fail', (_, others) => {
    const files = hostFile(`"${LIMIT}": 200`, ...others.map(name => `"${name}": 209715200`));
    expect(messagesOf(files)).toEqual([expect.stringContaining('would not start')]);
  });
});

describe('JSON', () => {
  const parse = (value, dialect) => parseJson(`{ "a": ${value} }`, dialect);

  test.each(['1e309', '"\\ud83d"', '"\\ude00"', '1 // note\r', '/* \0 */ 1'])('the host rejects %j', value => {
    expect(parse(value, 'host').syntaxError).toBeDefined();
  });

  test.each([
    ['host', '-0.0', '-0.0'],
    ['host', '["\\u001f"]', '["\\u001F"]'],
    ['host', '"\\ud83d\\ude00"', '😀'],
    ['host', '// note\rmore\n1', '1'],
    ['sdk', "'it\\'s\\n'", "it's\n"],
    ['sdk', '"a\tb\\\\"', 'a\tb\\'],
  ])('the %s reads %j', (dialect, value, text) => {
    const { syntaxError, root } = parse(value, dialect);
    expect([syntaxError, hostText(root.members[0].value)]).toEqual([undefined, text]);
  });

  test('switches without runtimeOptions stop the app', () => {
    const files = { 'App.runtimeconfig.json': json('', properties(`"${SERVER}": true`)) };
    expect(messagesOf(files)).toEqual([expect.stringContaining('The app will not start.')]);
  });

  test('configProperties inside another are lost', () => {
    check(hostFile(json('«configProperties»', `"${SERVER}": true`)), {
      rule: 'misplaced-setting',
      message: 'inside another',
      fixes: { "Remove the inner 'configProperties'": hostFile(`"${SERVER}": true`) },
    });
  });
});

describe('MSBuild', () => {
  const textOf = (files, name) => outcomeOf(files, name).winner?.text;
  const item = attributes => `<RuntimeHostConfigurationOption ${attributes} />`;
  const sdkImport = file => `<Import Project="${file}" Sdk="Microsoft.NET.Sdk" />`;

  test.each(['0x10 == 16', '1.10 &lt; 1.9', "'-1' == '-1.0'", "'!false' == 'true'"])('%s holds', condition => {
    expect(textOf(project({ rest: [itemGroup(item(`Include="A" Value="1" Condition="${condition}"`))] }), 'A')).toBe(
      '1',
    );
  });

  test('Exclude leaves a name out, and a definition supplies a value', () => {
    const files = project({
      rest: [itemGroup(item('Include="A;B" Exclude="b"')), xml('ItemDefinitionGroup', item('Value="shared"'))],
    });
    expect([textOf(files, 'A'), textOf(files, 'B')]).toEqual(['shared', undefined]);
  });

  test("a target may change the SDK's own items", () => {
    const files = project({ sdk: WEB, rest: [xml('Target Name="Adjust"', itemGroup(item(`Remove="${SERVER}"`)))] });
    expect(outcomeOf(files, SERVER).isKnown).toBe(false);
  });

  test("an item after Sdk.targets overrides the SDK's", () => {
    const own = propertyGroup(
      '<TargetFramework>net8.0</TargetFramework>',
      '<ServerGarbageCollection>true</ServerGarbageCollection>',
    );
    const text = xml(
      'Project',
      sdkImport('Sdk.props'),
      own,
      sdkImport('Sdk.targets'),
      itemGroup(option(SERVER, false)),
    );
    expect(textOf({ 'App.csproj': text }, SERVER)).toBe('false');
  });

  test('a wildcard imports in an order that ignores case', () => {
    const setting = value => xml('Project', itemGroup(option('A', value)));
    const files = {
      ...project({ rest: ['<Import Project="*.props" />'] }),
      'a.props': setting(1),
      'B.props': setting(2),
    };
    expect(textOf(files, 'A')).toBe('2');
  });

  test.each([
    ['MetricsSupport', 'System.Diagnostics.Metrics.Meter.IsSupported', undefined, 'true'],
    ['SignalRCustomAwaitableSupport', 'Microsoft.AspNetCore.SignalR.Hub.IsCustomAwaitableSupported', WEB, 'true'],
    [
      'BlazorRoutingEnableRegexConstraint',
      'Microsoft.AspNetCore.Components.Routing.RegexConstraintSupport',
      WEB,
      undefined,
    ],
    ['PublishAot', 'System.Diagnostics.Tracing.EventSource.IsSupported', undefined, 'false'],
    ['PublishAot', 'System.Diagnostics.Tracing.EventSource.IsSupported', WEB, 'true'],
    ['PublishAot', 'System.Linq.Expressions.CanEmitObjectArrayDelegate', undefined, 'false'],
    ['PublishTrimmed', 'System.Text.Json.JsonSerializer.IsReflectionEnabledByDefault', undefined, 'false'],
  ])('%s decides %s under %s', (property, name, sdk, text) => {
    expect(textOf(project({ sdk, set: [`<${property}>true</${property}>`] }), name)).toBe(text);
  });

  test.each([
    ['Microsoft.AspNetCore.App', '"Microsoft.AspNetCore.SignalR.Hub.IsCustomAwaitableSupported": false'],
    ['Microsoft.WindowsDesktop.App', '"System.Windows.Forms.Binding.IsSupported": false'],
    ['Microsoft.WindowsDesktop.App', '"System.Runtime.Serialization.EnableUnsafeBinaryFormatterSerialization": true'],
  ])('with %s an SDK writes %s by itself', (framework, member) => {
    const options = json(
      'runtimeOptions',
      '"tfm": "net8.0"',
      json('framework', `"name": "${framework}"`),
      properties(member),
    );
    check({ 'App.runtimeconfig.json': json('', options) });
  });
});
