import { describe, expect, test } from 'vitest';
import {
  appConfig,
  configuration,
  element,
  inRuntime,
  key,
  LONG,
  PATHS,
  WEAK_TLS,
  webConfig,
  xml,
} from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';

const notBoolean = { rule: 'invalid-boolean', message: /^Ignored: .* is not a boolean\. Write true or false/ };

describe('what .NET accepts has no finding', () => {
  test.each([
    `${PATHS}=TRUE;${LONG}=False;`,
    `;;${PATHS}=\tfalse\n  ;${LONG}= true ; `,
    `\n    ${PATHS}=true\n  `,
    `${PATHS}=\u00a0true`,
    `${PATHS}&#61;true&#x3B;${LONG}=true`,
    '',
  ])('%j', list => check(appConfig(list)));

  test.each(['#{Paths}', '${PATHS}', '__Paths__', '%PATHS%', '$(Paths)', '{{ paths }}'])(
    'the placeholder %s',
    placeholder => {
      check(appConfig(`${PATHS}=${placeholder};${placeholder};${placeholder}=true`));
    },
  );

  test('any case of the attribute, single quotes and a namespace', () => {
    check({
      'Tool.EXE.CONFIG': xml(
        'configuration xmlns="urn:x"',
        xml('runtime', `<AppContextSwitchOverrides VALUE = '${PATHS}=true'/>`),
      ),
    });
  });

  test('an element in a comment or in CDATA', () =>
    check({ 'app.config': inRuntime(`<!-- ${element('a')} -->`, `<![CDATA[ ${element('a')} ]]>`) }));

  test('a declared section', () => {
    const sections = xml('configSections', '<section name="AppContextSwitchOverrides" type="Some.Section" />');
    check({
      'app.config': configuration(sections, element('Switch.Microsoft.Data.SqlClient.TruncateScaledDecimal=true')),
    });
  });

  test.each([
    ['a new file', 'app.config', ''],
    ['a file of another tool', 'kernel.config', 'A=<b'],
    ["NuGet's file", 'NuGet.Config', '<configuration><open></configuration>'],
    ['broken XML of another tool', 'log.config', '<configuration><open></configuration>'],
  ])('%s', (_, name, text) => check({ [name]: text }));
});

describe('values', () => {
  test.each([
    ['yes', true],
    ['ON', true],
    ['1', true],
    ['enabled', true],
    ['&quot;true&quot;', true],
    ['No', false],
    ['off', false],
    ['0', false],
  ])('%s means %s', (written, meant) => {
    check(appConfig(`${PATHS}= «${written}» `), notBoolean, { fixAll: appConfig(`${PATHS}= ${meant} `) });
  });

  test('both choices are offered when the intent is not evident', () => {
    const fixes = { 'Change to true': appConfig(`${PATHS}=true`), 'Change to false': appConfig(`${PATHS}=false`) };
    check(appConfig(`${PATHS}=«2»`), { ...notBoolean, fixes });
  });

  test('an insecure value is reported, and the safe one is not', () => {
    check(appConfig(`«${WEAK_TLS}=True»`), { rule: 'insecure-setting', message: /weakens security/ });
    check(appConfig(`${WEAK_TLS}=false`));
  });
});

describe('fix-all never puts an insecure value into effect', () => {
  test('by its value', () =>
    check(appConfig(`${WEAK_TLS}=«on»`), {
      ...notBoolean,
      fixes: {
        'Change to true (weakens security through DontEnableSchUseStrongCrypto)': appConfig(`${WEAK_TLS}=true`),
      },
    }));
  test('by white space', () =>
    check(appConfig(`${PATHS}=true;« ${WEAK_TLS}»=true`), { rule: 'name-whitespace', message: /part of the name/ }));
  test('by letter case', () =>
    check(appConfig(`«${WEAK_TLS.toLowerCase()}»=true`), { rule: 'misspelled-name', message: /case/ }));
  test('by a separator', () =>
    check(appConfig(`${PATHS}=true«,»${WEAK_TLS}=true`), { rule: 'malformed-entry', message: /not a separator/ }));
  test('by a value that is not known', () =>
    check(appConfig(`«${WEAK_TLS} »=#{Tls}`), { rule: 'name-whitespace', message: /part of the name/ }));
  test('but does fix a safe one', () =>
    check(appConfig(`${WEAK_TLS}=«no»`), notBoolean, { fixAll: appConfig(`${WEAK_TLS}=false`) }));
});

