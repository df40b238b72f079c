import { expect, test } from 'vitest';
import { definitions, references, workspaceSymbols } from '../../../server/src/features/navigation';
import { rename } from '../../../server/src/features/rename';
import {
  appConfig,
  csharp,
  hostFile,
  itemGroup,
  key,
  option,
  PATHS,
  project,
  reading,
  registry,
  teamConfiguration,
  webConfig,
} from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

const OWN = 'Contoso.Fast';

const everywhere = (name, cursor = '') => ({
  ...appConfig(`${PATHS}=true;${cursor}${name}=true`),
  'site/web.config': webConfig(key(name, 'true'))['web.config'],
  ...hostFile(`"${name}": true`, `"${OWN}Too": true`),
  ...project({ target: 'net48;net8.0', rest: [itemGroup(option(name, 'true'))] }),
  ...registry(`"${name}"="true"`),
  ...teamConfiguration({ switches: [{ name }] }),
  'Names.cs': `static class Names { public const string Fast = "${name}"; }`,
  'Program.cs': csharp(
    'AppContext.TryGetSwitch(Names.Fast, out var on);',
    'AppContext.SetSwitch(Names.Fast, true);',
    `Log("${OWN}");`,
  ),
});

const places = (fixture, locations) =>
  locations.map(location => `${fixture.nameOf(location.path)}: ${fixture.textAt(location)}`);

test.each([
  ['the constant that code reads', everywhere(OWN, '‸'), `Names.cs: ${OWN}`],
  [
    'the read that has a doc comment',
    {
      ...appConfig(`‸${OWN}=true`),
      'A.cs': csharp(`AppContext.TryGetSwitch("${OWN}", out _);`),
      'B.cs': `class B {\n/// <summary>Fast.</summary>\nbool On => AppContext.TryGetSwitch("${OWN}", out var on) && on; }`,
    },
    `B.cs: ${OWN}`,
  ],
  [
    "the team's entry, if no code reads the switch",
    { ...appConfig(`‸${OWN}=true`), ...teamConfiguration({ switches: [{ name: OWN }] }) },
    `.appcontext-switches.json: ${OWN}`,
  ],
])('the one definition is %s', (_, files, expected) => {
  const fixture = new Fixture(files);
  expect(places(fixture, fixture.atCursor(definitions))).toEqual([expected]);
});

test('references span code and every format', () => {
  const fixture = new Fixture(everywhere(OWN, '‸'));
  expect(new Set(fixture.atCursor(references).map(({ path }) => fixture.nameOf(path)))).toEqual(
    new Set(Object.keys(fixture.files)),
  );
});

test('workspace symbols match loosely', () => {
  const fixture = new Fixture({ ...appConfig(`${PATHS}=true;${OWN}=true`), ...reading(OWN) });
  expect(places(fixture, workspaceSymbols(fixture.workspace, 'cofast'))).toEqual([
    `Lib/Lib.cs: ${OWN}`,
    `app.config: ${OWN}`,
  ]);
});

test('a rename changes the name everywhere, and nothing else', () => {
  const fixture = new Fixture(everywhere(OWN, '‸'));
  expect(fixture.changedBy(fixture.atCursor(rename, 'Contoso.Quick'))).toEqual(everywhere('Contoso.Quick'));
});

test.each([
  [{ ...appConfig(`‸${PATHS}=true`), ...reading(PATHS) }, 'New', /catalog name/],
  [
    {
      ...appConfig(`‸${OWN}=true`),
      ...teamConfiguration({ catalogs: ['c.json'] }),
      'c.json': `{"switches":[{"name":"${OWN}"}]}`,
    },
    'New',
    /catalog name/,
  ],
  [appConfig(`‸${OWN}=true`), 'New', /not declared/],
  [
    { ...appConfig(`‸${OWN}=true`), 'A.cs': csharp('AppContext.TryGetSwitch("Contoso." + nameof(Fast), out _);') },
    'New',
    /built from parts in A.cs/,
  ],
  [reading(`‸${OWN}`), 'a;b="c"', /would not work in every format/],
  [reading(`‸${OWN}`), PATHS, /already/],
])('a rename in %j to %s is refused', (files, name, reason) =>
  expect(() => new Fixture(files).atCursor(rename, name)).toThrow(reason),
);
