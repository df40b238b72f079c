import { describe, expect, test } from 'vitest';
import {
  appConfig,
  csharp,
  element,
  hostFile,
  inRuntime,
  KEY_64,
  LONG,
  PATHS,
  project,
  reading,
  registryText,
  teamConfiguration,
  WEAK_TLS,
} from '../../support/files.mjs';
import { check, Fixture } from '../../support/fixture.mjs';
import { ignoreHere } from '../../../server/src/rules/engine/suppression';

const OWN = 'Contoso.Grid.UseOldSorting';
const program = (...statements) => ({ 'Program.cs': csharp(...statements) });
const set = (name, value) => `AppContext.SetSwitch("${name}", ${value});`;

describe('a switch that the code reads', () => {
  test('is known, and its typos are caught', () => {
    check({ ...appConfig(`${OWN}=true`), ...reading(OWN) });
    check(
      { ...hostFile('"«Contoso.Grid.UseOldSortng»": true'), ...reading(OWN) },
      { rule: 'misspelled-name', message: /Did you mean 'Contoso.Grid.UseOldSorting'/ },
    );
  });

  test('takes any text if GetData reads it', () =>
    check({ ...hostFile('"Mode": "yes"'), ...program('var mode = AppContext.GetData("Mode");') }));

  test('is not read from build output or ignored folders', () => {
    const { 'Lib/Lib.cs': source } = reading(OWN);
    const files = {
      ...appConfig(`«${OWN}»=true`),
      'obj/A.cs': source,
      'generated/B.cs': source,
      '.gitignore': 'generated/\n',
    };
    check(files, { rule: 'unknown-name', message: /^Unknown switch/ });
  });

  test('is not reported before the index is complete', () => {
    const fixture = new Fixture(
      { ...appConfig(`${OWN}=true;Switch.System.IO.BlockLongPath=true`), ...reading(OWN) },
      { indexed: false },
    );
    expect(fixture.findings()).toEqual([]);
    fixture.workspace.indexNow();
    expect(fixture.findings().map(({ rule }) => rule)).toEqual(['misspelled-name']);
  });

  test('is found through a wrapper in a file that was looked at before the index was complete', () => {
    const wrapper =
      'static class Flags { public static bool IsOn(string name) => System.AppContext.TryGetSwitch(name, out var on) && on; }';
    const fixture = new Fixture({ 'Flags.cs': wrapper, ...program(`Flags.IsOn("${OWN}");`) }, { indexed: false });
    const declared = () => fixture.contextOf('Program.cs').document.declarations.map(({ name }) => name);
    expect(declared()).toEqual([]);
    fixture.workspace.indexNow();
    expect(declared()).toEqual([OWN]);
  });

  test('declares nothing if it is a known name in another case', () => {
    check(
      reading(`«${PATHS.toLowerCase()}»`),
      { rule: 'misspelled-name', message: /case-sensitive/ },
      { fixAll: reading(PATHS) },
    );
  });

  test("may be the other runtime's, since the code reads it", () =>
    check({ ...hostFile(`"${LONG}": true`), ...reading(LONG) }));
});

