import { expect, test } from 'vitest';
import { addSwitch, switchChoices } from '../../../server/src/features/add-switch';
import { refactorings } from '../../../server/src/features/code-actions';
import {
  appConfig,
  classicProject,
  configuration,
  hostFile,
  INVARIANT,
  itemGroup,
  key,
  LONG,
  option,
  PATHS,
  project,
  registry,
  template,
  webConfig,
  xml,
} from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

const IPV6 = 'System.Net.DisableIPv6';
const SQL = 'Switch.Microsoft.Data.SqlClient.TruncateScaledDecimal';
const newConfig = list => ({
  'App.config': `<?xml version="1.0" encoding="utf-8"?>\n${appConfig(list)['app.config']}\n`,
});

/** Adds a switch with the first file as the current one. */
function add(files, name, value) {
  const fixture = new Fixture(files);
  return fixture.changedBy(addSwitch(fixture.workspace, fixture.pathOf(Object.keys(files)[0]), name, value));
}

test.each([
  [
    'a property',
    { 'Program.cs': '', ...project() },
    INVARIANT,
    'true',
    project({ set: ['<InvariantGlobalization>true</InvariantGlobalization>'] }),
  ],
  ['an item', project(), IPV6, 'yes', project({ rest: [itemGroup(option(IPV6, 'true'))] })],
  [
    'a size in bytes',
    project(),
    'System.GC.HeapHardLimit',
    '200MB',
    project({ rest: [itemGroup(option('System.GC.HeapHardLimit', '209715200'))] }),
  ],
  [
    'a new value in the template',
    { ...project(), ...template(`"${IPV6}": true`) },
    IPV6,
    'false',
    template(`"${IPV6}": false`),
  ],
  [
    'the end of the list',
    { ...classicProject('v4.8'), ...appConfig(`${LONG}=true`) },
    PATHS,
    'false',
    appConfig(`${LONG}=true;${PATHS}=false`),
  ],
  ['a new element', { 'app.config': configuration() }, PATHS, 'false', appConfig(`${PATHS}=false`)],
  ['a new file', project({ target: 'net48' }), PATHS, 'false', newConfig(`${PATHS}=false`)],
  [
    'a new file that a classic project lists',
    classicProject('v4.8'),
    PATHS,
    'false',
    { ...newConfig(`${PATHS}=false`), ...classicProject('v4.8', itemGroup('<None Include="App.config" />')) },
  ],
  [
    'a key in web.config',
    { ...classicProject('v4.8'), 'web.config': configuration(xml('appSettings')) },
    PATHS,
    'false',
    webConfig(key(PATHS, 'false')),
  ],
  [
    'both places for both runtimes',
    project({ target: 'net48;net8.0' }),
    SQL,
    'true',
    { ...newConfig(`${SQL}=true`), ...project({ target: 'net48;net8.0', rest: [itemGroup(option(SQL, 'true'))] }) },
  ],
  ['an escaped string', hostFile(), 'System.GC.Name', 'a"\\b', hostFile(String.raw`"System.GC.Name": "a\"\\b"`)],
  [
    'both registry views',
    registry(`"${LONG}"="true"`),
    PATHS,
    'true',
    registry(`"${LONG}"="true"\r\n"${PATHS}"="true"`),
  ],
])('it writes %s', (_, files, name, value, changed) =>
  expect(add(files, name, value)).toEqual({ ...files, ...changed }),
);

test.each([
  [project(), PATHS, 'true', /no place/],
  [project(), 'System.GC.ConserveMemory', '12', /from 0 to 9/],
  [project(), 'System.GC.HeapCount', 'many', /not a whole number/],
  [{ ...classicProject('v4.8'), 'app.config': '<configuration><runtime>' }, PATHS, 'true', /syntax error/],
])('it refuses in %j', (files, name, value, reason) => expect(() => add(files, name, value)).toThrow(reason));

test.each([
  ['long paths', 'net48', LONG],
  ['TLS', 'net48', 'Switch.System.Net.DontEnableSystemDefaultTlsVersions'],
  ['memory limit', 'net8.0', 'System.GC.HeapHardLimit'],
])('"%s" on %s finds %s among the first', (query, target, name) => {
  const { workspace, pathOf } = new Fixture(project({ target }));
  expect(
    switchChoices(workspace, pathOf('App.csproj'), query)
      .slice(0, 5)
      .map(({ entry }) => entry.name),
  ).toContain(name);
});

test('a template entry moves into an item, with its text as it was', () => {
  const fixture = new Fixture({ ...template('"‸Contoso.Path": "a;b<$c"', `"${IPV6}": true`), ...project() });
  const [fix] = fixture.atCursor((context, offset) => refactorings(context, { start: offset, end: offset }));
  const moved = project({ rest: [itemGroup(option('Contoso.Path', 'a%3Bb&lt;%24c'))] });
  expect(fixture.fixedBy(fixture.cursor, fix)).toEqual({ ...template(`"${IPV6}": true`), ...moved });
});
