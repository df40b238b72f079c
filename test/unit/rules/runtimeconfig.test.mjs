import { describe, test } from 'vitest';
import { hostFile, INVARIANT, json, LONG, project, properties, template } from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';

const HOST = 'App.runtimeconfig.json';
const TEMPLATE = 'runtimeconfig.template.json';
const SERVER = '"System.GC.Server": true';

describe('booleans', () => {
  test.each(['true', '"true"', '" FALSE "', '"#{Invariant}"', '#{Invariant}'])(
    '%s is fine for a managed reader',
    value => check(hostFile(`"${INVARIANT}": ${value}`)),
  );

  test.each(['"yes"', '1'])('%s is ignored by a managed reader', value => {
    check(
      hostFile(`"${INVARIANT}": «${value}»`),
      { rule: 'invalid-boolean', message: /^Ignored: .* not a boolean/ },
      { fixAll: hostFile(`"${INVARIANT}": true`) },
    );
  });

  test.each(['null', '""', '[true]'])('%s has no evident meaning', value =>
    check(hostFile(`"${INVARIANT}": «${value}»`), { rule: 'invalid-boolean', message: /not a boolean/ }),
  );

  test.each(['"True"', '1', '" true"'])('the GC reads %s as false', value => {
    check(
      hostFile(`"System.GC.Concurrent": «${value}»`),
      { rule: 'invalid-boolean', message: /as false/ },
      { fixAll: hostFile('"System.GC.Concurrent": true') },
    );
  });

  test('"False" does what it says, even for the GC', () => check(hostFile('"System.GC.Concurrent": "False"')));

  test('any value will do for a name that nobody knows', () =>
    check(hostFile('"«Contoso.Mode»": "yes"'), { rule: 'unknown-name', message: /^Unknown switch/ }));
});

describe('numbers', () => {
  test.each(['209715200', '"209715200"', '"0xC800000"'])('the heap limit %s', value =>
    check(hostFile(`"System.GC.HeapHardLimit": ${value}`)),
  );

  test.each([
    ['System.GC.HeapHardLimit', '"200MB"', /as 200 bytes.*will not start/, '209715200'],
    ['System.GC.HeapHardLimit', '"1.5 GiB"', /as 1 bytes/, '1610612736'],
    ['System.GC.HeapHardLimit', '"C800000"', /as 0 bytes/, '"0xC800000"'],
    ['System.Threading.ThreadPool.MinThreads', '"020"', /as 16.*octal/, '20'],
    ['System.Threading.ThreadPool.MinThreads', '20.0', /keeps the default/, '20'],
  ])('%s: %s', (name, value, message, meant) => {
    const fixes = { [`Change to ${meant.replaceAll('"', '')}`]: hostFile(`"${name}": ${meant}`) };
    check(hostFile(`"${name}": «${value}»`), { rule: 'invalid-value', message, fixes });
  });

  test('out of range', () =>
    check(hostFile('"System.GC.ConserveMemory": «12»'), { rule: 'invalid-value', message: /uses 9.*from 0 to 9/ }));
});

describe('names', () => {
  test('a misprint', () => {
    check(
      hostFile('"«System.GC.HighMemPercent»": 70'),
      { rule: 'misspelled-name', message: /misprint/ },
      { fixAll: hostFile('"System.GC.HighMemoryPercent": 70') },
    );
  });

  test.each([
    ['ServerGarbageCollection', /MSBuild property/],
    ['DOTNET_gcServer', /environment variable/],
  ])('%s is no switch name', (name, message) => {
    check(hostFile(`"«${name}»": true`), {
      rule: 'misspelled-name',
      message,
      fixes: { "Change to 'System.GC.Server'": hostFile(SERVER) },
    });
  });

  test('a name of .NET Framework', () => {
    check(hostFile(SERVER, `"«${LONG}»": false`), {
      rule: 'wrong-runtime',
      message: /only \.NET Framework/,
      fixes: { 'Remove this setting': hostFile(SERVER) },
    });
  });

  test('a reserved name', () =>
    check(hostFile('"«APP_CONTEXT_BASE_DIRECTORY»": "/"'), { rule: 'reserved-name', message: /will not start/ }));

  test('a name that works only from code', () => {
    check(hostFile('"«REGEX_NONBACKTRACKING_MAX_AUTOMATA_SIZE»": 5000'), {
      rule: 'misplaced-setting',
      message: /Call AppContext.SetData instead/,
    });
  });

  test('a duplicate', () =>
    check(
      hostFile('"«System.GC.Server»": "true"', SERVER),
      { rule: 'duplicate-name', message: /again/ },
      { fixAll: hostFile(SERVER) },
    ));

  test('a switch that the target does not have yet', () => {
    const text = hostFile(SERVER, '"«System.GC.DynamicAdaptationMode»": 1')[HOST].replace('net8.0', 'net6.0');
    check({ [HOST]: text }, { rule: 'unsupported-version', message: /Ignored on net6\.0/ });
  });

  test('what the SDK writes by itself is not insecure', () => {
    const member = '"«System.Runtime.Serialization.EnableUnsafeBinaryFormatterSerialization": true»';
    const desktop = '"tfm": "net8.0", "frameworks": [{ "name": "Microsoft.WindowsDesktop.App" }]';
    check(hostFile(member), { rule: 'insecure-setting', message: /weakens/ });
    check({ [HOST]: hostFile(member.replace(/[«»]/g, ''))[HOST].replace('"tfm": "net8.0"', desktop) });
  });
});

