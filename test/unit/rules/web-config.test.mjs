import { describe, expect, test } from 'vitest';
import { rename } from '../../../server/src/features/rename';
import {
  classicProject,
  configuration,
  element,
  key,
  LONG,
  PATHS,
  project,
  reading,
  WEAK_TLS,
  xml,
} from '../../support/files.mjs';
import { check, Fixture } from '../../support/fixture.mjs';
import { appSettings, location, section, site, valuesOf, webText } from '../../support/framework.mjs';

const markedKey = (name, value) => key(name, value).replace(/AppContext[^"]+/, '«$&»');
const markedElement = list => element(list).replace(/\w+/, '«$&»');
const from = source => `<appSettings configSource="${source}" />`;

describe('which value a site gets', () => {
  const on = section(key(PATHS, true));
  test.each([
    ['configSource', { ...site(from('App.Settings.config')), 'App.Settings.config': on }, 'true config'],
    ['any name, case and slash', { ...site(from('config\\KEYS.xml')), 'Config/keys.xml': on }, 'true config'],
    ['a configSource that is missing', site(from('Secrets.config')), 'unknown'],
    ['a file that is missing', site(appSettings('file="Mine.config"', key(PATHS, true))), 'true config'],
    ['no key, and a file that is missing', site(appSettings('file="Mine.config"')), 'false default'],
    ['a file on the server', site(appSettings('file="D:\\keys.config"')), 'unknown'],
    ['a file on a share', site(appSettings('file="\\\\host\\share\\keys.config"')), 'unknown'],
    ['an encrypted section', site(appSettings('configProtectionProvider="Rsa"', '<EncryptedData />')), 'unknown'],
    ['a file', { ...site(appSettings('file="a.txt"', key(PATHS, false))), 'a.txt': on }, 'true config'],
    [
      'a file that a configSource names, from its own folder',
      { ...site(from('c\\a.config')), 'c/a.config': appSettings('file="b.config"'), 'c/b.config': on },
      'true config',
    ],
    ['the location of the root', site(location('.', on)), 'true config'],
    ['the location of a folder', site(location('admin', on)), 'false default'],
    ['a subfolder', { ...site(), 'Views/Web.config': configuration(on) }, 'false default'],
    ['a section inside another', site(xml('runtime', on)), 'false default'],
    ['no project', { 'Web.config': webText(from('a.config')), 'a.config': on }, 'true config'],
  ])('with %s', (_, files, value) => expect(valuesOf(files, PATHS)).toEqual([value]));

  test.each([
    key(PATHS, ''),
    key(PATHS, 'maybe'),
    key(PATHS.toLowerCase(), true),
    `<add key="AppContext.SetSwitch:${PATHS}" />`,
    `<remove key="appcontext.setswitch:${PATHS}" />`,
    '<clear />',
  ])('a later %s leaves the switch unset, in the same file or another', later => {
    expect(valuesOf(site(section(key(PATHS, true), later)), PATHS)).toEqual(['false default']);
    const files = { ...site(appSettings('file="a.config"', key(PATHS, true))), 'a.config': section(later) };
    expect(valuesOf(files, PATHS)).toEqual(['false default']);
  });

  test.each([
    ['no httpRuntime', xml('system.web', '<compilation targetFramework="4.8" />'), 'true default'],
    ['one for a folder', location('a', xml('system.web', '<httpRuntime targetFramework="4.8" />')), 'true default'],
    ['one for the root', location('.', xml('system.web', '<httpRuntime targetFramework="4.8" />')), 'false default'],
    ['one in another file', xml('system.web', '<httpRuntime configSource="a.config" />'), 'unknown'],
    ['a placeholder', xml('system.web', '<httpRuntime targetFramework="#{Target}" />'), 'unknown'],
  ])('the defaults with %s', (_, text, value) =>
    expect(valuesOf({ ...site(), 'Web.config': configuration(text) }, WEAK_TLS)).toEqual([value]),
  );
});

describe('a section in another file', () => {
  test('a key beside configSource stops the site, and moves to that file', () => {
    const beside = appSettings('configSource="a.config"', key(PATHS, true).replace('add', '«add»'));
    const moved = { ...site(appSettings('configSource="a.config"')), 'a.config': section(key(PATHS, true)) };
    check(
      { ...site(beside), 'a.config': section() },
      { rule: 'syntax-error', message: /configSource and anything else/, fixes: { 'Move to a.config': moved } },
    );
  });

  test('so does another attribute, or a second section', () => {
    check(
      { ...site('<appSettings configSource="a.config" «file»="b.config" />'), 'a.config': section(key(PATHS, 'true')) },
      {
        rule: 'syntax-error',
        message: /configSource and anything else/,
      },
    );
    check(site(section(key(PATHS, 'true')), location('.', '<«appSettings» />')), {
      rule: 'syntax-error',
      message: /second/,
    });
  });

  test('the element becomes keys in that file, not beside configSource', () => {
    const converted = { ...site(from('a.config'), xml('runtime')), 'a.config': section(key(PATHS, 'true')) };
    check(
      { ...site(from('a.config'), xml('runtime', markedElement(`${PATHS}=true`))), 'a.config': section() },
      {
        rule: 'misplaced-setting',
        message: /ASP\.NET/,
        fixes: { 'Convert to appSettings keys in a.config': converted },
      },
    );
  });

  test.each([from('Missing.config'), appSettings('configProtectionProvider="Rsa"', '<EncryptedData />')])(
    'nothing is written into %s',
    closed => {
      const files = site(closed, xml('runtime', markedElement(`${PATHS}=true`)));
      const { findings } = check(files, { rule: 'misplaced-setting', message: /ASP\.NET/ });
      expect(findings[0].offered).toEqual([]);
    },
  );

  test.each([
    ['configSource', configuration(section(key(PATHS, true)))],
    ['file', configuration(section(key(PATHS, true)))],
    ['file', appSettings('file="b.config"', key(PATHS, true))],
  ])('%s must name a section and no more', (attribute, text) =>
    check(
      { ...site(`<«appSettings» ${attribute}="a.config" />`), 'a.config': text },
      { rule: 'syntax-error', message: /rejects 'a\.config'/ },
    ),
  );

  test('it is checked whatever its name', () => {
    const files = value => ({ ...site(from('App.keys.xml')), 'App.keys.xml': section(key(PATHS, value)) });
    check(files('«yes»'), { rule: 'invalid-boolean', message: /yes/ }, { fixAll: files('true') });
  });

  test('a rename reaches it whatever its name, and keeps its removals in step', () => {
    const files = (name, cursor = '') => ({
      ...site(appSettings('file="Config\\keys.xml"', key(cursor + name, false))),
      'Config/keys.xml': section(`<remove key="AppContext.SetSwitch:${name}" />`, key(name, true)),
      ...reading(name),
    });
    const fixture = new Fixture(files('Acme.Fast', '‸'));
    expect(fixture.changedBy(fixture.atCursor(rename, 'Acme.Quick'))).toEqual(files('Acme.Quick'));
  });

  test('its keys override those of web.config', () =>
    check(
      { ...site(appSettings('file="a.config"', key(`«${PATHS}»`, false))), 'a.config': section(key(PATHS, true)) },
      { rule: 'overridden-setting', message: /a\.config/ },
    ));

  test("a desktop app's keys are no switches there either", () => {
    const files = { 'App.config': configuration(from('a.config')), 'a.config': section(key(`«${PATHS}»`, true)) };
    check({ ...files, ...classicProject('v4.8') }, { rule: 'misplaced-setting', message: /only ASP\.NET/ });
  });
});

describe('a part of the site', () => {
  const inLocation = { rule: 'misplaced-setting', message: /whole site.*'admin'/ };

  test("a key in a location moves to the site's section", () => {
    const moved = site(section(key(PATHS, true)), location('admin', section()));
    check(site(section(), location('admin', section(markedKey(PATHS, true)))), {
      ...inLocation,
      fixes: { "Move to the site's <appSettings>": moved },
    });
  });

  test("it does not replace the site's own value", () => {
    const own = section(key(PATHS, false));
    const { findings } = check(site(own, location('admin', section(markedKey(PATHS, true)))), inLocation);
    expect(findings[0].offered.map(fix => fix.title)).toEqual(["Remove, and keep the site's own value"]);
  });

  test.each(['Views', 'Areas/Admin/Views', 'Uploads'])('a key in %s/Web.config', folder => {
    const name = `${folder}/Web.config`;
    const moved = { ...site(section(key(LONG, true))), [name]: configuration(section()) };
    check(
      { ...site(section()), [name]: configuration(section(key(`«${LONG}»`, true))) },
      { rule: 'misplaced-setting', message: /root folder/, fixes: { "Move to the site's Web.config": moved } },
    );
  });

  test('a subfolder may hold a whole web.config, or another application', () => {
    check({ ...site(), 'Production/Web.config': webText(section(key(LONG, true))) });
    check({ ...site(), 'Shop/Global.asax': '', 'Shop/Web.config': configuration(section(key(LONG, true))) });
  });
});

describe('a key that .NET rejects', () => {
  test.each([
    ['key', 'name'],
    ['key', 'Key'],
    ['value', 'Value'],
  ])('%s written as %s', (right, wrong) =>
    check(site(section(key(LONG, true).replace(`${right}=`, `«${wrong}»=`))), {
      rule: 'malformed-entry',
      message: /rejects <appSettings>/,
      fixes: { [`Rename the attribute to '${right}'`]: site(section(key(LONG, true))) },
    }),
  );

  test('an empty last value is the one finding', () =>
    check(site(section(key(WEAK_TLS, true), markedKey(WEAK_TLS, ''))), { rule: 'malformed-entry', message: /unset/ }));
});

describe('a site with no httpRuntime target', () => {
  const note = { rule: 'missing-target-framework', severity: 'info', message: /4\.0.*weak TLS.*"4\.8"/ };
  const withWeb = (...lines) => ({ ...site(), 'Web.config': configuration(xml('system.web', ...lines)) });
  const fixes = changed => ({ "Set targetFramework to 4.8 (changes the site's defaults)": changed });

  test('gets a note, and a fix that is never preferred', () => {
    const { findings } = check(withWeb('<«httpRuntime» maxRequestLength="9" />'), {
      ...note,
      fixes: fixes(withWeb('<httpRuntime targetFramework="4.8" maxRequestLength="9" />')),
    });
    expect(findings[0].offered[0].preferred).toBeFalsy();
    check({ ...site(), 'Web.config': '<«configuration»>\n</configuration>' }, { ...note, fixes: fixes(site()) });
  });

  test.each([
    ['an old target', { ...withWeb(), ...classicProject('v4.5.2') }],
    ['a modern project', { ...withWeb(), ...project() }],
    ['ASP.NET Core', { ...withWeb(), ...project({ target: 'net48', sdk: 'Microsoft.NET.Sdk.Web' }) }],
    ['a subfolder', { ...site(), 'Views/Web.config': configuration() }],
    ['nothing known of the site', { 'Web.config': configuration(xml('system.webServer')) }],
  ])('gets none with %s', (_, files) => check(files));
});