describe('a switch that the code sets', () => {
  test('is too late for the GC', () =>
    check(program(set('«System.GC.Server»', true)), {
      rule: 'misplaced-setting',
      message: /<ServerGarbageCollection>/,
    }));

  test("is judged by the project's runtime", () => {
    check(
      { ...program(set(`«${PATHS}»`, false)), ...project() },
      { rule: 'wrong-runtime', message: /only \.NET Framework/ },
    );
    check(program(set(PATHS, false)));
  });

  test('is fixed in the constant that spells it', () => {
    const through = (name, argument) =>
      program(`const string Name = "${name}";`, `AppContext.SetSwitch(${argument}, true);`);
    check(
      through(PATHS.toLowerCase(), '«Name»'),
      { rule: 'misspelled-name', message: /case/ },
      { fixAll: through(PATHS, 'Name') },
    );
  });

  test('may be an AppDomain property', () => {
    check({
      ...program(
        'AppDomain.CurrentDomain.SetData("APP_CONFIG_FILE", path);',
        'AppContext.SetData("REGEX_DEFAULT_MATCH_TIMEOUT", timeout);',
      ),
      ...project({ target: 'net48' }),
    });
  });

  test('overrides the config only if it always runs, with a literal, in the same project', () => {
    const files = { ...appConfig(`${PATHS}=true`), ...project({ target: 'net48' }) };
    check(
      { ...files, ...appConfig(`«${PATHS}»=true`), ...program(set(PATHS, false)) },
      { rule: 'overridden-setting', message: /code in Program.cs/ },
    );
    check({ ...files, ...program(`if (old) ${set(PATHS, false)}`) });
    check({ ...files, ...program(set(PATHS, 'wanted')) });
    check({
      ...files,
      'Other/Other.csproj': project({ target: 'net48' })['App.csproj'],
      'Other/Program.cs': csharp(set(PATHS, false)),
    });
  });

  test('in Visual Basic is fixed in its syntax', () => {
    const module = value => ({
      'Main.vb': `Module M\n  Sub Main()\n    AppContext.SetSwitch("${value}\n  End Sub\nEnd Module`,
    });
    check(module(`«${WEAK_TLS}", True»)`), {
      rule: 'insecure-setting',
      message: /weakens/,
      fixes: { 'Change to false': module(`${WEAK_TLS}", False)`) },
    });
  });
});

describe('team configuration', () => {
  const insecure = appConfig(`«${WEAK_TLS}=true»`);
  const stillInsecure = { rule: 'insecure-setting', severity: 'warning', message: /weakens/ };

  test('declares switches, with their ranges', () => {
    const configuration = teamConfiguration({
      switches: [{ name: 'Contoso.Size', type: 'integer', range: { min: 1, max: 5 } }],
    });
    check({ ...hostFile('"Contoso.Size": «9»'), ...configuration }, { rule: 'invalid-value', message: /from 1 to 5/ });
  });

  test('loads further catalogs', () => {
    check({
      ...appConfig(`${OWN}=true`),
      ...teamConfiguration({ catalogs: ['eng/grid.json'] }),
      'eng/grid.json': `{ "switches": [{ "name": "${OWN}" }] }`,
    });
  });

  test('sets severities', () =>
    check(
      { ...insecure, ...teamConfiguration({ rules: { 'insecure-setting': 'error' } }) },
      { ...stillInsecure, severity: 'error' },
    ));

  test.each(['legacy', 'legacy/', './legacy/**', '**/old/*.config', '*.config'])('excludes %s', glob => {
    check({ 'legacy/old/app.config': inRuntime(element('broken')), ...teamConfiguration({ exclude: [glob] }) });
  });

  test('may be empty', () => check({ '.appcontext-switches.json': '\n', ...insecure }, stillInsecure));

  test('the nearest file applies', () => {
    const off = teamConfiguration({ rules: { 'insecure-setting': 'off' } });
    check(
      {
        ...off,
        'a/app.config': inRuntime(element(`${WEAK_TLS}=true`)),
        'b/.appcontext-switches.json': '{}',
        'b/app.config': insecure['app.config'],
      },
      stillInsecure,
    );
  });

  test.each([
    [
      '{ "rules": { "insecure-setting": "off" }, «"exclud"»: [] }',
      'invalid-configuration',
      /'exclud' is not a known key/,
    ],
    [
      '{ "rules": { "insecure-setting": "off", «"insecure"»: "off" } }',
      'invalid-configuration',
      /'rules.insecure' is not a known key/,
    ],
    [
      '{ "rules": { "insecure-setting": «"never"» } }',
      'invalid-configuration',
      /'rules.insecure-setting' is not valid/,
    ],
    ['{ "switches": [«{ "type": "boolean" }»] }', 'invalid-configuration', /'switches.0' is not valid.*"name"/],
    ['«{» "\\ud83d": 1 }', 'invalid-configuration', /surrogate/],
    ['{ "version": «2» }', 'invalid-configuration', /'version' is not valid/],
    ['«{» "rules": { "insecure-setting": "off" }', 'syntax-error', /no closing '}'. The defaults stay/],
  ])('%s is broken, and the defaults stay', (text, rule, message) =>
    check({ '.appcontext-switches.json': text, ...insecure }, [{ rule, message }, stillInsecure]),
  );

  test('a broken catalog is named with its place, and the rest applies', () => {
    const configuration = {
      '.appcontext-switches.json':
        '{ "catalogs": [«"a.json"», «"none.json"»], "rules": { "insecure-setting": "off" } }',
    };
    const findings = [/In 'a.json', line 2, column 13/, /'none.json' does not exist/].map(message => ({
      rule: 'invalid-configuration',
      message,
    }));
    check({ ...configuration, 'a.json': '{\n"switches": 1 }', ...appConfig(`${WEAK_TLS}=true`) }, findings);
  });

  test('a quick fix creates it, or adds to it', () => {
    const finding = changed => ({
      rule: 'unknown-name',
      message: /^Unknown switch/,
      fixes: { 'Add to .appcontext-switches.json': { '.appcontext-switches.json': changed } },
    });
    check(appConfig('«Contoso.&quot;A»=true'), finding('{\n  "switches": [\n    { "name": "Contoso.\\"A" }\n  ]\n}\n'));
    const existing = { '.appcontext-switches.json': '{ "switches": [{ "name": "Other" }] } // ours' };
    check(
      { ...hostFile('"«Mode»": "fast"'), ...existing },
      finding('{ "switches": [{ "name": "Other" }, { "name": "Mode", "type": "string" }] } // ours'),
    );
  });
});

