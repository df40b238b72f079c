import { expect, test } from 'vitest';
import { builtInCatalog } from '../../server/src/catalog/built-in';
import { toSwitch } from '../../server/src/catalog/entry';
import { searchSwitches } from '../../server/src/catalog/search';
import { switchChoices } from '../../server/src/features/add-switch';
import { INVARIANT, project, reading } from '../support/files.mjs';
import { Fixture } from '../support/fixture.mjs';
import { QUERIES } from './search-queries.mjs';

const { entries } = builtInCatalog();
const namesOf = found => [...new Set(found.map(({ name }) => name))];
const search = query => namesOf(searchSwitches(entries, query));

function pick(files, query) {
  const { workspace, pathOf } = new Fixture(files);
  return namesOf(switchChoices(workspace, pathOf('App.csproj'), query).map(({ entry }) => entry));
}

test.each(QUERIES)('"%s" finds %s in the first three', (query, name) =>
  expect(search(query).slice(0, 3)).toContain(name),
);

test.each([
  ['System.GC.HeapHardLimitLOH', 'System.GC.HeapHardLimitLOH'],
  ['servergarbagecollection', 'System.GC.Server'],
  ['DOTNET_gcConcurrent', 'System.GC.Concurrent'],
  ['high memory usage with System.GC.LargePages.', 'System.GC.LargePages'],
  ['invariant globalizaton', INVARIANT],
  ['invariant globaliz', INVARIANT],
  ['heaphard', 'System.GC.HeapHardLimit'],
])('"%s" finds %s first', (query, name) => expect(search(query)[0]).toBe(name));

test('a part of a name finds every name that holds it', () => {
  const holding = namesOf(entries).filter(name => name.includes('System.Net.'));
  expect(search('System.Net.')).toEqual(expect.arrayContaining(holding));
});

test.each(['chocolate cake recipe', 'zzzz', '((', 'it does not work', '文件', 'x'.repeat(100_000)])(
  'nothing matches query %#',
  query => expect(search(query)).toEqual([]),
);

test("a team's own catalog is searched by its symptoms", () => {
  const own = toSwitch({ name: 'Contoso.Old', symptoms: ['invoices are printed twice'] }, 'Contoso', 'configuration');
  expect(searchSwitches([own, ...entries], 'Invoice prints twice')[0]).toBe(own);
});

test("Add Switch puts the workspace's own switch first, and leaves out the other runtime's", () => {
  const found = pick({ ...project({ target: 'net48' }), ...reading('Contoso.UseOldTls') }, 'tls');
  expect(found[0]).toBe('Contoso.UseOldTls');
  expect(found).toContain('Switch.System.Net.DontEnableSchUseStrongCrypto');
  expect(found).not.toContain('System.Net.Security.DisableTlsResume');
});

test("Add Switch finds a package's error although the project does not list the package", () =>
  expect(pick(project(), 'Cannot write DateTime with Kind=Local to PostgreSQL type')[0]).toBe(
    'Npgsql.EnableLegacyTimestampBehavior',
  ));
