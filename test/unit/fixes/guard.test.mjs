import { describe, expect, test } from 'vitest';
import { quickFixes, refactorings } from '../../../server/src/features/code-actions';
import { guardFix } from '../../../server/src/fixes/guard';
import { check } from '../../../server/src/rules/engine/check';
import { fixAll } from '../../../server/src/rules/engine/fix-all';
import { countFixable } from '../../../server/src/rules/engine/fixes';
import {
  appConfig,
  classicProject,
  csharp,
  INVARIANT,
  itemGroup,
  json,
  LONG,
  option,
  PATHS,
  project,
  properties,
  reading,
  template,
  WEAK_TLS,
  xml,
} from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

const TEMPLATE = 'runtimeconfig.template.json';
const wrapped = (...members) => ({ [TEMPLATE]: json('', json('runtimeOptions', properties(...members))) });
const firstOf = files => Object.keys(files)[0];
const fixed = files => fixAll(new Fixture(files).contextOf(firstOf(files))).text;

/** The first fix of a rule's finding in the first file. */
function fixOf(files, rule) {
  const finding = new Fixture(files).findings().find(each => each.rule === rule && each.name === firstOf(files));
  return finding.offered[0];
}

function expectHeldBack(files, rule, consequence) {
  const { title, safe, preferred } = fixOf(files, rule);
  expect({ title, safe, preferred }).toEqual({
    title: expect.stringMatching(consequence),
    safe: false,
    preferred: false,
  });
  expect(fixed(files)).toBe(files[firstOf(files)]);
}

describe('a fix that would bring a harmful value into effect says so, and is not applied unasked', () => {
  test.each([
    ['a size with a unit', '"System.GC.HeapHardLimit": "512MB"', /makes the app fail because of HeapHardLimit/],
    ['one of three heap limits', '"System.GC.HeapHardLimitSOH": 209715200', /fail because of HeapHardLimitSOH/],
    ["a name of the host's", '"TRUSTED_PLATFORM_ASSEMBLIES": "x"', /makes the app fail/],
    ['an octal number', '"System.GC.HeapCount": "010"', /HeapCount that .NET misreads/],
    ['a word that counts as false', '"System.GC.Concurrent": "maybe"', /Concurrent that .NET misreads/],
  ])('%s in a wrapped template', (_, member, consequence) => {
    expectHeldBack({ ...wrapped(member), ...project() }, 'misplaced-setting', consequence);
  });

  test('behind a mistyped name', () => {
    const files = { ...template('"System.GC.heapHardLimit": "512MB"'), ...project() };
    expectHeldBack(files, 'misspelled-name', /makes the app fail/);
  });

  test('behind a wrong separator', () => {
    expectHeldBack(appConfig(`${PATHS}=false,${WEAK_TLS}=true`), 'malformed-entry', /weakens security/);
  });

  test("in conflict with the target's defaults", () => {
    const files = { ...appConfig('Switch.UseLegacyAccessibilityFeatures=yes'), ...classicProject('v4.8') };
    expectHeldBack(files, 'invalid-boolean', /makes the app fail/);
  });

  test('under a condition', () => {
    const item = option('System.GC.heapHardLimit', '512MB');
    const files = project({ rest: [xml(`ItemGroup Condition="'$(Configuration)' == 'Release'"`, item)] });
    expectHeldBack(files, 'misspelled-name', /makes the app fail/);
  });

  test('in conflict with others in Release only', () => {
    const item = option('System.GC.heapHardLimitSOH', 209715200);
    const files = project({ rest: [xml(`ItemGroup Condition="'$(Configuration)' == 'Release'"`, item)] });
    expectHeldBack(files, 'misspelled-name', /makes the app fail/);
  });

  test('in an environment variable', () => {
    const files = { Dockerfile: 'FROM example.test/dotnet/aspnet:8.0\nENV DOTNET_gcheaphardlimitsoh=0xC800000\n' };
    expectHeldBack(files, 'misspelled-name', /makes the app fail/);
  });

  test('in code', () => {
    const files = { 'Program.cs': csharp(`AppContext.SetSwitch("${WEAK_TLS.toLowerCase()}", true);`) };
    expectHeldBack(files, 'misspelled-name', /weakens security/);
  });

  test('by uncovering an insecure default', () => {
    const context = new Fixture({ ...appConfig(`${WEAK_TLS}=false`), ...classicProject('v4.5') }).contextOf(
      'app.config',
    );
    const { settings, writer } = context.document;
    const fix = guardFix(context, { title: 'Remove', edits: writer.remove(settings), safe: true }, settings);
    expect(fix).toMatchObject({ title: 'Remove (weakens security through DontEnableSchUseStrongCrypto)', safe: false });
  });
});