describe('ignore comments', () => {
  const ignore = rule => `appcontext-switches-ignore ${rule}: needed`;

  test('cover the next line, or the element that begins there', () => {
    check({
      'app.config': inRuntime(
        `<!-- ${ignore('insecure-setting')} -->`,
        '<!-- more -->',
        element(`${PATHS}=true\n;${WEAK_TLS}=true`),
      ),
    });
    check(hostFile(`// ${ignore('wrong-runtime, unknown-name')}\n"${LONG}": true, "Other": 1`));
    check({ 'a.reg': registryText(`[${KEY_64}]`, `; ${ignore('registry-view')}`, `"${PATHS}"="true"`) });
    check(program(`// ${ignore('insecure-setting')}`, set(WEAK_TLS, true)));
  });

  test('keep fix-all away too', () =>
    check({ 'app.config': inRuntime(`<!-- ${ignore('invalid-boolean')} -->`, element(`${PATHS}=yes`)) }));

  test('silence only their own rule', () => {
    const unused = {
      rule: 'unused-suppression',
      message: /no 'unknown-name' finding/,
      fixes: { 'Remove the comment': appConfig(`${WEAK_TLS}=true`) },
    };
    check({ 'app.config': inRuntime(`«<!-- ${ignore('unknown-name')} -->»`, element(`«${WEAK_TLS}=true»`)) }, [
      unused,
      { rule: 'insecure-setting', message: /weakens/ },
    ]);
  });

  test.each([
    appConfig(`${WEAK_TLS}=true`),
    { 'app.config': `<?xml version="1.0"?>${inRuntime(element(`${WEAK_TLS}=true`)).replace(/\n\s*/g, '')}` },
    hostFile(`"${LONG}": true`),
    program(set(WEAK_TLS, true)),
    { 'a.reg': registryText(`[${KEY_64}]`, `"${PATHS}"="true"`) },
  ])('are written by a quick fix', files => {
    const fixture = new Fixture(files);
    const [finding] = fixture.findings();
    check(
      fixture.fixedBy(finding, ignoreHere(fixture.contextOf(finding.name).document, finding.rule, finding.span.start)),
    );
  });
});