describe('entries', () => {
  test.each([',', ', ', ' ', '|', ''])('the separator %j', separator => {
    const finding = { rule: 'malformed-entry', message: /Separate switches with ';'/ };
    check(appConfig(`${PATHS}=true«${separator}»${LONG}=true`), finding, {
      fixAll: appConfig(`${PATHS}=true;${LONG}=true`),
    });
  });

  test.each([PATHS, `${PATHS}=`])('no value in %s', entry => {
    check(appConfig(`«${entry}»;${LONG}=true`), {
      rule: 'malformed-entry',
      message: /has no value/,
      fixes: { 'Set to false': appConfig(`${PATHS}=false;${LONG}=true`) },
    });
  });

  test('no name', () => check(appConfig('«=true»'), { rule: 'malformed-entry', message: /no name/ }));

  test('a colon for the equals sign', () => {
    check(appConfig(`«${PATHS}:true»`), {
      rule: 'malformed-entry',
      message: /'=' is missing/,
      fixes: { "Join with '='": appConfig(`${PATHS}=true`) },
    });
  });

  test('a misnamed attribute', () => {
    const fixes = { "Rename the attribute to 'value'": appConfig(`${PATHS}=true`) };
    check(
      { 'app.config': inRuntime(`<«AppContextSwitchOverrides» values="${PATHS}=true" />`) },
      { rule: 'malformed-entry', message: /no 'value'/, fixes },
    );
  });

  test('the earlier of two loses', () => {
    const fixes = {
      'Remove the earlier duplicate': appConfig(`${LONG}=true;${PATHS}=false`),
      'Remove the later duplicate': appConfig(`${PATHS}=true;${LONG}=true`),
    };
    check(appConfig(`«${PATHS}»=true;${LONG}=true;${PATHS}=false`), {
      rule: 'duplicate-name',
      message: /set again later, to 'false'/,
      fixes,
    });
  });

  test('a placeholder stays when the entries around it go', () => {
    const fixes = { 'Remove this setting': appConfig('#{More}') };
    check(appConfig('#{More};«System.GC.Server»=true'), { rule: 'wrong-runtime', message: /only modern/, fixes });
  });

  test('of three, only removing the earlier ones is offered', () => {
    const duplicate = { rule: 'duplicate-name', message: /set again later, to '/ };
    const { findings } = check(appConfig(`«${PATHS}»=true;«${PATHS}»=false;${PATHS}=false`), [duplicate, duplicate]);
    expect(findings[0].offered.map(fix => fix.title)).toEqual(['Remove the earlier duplicate']);
  });

  test('equal duplicates are dropped', () => {
    const duplicate = { rule: 'duplicate-name', message: /set again/ };
    check(appConfig(`«${PATHS}»=True;«${PATHS}»=true;${PATHS}=true`), [duplicate, duplicate], {
      fixAll: appConfig(`${PATHS}=true`),
    });
  });

  test('an invalid pair does not displace a valid one', () =>
    check(appConfig(`${PATHS}=true;${PATHS}=«maybe»`), notBoolean));
});

describe('names', () => {
  test.each([
    ` ${LONG}`,
    `${LONG}\t`,
    `\u00a0${LONG}`,
    `\u200b${LONG}`,
    `&#32;${LONG}`,
    LONG.replace('.Block', '. Block'),
  ])('white space in %j', name => {
    check(
      appConfig(`${PATHS}=true;«${name}»=true`),
      { rule: 'name-whitespace', message: /becomes part of the name/ },
      { fixAll: appConfig(`${PATHS}=true;${LONG}=true`) },
    );
  });

  test.each([
    [PATHS.toUpperCase(), /case-sensitive/],
    [PATHS.replace('Switch.', ''), /prefix is missing/],
    [`AppContext.SetSwitch:${PATHS}`, /prefix is not part/],
  ])('%s has one meaning', (name, message) =>
    check(appConfig(`«${name}»=true`), { rule: 'misspelled-name', message }, { fixAll: appConfig(`${PATHS}=true`) }),
  );

  test('a near name is only offered', () => {
    const fixes = { [`Change to '${LONG}'`]: appConfig(`${LONG}=true`) };
    const { findings } = check(appConfig('«Switch.System.IO.BlockLongPath»=true'), {
      rule: 'misspelled-name',
      message: /Did you mean/,
      fixes,
    });
    expect(findings[0].offered.filter(fix => fix.preferred).map(fix => fix.title)).toEqual([`Change to '${LONG}'`]);
  });

  test('several mistakes in one entry are all fixed', () => {
    const findings = [{ rule: 'name-whitespace', message: /part of the name/ }, notBoolean];
    check(appConfig(`${PATHS}=true;« ${LONG.toLowerCase()}»=«no»`), findings, {
      fixAll: appConfig(`${PATHS}=true;${LONG}=false`),
    });
  });

  test.each([
    ['Switch.System.Something.Entirely.New', 'info'],
    ['Switch.UseLegacyAccessibilityFeatures.6', 'hint'],
    ['Contoso.Fast', 'hint'],
  ])('%s is merely unknown', (name, severity) =>
    check(appConfig(`«${name}»=true`), { rule: 'unknown-name', message: /^Unknown switch/, severity }),
  );

  test("a new number in EF Core's family is known", () =>
    check(appConfig('Microsoft.EntityFrameworkCore.Issue99999=true')));

  test('a modern name is one mistake, whatever its value', () => {
    check(appConfig('«System.GC.HeapHardLimit»=209715200'), { rule: 'wrong-runtime', message: /only modern \.NET/ });
  });
});

describe('places', () => {
  test('a second element', () => {
    const fixes = { 'Merge into the first element': appConfig(`${PATHS}=true;${LONG}=true`) };
    const second = element(`${LONG}=true`).replace(/App\w+/, '«$&»');
    check(
      { 'app.config': inRuntime(element(`${PATHS}=true`), second) },
      { rule: 'duplicate-element', message: /only one/, fixes },
    );
  });

  test.each([
    ['the root', marked => configuration(marked), appConfig(`${PATHS}=true`)],
    [
      'assemblyBinding',
      marked => inRuntime(xml('assemblyBinding', marked)),
      { 'app.config': inRuntime(xml('assemblyBinding'), element(`${PATHS}=true`)) },
    ],
    ['the root, beside an empty runtime', marked => configuration('<runtime />', marked), appConfig(`${PATHS}=true`)],
  ])('an element in %s', (_, build, moved) => {
    const marked = element(`${PATHS}=true`).replace(/App\w+/, '«$&»');
    check(
      { 'app.config': build(marked) },
      { rule: 'misplaced-setting', message: /directly inside/, fixes: { 'Move into <runtime>': moved } },
    );
  });

  test('Runtime with a capital', () => {
    const text = configuration(xml('Runtime', `<«AppContextSwitchOverrides» value="${PATHS}=true" />`));
    check(
      { 'app.config': text },
      {
        rule: 'misplaced-setting',
        message: /lower case/,
        fixes: { "Change to 'runtime'": appConfig(`${PATHS}=true`) },
      },
    );
  });

  test('the element in another case', () => {
    const text = inRuntime(`<«appContextSwitchOverrides» value="${PATHS}=true" />`);
    check(
      { 'app.config': text },
      { rule: 'misspelled-name', message: /case-sensitive/ },
      { fixAll: appConfig(`${PATHS}=true`) },
    );
  });

  test('removing the last switch of an element does not put a second element into effect', () => {
    const second = element(`${PATHS}=true`);
    const files = { 'app.config': inRuntime(element('«System.GC.Server»=true'), second.replace(/\w+/, '«$&»')) };
    const fixes = { 'Remove this setting': { 'app.config': inRuntime(element(''), second) } };
    check(files, [
      { rule: 'wrong-runtime', message: /only modern/, fixes },
      { rule: 'duplicate-element', message: /only one/ },
    ]);
  });

  test('a typo in the name of the element', () => {
    const fixes = { "Change to 'AppContextSwitchOverrides'": appConfig(`${PATHS}=true`) };
    check(
      { 'app.config': inRuntime(`<«AppContextSwitchOverride» value="${PATHS}=true" />`) },
      { rule: 'misspelled-name', message: /ignores this element/, fixes },
    );
  });

  test('an ASP.NET key in a desktop app', () => {
    const text = configuration(xml('appSettings', `<add key="«AppContext.SetSwitch:${PATHS}»" value="true" />`));
    const fixes = {
      'Move into <AppContextSwitchOverrides>': {
        'app.config': configuration(xml('appSettings'), xml('runtime', element(`${PATHS}=true`))),
      },
    };
    check({ 'app.config': text }, { rule: 'misplaced-setting', message: /only ASP\.NET/, fixes });
  });
});

describe('web.config', () => {
  test('the prefix ignores case, and the name does not', () => {
    check(webConfig(`<add key="appcontext.setswitch:${PATHS}" value=" True " />`, '<add key="Other" value="yes" />'));
    check(
      webConfig(key(`«${PATHS.toLowerCase()}»`, 'true')),
      { rule: 'misspelled-name', message: /case/ },
      { fixAll: webConfig(key(PATHS, 'true')) },
    );
  });

  test.each(['', 'AppContext.SetSwitch.', 'AppContext:'])('the prefix %j', prefix => {
    const fixes = { "Start with 'AppContext.SetSwitch:'": webConfig(key(PATHS, 'true')) };
    check(webConfig(`<add key="«${prefix}${PATHS}»" value="true" />`), {
      rule: 'misplaced-setting',
      message: /Start it with 'AppContext/,
      fixes,
    });
  });

  test('a key in another section', () => {
    const text = configuration(xml('connectionStrings', `<add key="«AppContext.SetSwitch:${PATHS}»" value="true" />`));
    check({ 'web.config': text }, { rule: 'misplaced-setting', message: /inside <configuration><appSettings>/ });
  });

  test('a key with no value', () => {
    const fixes = { 'Set to true': webConfig(key(PATHS, 'true')) };
    check(webConfig(`<add key="«AppContext.SetSwitch:${PATHS}»" />`), {
      rule: 'malformed-entry',
      message: /no value/,
      fixes,
    });
  });

  test('a key that was removed in between is no duplicate', () => {
    check(webConfig(key(PATHS, 'true'), `<remove key="AppContext.SetSwitch:${PATHS}" />`, key(PATHS, 'false')));
    check(webConfig(key(`«${PATHS}»`, 'true'), key(PATHS, 'false')), {
      rule: 'duplicate-name',
      message: /set again later, to '/,
    });
  });

  test('the element becomes keys', () => {
    const text = inRuntime(`<«AppContextSwitchOverrides» value="${PATHS}=false;${LONG}=false" />`);
    const fixes = {
      'Convert to appSettings keys': {
        'Web.config': configuration(xml('runtime'), xml('appSettings', key(PATHS, 'false'), key(LONG, 'false'))),
      },
    };
    check({ 'Web.config': text }, { rule: 'misplaced-setting', message: /ASP\.NET ignores/, fixes });
  });
});

describe('transforms', () => {
  const transform = (...lines) =>
    xml('configuration xmlns:x="http://schemas.microsoft.com/XML-Document-Transform"', xml('runtime', ...lines));

  test('removing and then inserting is no mistake', () => {
    check({
      'App.Release.config': transform(
        '<AppContextSwitchOverrides x:Transform="RemoveAll" value="any" />',
        `<AppContextSwitchOverrides x:Transform="Insert" value="${PATHS}=true" />`,
      ),
    });
  });

  test('a value is still checked', () => {
    const name = 'app.config.install.xdt';
    const inserting = list => transform(`<AppContextSwitchOverrides x:Transform="Insert" value="${list}" />`);
    check({ [name]: inserting(`${PATHS}=«yes»`) }, notBoolean, {
      fixAll: { [name]: inserting(`${PATHS}=true`) },
    });
  });
});

describe('syntax', () => {
  test.each([
    ['<configuration>…<«startup»></configuration>', /never closed/],
    ['<configuration>…«</runtime>»</configuration>', /No element 'runtime' is open/],
    ['«<?-- a?>»<configuration>…</configuration>', /declaration must read/],
    ['<configuration a="b «&» c">…</configuration>', /&amp;/],
    ['<configuration «a»="b < c">…</configuration>', /no closing quote, or holds a '<'/],
    ['<configuration«\u00a0»a="b">…</configuration>', /\\u00a0/],
    ['<configuration «a»=“b”>…</configuration>', /straight quotes/],
    ['<configuration>…<!-- a «--» b --></configuration>', /can't hold '--'/],
    ['<configuration a="1" «a="2">»…</configuration>', /repeated/],
  ])('%s', (text, message) => {
    const runtime = `\n${xml('runtime', element(`${PATHS}=true`))}\n`;
    check({ 'app.config': text.replace('…', runtime) }, { rule: 'syntax-error', message });
  });

  test('an unclosed quote leaves the elements after it readable', () => {
    const text = inRuntime('<gcServer «enabled»="true />', element(`${PATHS}=«maybe»`));
    check({ 'app.config': text }, [{ rule: 'syntax-error', message: /closing quote/ }, notBoolean]);
  });

  test('declared entities are not expanded', () => {
    const doctype =
      '<!DOCTYPE configuration [<!ENTITY a "aaaa"><!ENTITY b "&a;&a;"><!ENTITY c SYSTEM "file:///missing">]>\n';
    const { fixture } = check({ 'app.config': doctype + inRuntime('<note>&b;&c;</note>', element(`${PATHS}=true`)) });
    expect(fixture.contextOf('app.config').document.settings).toHaveLength(1);
  });
});