describe('any edit', () => {
  const files = appConfig(`${PATHS}=false;${LONG}=false`);
  const guard = (old, text) => {
    const context = new Fixture(files).contextOf('app.config');
    const start = context.document.text.indexOf(old);
    const edits = [{ span: { start, end: start + old.length }, text }];
    return guardFix(context, { title: 'Edit', edits, safe: true }, context.document.settings.slice(0, 1));
  };

  test('is safe if it changes only its own switch', () => {
    expect(guard(`${PATHS}=false`, `${PATHS}=true`)).toMatchObject({ title: 'Edit', safe: true, preferred: true });
  });

  test('names another switch that it changes', () => {
    expect(guard(`;${LONG}=false`, '')).toMatchObject({ title: `Edit (also changes '${LONG}')`, safe: false });
  });

  test('is not offered if the file would not load', () => {
    expect(guard('</runtime>', '')).toBeUndefined();
  });

  test('passes the guard as a refactoring too', () => {
    const marked = { ...template('"System.GC.‸Server": false'), ...project({ sdk: 'Microsoft.NET.Sdk.Web' }) };
    const offered = new Fixture(marked).atCursor((context, at) => refactorings(context, { start: at, end: at }));
    expect(offered.map(({ title }) => title)).toEqual([expect.stringContaining("(also changes 'System.GC.Server')")]);
  });

  test('keeps its title if it only silences a finding', () => {
    const context = new Fixture(appConfig(`${WEAK_TLS}=true`)).contextOf('app.config');
    const offered = quickFixes(context, check(context), { start: 0, end: context.document.text.length });
    expect(offered.map(({ fix }) => fix.title)).toContain('Ignore here');
  });
});

test('a mistyped setting does not override one that works, unasked', () => {
  expectHeldBack(appConfig(`${PATHS}=false;${PATHS.toLowerCase()}=true`), 'misspelled-name', /overrides 'false'/);
});

test('a template is not unwrapped unasked if that changes which runtime starts', () => {
  const text = json('', json('runtimeOptions', '"rollForward": "Disable"', properties('"System.GC.RetainVM": true')));
  expectHeldBack({ [TEMPLATE]: text, ...project() }, 'misplaced-setting', /brings in 'rollForward'/);
});

test('a typo that the code shares is not corrected on one side unasked', () => {
  const typo = PATHS.toLowerCase();
  const [config, code] = [appConfig(`${typo}=true`), reading(typo)];
  expectHeldBack({ ...config, ...code }, 'misspelled-name', /leaves the old name in Lib.cs/);
  expectHeldBack({ ...code, ...config }, 'misspelled-name', /leaves the old name in app.config/);
});

