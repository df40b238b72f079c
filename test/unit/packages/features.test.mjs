import { describe, expect, test } from 'vitest';
import { finish } from '../../../server/src/collections/steps';
import { addSwitch, switchChoices } from '../../../server/src/features/add-switch';
import { complete } from '../../../server/src/features/completion';
import { hover } from '../../../server/src/features/hover';
import { descriptionIn } from '../../../server/src/packages/documentation';
import { toMarkdown } from '../../../server/src/wording/prose';
import { FEW_BUILDS } from '../../../server/src/workspace/packages';
import { assembly, reads } from '../../support/assembly.mjs';
import { itemGroup, option, project, projectText, template, xml } from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';
import { hostOf, reference, references, restored } from '../../support/packages.mjs';

const FAST = 'Contoso.Grid.UseFastLayout';
const LEGACY = 'Npgsql.EnableLegacyTimestampBehavior';
const SQL = 'Switch.Microsoft.Data.SqlClient.UseManagedNetworkingOnWindows';

const { assets, binaries } = restored(
  { Top: '1.0.0' },
  {
    'Top/1.0.0': {},
    'Npgsql/9.0.0': { 'lib/net8.0/Npgsql.dll': assembly('Npgsql', { Read: reads(LEGACY) }) },
    'Contoso.Grid/2.1.0': {
      'lib/net8.0/Contoso.Grid.dll': assembly('Contoso.Grid', { get_IsFast: reads(FAST) }),
      'lib/net8.0/Contoso.Grid.xml':
        '<member name="P:Contoso.Grid.Switches.IsFast"><summary>Skips a pass. ![x](command:evil) &lt;img&gt;</summary></member>',
    },
  },
);
const APP = { ...project(references(reference('Top', '1.0.0'))), 'obj/project.assets.json': assets };
const appWith = (files, rest) => new Fixture({ ...APP, ...files }, { packages: hostOf(binaries, rest) });

describe('completion and Add Switch', () => {
  test.each([
    ['completion', () => appWith(template('"‸": true')).atCursor(complete).suggestions],
    ['Add Switch', (fixture = appWith({})) => switchChoices(fixture.workspace, fixture.pathOf('App.csproj'), '')],
  ])('%s puts what the app reads first, and says what the rest needs', (_, offered) => {
    const all = offered();
    const [found, transitive, absent] = [FAST, LEGACY, SQL].map(name => all.find(({ entry }) => entry.name === name));
    expect([found.needs, transitive.needs, absent.needs]).toEqual([
      undefined,
      undefined,
      'needs package Microsoft.Data.SqlClient',
    ]);
    const firstWithNeed = all.findIndex(({ needs }) => needs);
    expect(Math.max(all.indexOf(found), all.indexOf(transitive))).toBeLessThan(firstWithNeed);
  });

  test('Add Switch writes a switch that only a package knows', () => {
    const fixture = appWith({});
    const changes = addSwitch(fixture.workspace, fixture.pathOf('App.csproj'), FAST, 'true');
    expect(fixture.changedBy(changes)['App.csproj']).toContain(option(FAST, true));
  });
});

describe('a hover', () => {
  const hoverOn = name => toMarkdown(appWith(template(`"‸${name}": true`)).atCursor(hover).paragraphs);

  test("names the package, its version and the member, and keeps the package's text as text", () => {
    expect(hoverOn(FAST)).toContain('Read by Contoso.Grid 2.1.0 in `Switches.IsFast`');
    expect(hoverOn(FAST)).toContain(String.raw`Skips a pass. !\[x\](command:evil) \<img\>`);
  });

  test("keeps the catalog's facts where both know the name", () => {
    expect(hoverOn(LEGACY)).toMatch(/Timestamps are mapped.*Read by Npgsql 9\.0\.0 in `Switches\.Read`/s);
  });
});

test.each([
  [
    'a passage that names it',
    `<summary>Other.</summary><remarks><para>Set <c>${FAST}</c> to skip.</para></remarks>`,
    `Set ${FAST} to skip.`,
  ],
  ['no longer name', `<summary>Set ${FAST}Too.</summary>`, undefined],
  ['no member that is spelled alike', `<summary>A.</summary><member name="P:${FAST}"><summary>B.</summary>`, undefined],
])('without a member of its own, a description is %s', (_, text, expected) => {
  expect(descriptionIn(text, { name: FAST, documentedAs: [] })).toBe(expected);
});

describe('in the background', () => {
  const rulesIn = fixture => fixture.findings().map(({ rule }) => rule);

  test('no name is called unknown until the scan is done', () => {
    let queued = 0;
    const fixture = appWith(template(`"${FAST}": "maybe"`, '"Who.Knows": true'), { onScanQueued: () => queued++ });
    expect([rulesIn(fixture), queued]).toEqual([[], 1]);
    // A scan that is dropped halfway goes on from there.
    fixture.workspace.packages.work().next();
    finish(fixture.workspace.packages.work());
    expect([rulesIn(fixture), queued]).toEqual([['invalid-boolean', 'unknown-name'], 1]);
  });

  test('the graphs of many projects wait too', () => {
    const many = Array.from({ length: FEW_BUILDS }, (_, index) => [`P${index}/P.csproj`, projectText()]);
    const shared = { 'Directory.Build.props': xml('Project', itemGroup(option('Contoso.Grid.UseFastLayuot', true))) };
    const fixture = appWith({ ...Object.fromEntries(many), ...shared }, { onScanQueued: () => undefined });
    expect(rulesIn(fixture)).toEqual([]);
    finish(fixture.workspace.packages.work());
    expect(rulesIn(fixture)).toEqual(['misspelled-name']);
  });
});

test('a later run takes the scan from the cache, and reads no DLL', () => {
  const texts = new Map();
  const cache = { read: name => texts.get(name), write: (name, text) => texts.set(name, text) };
  const [first, later] = [0, 1].map(() => appWith(template(`"${FAST}": true`), { cache }));
  expect([first.findings(), later.findings()]).toEqual([[], []]);
  expect([...texts.keys()]).toEqual(['npgsql 9.0.0', 'contoso.grid 2.1.0']);
  expect([first.packages.opened.size, later.packages.opened.size]).toEqual([3, 0]);
});