describe('conflicts', () => {
  test('limits that must be set together are one mistake', () => {
    const finding = {
      rule: 'conflicting-settings',
      severity: 'error',
      message: /'System.GC.HeapHardLimitPOH' is not set/,
    };
    check(hostFile('"«System.GC.HeapHardLimitSOH»": 209715200', '"System.GC.HeapHardLimitLOH": 209715200'), finding);
    check(hostFile(...['SOH', 'LOH', 'POH'].map(heap => `"System.GC.HeapHardLimit${heap}": 209715200`)));
  });

  test('a setting that another cancels', () => {
    check(hostFile('"«System.GC.HeapCount»": 4'), {
      rule: 'conflicting-settings',
      severity: 'warning',
      message: /'System.GC.Server' is false by default/,
    });
    check(hostFile('"System.GC.HeapCount": 4', SERVER));
  });

  test("a template's other settings may come from a project that is not here", () =>
    check(template('"System.GC.HeapCount": 4')));

  test('the project supplies the other setting', () => {
    check({ ...template('"System.GC.HeapCount": 4'), ...project({ sdk: 'Microsoft.NET.Sdk.Web' }) });
    check(
      { ...template('"«System.GC.HeapCount»": 4'), ...project() },
      { rule: 'conflicting-settings', message: /^Ignored because/ },
    );
  });
});

describe('shape', () => {
  const misplaced = message => ({ rule: 'misplaced-setting', message });
  const marked = text => text.replace(/\w+/, '«$&»');
  const options = (...members) => json('runtimeOptions', '"tfm": "net8.0"', ...members);

  test('configProperties beside runtimeOptions', () => {
    check(
      { [HOST]: json('', options(), marked(properties(SERVER))) },
      misplaced(/Move them to 'runtimeOptions.configProperties'/),
      {
        fixAll: hostFile(SERVER),
      },
    );
    check(
      { [HOST]: json('', marked(properties(SERVER)), options()) },
      misplaced(/Move them to 'runtimeOptions.configProperties'/),
      {
        fixAll: hostFile(SERVER),
      },
    );
  });

  test("a template's shape in the host's file", () => {
    const fixAll = { [HOST]: json('', json('runtimeOptions', properties(SERVER))) };
    check(
      { [HOST]: json('', marked(properties(SERVER))) },
      misplaced(/Move them to 'runtimeOptions.configProperties'/),
      { fixAll },
    );
  });

  test('a key in another case', () => {
    check(
      { [HOST]: hostFile(SERVER)[HOST].replace('configProperties', '«ConfigProperties»') },
      misplaced(/case-sensitive/),
      { fixAll: hostFile(SERVER) },
    );
  });

  test('a switch directly in runtimeOptions', () => {
    const fixes = { "Move into 'configProperties'": hostFile(`"${INVARIANT}": true`, SERVER) };
    check(
      { [HOST]: json('', options('"«System.GC.Server»": true', properties(`"${INVARIANT}": true`))) },
      { ...misplaced(/ignored here. Move/), fixes },
    );
  });

  test('nested keys', () => {
    check(hostFile('"«System»": { "GC": { "Server": true } }'), {
      ...misplaced(/does not join/),
      fixes: { 'Flatten into dotted names': hostFile(SERVER) },
    });
  });

  test('of two configProperties the host reads the first, and the SDK the last', () => {
    check(
      { [HOST]: json('', options(properties(SERVER), marked(properties(`"${INVARIANT}": true`)))) },
      misplaced(/only the first/),
    );
    check(
      { [TEMPLATE]: json('', marked(properties(`"${INVARIANT}": true`)), properties(SERVER)) },
      misplaced(/only the last/),
    );
  });

  test('a wrapped template keeps its comments and its other keys', () => {
    const inner = ['// why\n"rollForward": "Major"', properties(SERVER)];
    const text = json('', marked(json('runtimeOptions', ...inner)), '"$comment": "x"');
    check({ [TEMPLATE]: text }, misplaced(/Remove 'runtimeOptions'/), {
      fixAll: { [TEMPLATE]: json('', ...inner, '"$comment": "x"') },
    });
  });

  test('a copied target is left in the wrapper, where it does no harm', () => {
    const text = json('', marked(options(properties(SERVER))));
    check({ [TEMPLATE]: text }, misplaced(/Remove 'runtimeOptions'/), {
      fixAll: { [TEMPLATE]: json('', options(), properties(SERVER)) },
    });
  });

  test('no runtimeOptions', () => {
    check({ [HOST]: '«{»}' }, { rule: 'syntax-error', message: /will not start/ });
    check({ 'App.runtimeconfig.dev.json': '{}' });
  });
});

describe('syntax', () => {
  test('the host takes comments, and text after the root', () =>
    check({ [HOST]: `// a\n${hostFile(`/* b */ ${SERVER}`)[HOST]} rest` }));

  test.each([
    [`${SERVER}«,»`, /can't stand last/],
    ['"System.GC.Server": «False»', /not a JSON value/],
    [`${SERVER} «"${INVARIANT}"»: true`, /',' is missing/],
    ['«"System.GC.Server"»:', /needs a ':' and a value/],
  ])('the host rejects %s', (member, message) => check(hostFile(member), { rule: 'syntax-error', message }));

  test('the SDK takes what Json.NET takes', () =>
    check({ [TEMPLATE]: "{ configProperties: { 'System.GC.HeapHardLimit': 0xC800000, }, }" }));

  test("another ecosystem's file is not ours", () => check({ 'runtimeConfig.json': '{ "api": broken' }));

  test('nesting past the limit', () => {
    check(
      { [HOST]: `${'{"a":'.repeat(500)}«{»${'"a":{'.repeat(50_000)}` },
      { rule: 'limit-exceeded', message: /500 levels/ },
    );
    check(
      { 'app.config': `<configuration>${'<a>'.repeat(499)}«<»a>${'<a>'.repeat(50_000)}` },
      { rule: 'limit-exceeded', message: /500 levels/ },
    );
  });
});