describe('in MSBuild', () => {
  const invariant = value => `<InvariantGlobalization>${value}</InvariantGlobalization>`;
  const reader = value => `<DefineConstants Condition="'$(InvariantGlobalization)' == '${value}'">A</DefineConstants>`;

  test.each([
    ['a condition', reader('true')],
    ['another property', '<Copy>$(invariantglobalization)</Copy>'],
  ])('a repeated property stays if %s reads it in between', (_, between) => {
    const files = project({ set: [invariant(true), between, invariant(true)] });
    expect(fixed(files)).toBe(files['App.csproj']);
    expect(new Fixture(files).findings()).toEqual([]);
  });

  test('a repeated property stays if its condition no longer holds the second time', () => {
    const whenOn = xml(`PropertyGroup Condition="'$(Mode)' == 'on'"`, invariant(true));
    const files = project({
      set: ['<Mode>on</Mode>'],
      rest: [whenOn, xml('PropertyGroup', '<Mode>off</Mode>'), whenOn],
    });
    expect(fixed(files)).toBe(files['App.csproj']);
  });

  test('a repeated property stays if an import reads it in between', () => {
    const rest = ['<Import Project="Shared.props" />', xml('PropertyGroup', invariant(true))];
    const files = {
      ...project({ set: [invariant(true)], rest }),
      'Shared.props': xml('Project', xml('PropertyGroup', reader('true'))),
    };
    expect(fixed(files)).toBe(files['App.csproj']);
  });

  test('a repeated property goes if it is read only afterwards', () => {
    expect(fixed(project({ set: [invariant(true), invariant(true), reader('true')] }))).toBe(
      project({ set: [invariant(true), reader('true')] })['App.csproj'],
    );
  });

  test('a value stays if a condition in another file looks for it', () => {
    const files = {
      'Directory.Build.props': xml('Project', xml('PropertyGroup', invariant('yes'))),
      ...project({ set: [reader('yes')] }),
    };
    expectHeldBack(files, 'invalid-boolean', /what the build reads from \$\(InvariantGlobalization\)/);
  });

  const trimmed = option(INVARIANT, true).replace('/>', 'Trim="true" />');
  const withItems = (...items) => project({ rest: [itemGroup(...items)] });

  test('a repeated item stays if it alone has Trim', () => {
    expectHeldBack(withItems(trimmed, option(INVARIANT, true)), 'duplicate-name', /drops Trim="true"/);
  });

  test('a repeated item goes if the one that stays has Trim', () => {
    expect(fixed(withItems(option(INVARIANT, true), trimmed))).toBe(withItems(trimmed)['App.csproj']);
  });
});

describe('fix-all', () => {
  test('applies the safe fixes beside an unsafe one, and counts only those', () => {
    const files = appConfig(`${PATHS}=no;${WEAK_TLS}=yes;${LONG}=no`);
    expect(fixed(files)).toBe(appConfig(`${PATHS}=false;${WEAK_TLS}=yes;${LONG}=false`)['app.config']);
    const context = new Fixture(files).contextOf('app.config');
    expect(countFixable(context, check(context))).toBe(2);
  });

  test('first corrects the value that holds a move back', () => {
    const text = json('', json('runtimeOptions', '"tfm": "net8.0"', properties('"System.GC.Concurrent": "True"')));
    const result = JSON.parse(fixed({ [TEMPLATE]: text, ...project() }));
    expect(result.configProperties).toEqual({ 'System.GC.Concurrent': true });
  });

  test('stops before the step that would do harm', () => {
    expect(fixed(appConfig(`${PATHS}=false; ${WEAK_TLS.toLowerCase()}=yes`))).toBe(
      appConfig(`${PATHS}=false;${WEAK_TLS.toLowerCase()}=true`)['app.config'],
    );
  });

  test('reads a file no more often for thousands of findings than for hundreds', () => {
    const draftsFor = count => {
      const entries = Array.from({ length: count }, (_, index) => `Acme.S${index}=yes;${WEAK_TLS}=yes`);
      const fixture = new Fixture(appConfig(entries.join(';')));
      const { workspace } = fixture;
      const withChanges = workspace.withChanges.bind(workspace);
      let drafts = 0;
      workspace.withChanges = changes => (drafts++, withChanges(changes));
      expect(fixAll(fixture.contextOf('app.config')).count).toBe(count);
      return drafts;
    };
    expect(draftsFor(2000)).toBe(draftsFor(100));
  });
});
