import { expect, test } from 'vitest';
import { hover } from '../../../server/src/features/hover';
import { inlayHints } from '../../../server/src/features/inlay-hints';
import { toMarkdown } from '../../../server/src/wording/prose';
import { check } from '../../../server/src/rules/engine/check';
import {
  appConfig,
  classicProject,
  csharp,
  hostFile,
  inRuntime,
  itemGroup,
  option,
  LONG,
  PATHS,
  project,
  registry,
  teamConfiguration,
  template,
  WEAK_TLS,
} from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

function hoverText(files) {
  const result = new Fixture(files).atCursor(hover);
  return result && toMarkdown(result.paragraphs);
}

const web = project({ sdk: 'Microsoft.NET.Sdk.Web' });

test.each([
  [
    'the value and what it does',
    appConfig(`‸${PATHS}=true`),
    /^`true` here: Paths are normalized by the pre-4.6.2 rules/,
  ],
  ['a size', hostFile('"‸System.GC.HeapHardLimit": 209715200'), /^`200 MiB` here: Most memory/],
  ['a rounded size', hostFile('"System.GC.HeapHardLimit": "0x‸F4240000"'), /^`about 3\.81 GiB` here/],
  [
    'the value that overrides this one',
    { ...template('"‸System.GC.Server": false'), ...web },
    /^`true` here, set by the SDK: The process uses the server collector/,
  ],
  [
    'the registry as a fallback',
    { ...appConfig(`‸${LONG}=maybe`), ...registry(`"${LONG}"="false"`), ...classicProject('v4.5') },
    /^`false` here, from switches.reg if that file is applied/,
  ],
  [
    'each target, where they differ',
    { ...appConfig(`‸${PATHS}=true`), ...project({ target: 'net48;net8.0' }) },
    /^`true` for net48; \*\*Not read\*\* for net8.0\. `true`: Paths are normalized/,
  ],
  [
    'no value, where a token stands for it',
    { ...appConfig(`‸${PATHS}=#{Paths}`), ...classicProject('v4.8') },
    /^\*\*Unknown\*\* here\. `true`: Paths are normalized/,
  ],
  ['the risk of the value', appConfig(`‸${WEAK_TLS}=true`), /^`true` here: .* \*\*Insecure:\*\* It lets/],
])('a hover opens with %s', (_, files, expected) => expect(hoverText(files).split('\n')[0]).toMatch(expected));

test.each([
  ['the other value', appConfig(`‸${PATHS}=true`), /^`false`: Windows normalizes/m],
  ['defaults by target', appConfig(`${PATHS}=tr‸ue`), /`false`; `true` when targeting 4\.6\.1 and earlier/],
  [
    "a new target's default",
    { ...appConfig(`‸${PATHS}=false`), ...classicProject('v4.8') },
    '**Default here:** `false` (`true` when targeting 4.6.1 and earlier).',
  ],
  [
    "an old target's default",
    { ...appConfig(`‸${PATHS}=false`), ...classicProject('v4.5.2') },
    '**Default here:** `true` (when targeting 4.6.1 and earlier; otherwise `false`).',
  ],
  ['versions', appConfig(`‸${PATHS}=true`), /\.NET Framework 4\.6\.2 and later/],
  ['a link', appConfig(`‸${PATHS}=true`), /\[Documentation\]\(https:\/\/learn\.microsoft\.com/],
  ['the risk of the other value', appConfig(`‸${WEAK_TLS}=false`), /^`true`: .* \*\*Insecure:\*\*/m],
  ['the equivalents', hostFile('"‸System.GC.Server": true'), /`ServerGarbageCollection`.*`DOTNET_gcServer`/],
  ['the switch behind a property', project({ set: ['<Tiered‸PGO>true</TieredPGO>'] }), /`System.Runtime.TieredPGO`/],
  ['the switch behind a typo', appConfig(`‸${PATHS.toLowerCase()}=true`), `\`${PATHS}\``],
  ['the element', { 'app.config': inRuntime('<AppContext‸SwitchOverrides value="" />') }, /^Sets the switches/],
  ['the item', project({ rest: [itemGroup('<Runtime‸HostConfigurationOption />')] }), /^Sets one switch/],
])('a hover gives %s', (_, files, expected) => expect(hoverText(files)).toMatch(expected));

test('a hover repeats neither the name nor the effect', () => {
  const text = hoverText(hostFile('"‸System.GC.Server": true'));
  expect([text.includes('System.GC.Server'), text.match(/server collector/g).length]).toEqual([false, 1]);
});

test('a hover gives the doc comment at the declaration', () => {
  const source =
    'class Flags {\n  /// <summary>Sorts as version 1 did.</summary>\n  public static bool Old => System.AppContext.TryGetSwitch("Contoso.Old", out var on) && on;\n}';
  expect(hoverText({ ...appConfig('‸Contoso.Old=true'), 'Flags.cs': source })).toMatch(
    /Sorts as version 1 did\..*`Flags.cs`/s,
  );
});

test("a workspace's text stays text", () => {
  const entry = { name: 'A`b', description: '# [run](command:x) <img src=y> **z** https://example.com $(bug)' };
  const text = hoverText({ ...appConfig('‸a`b=true'), ...teamConfiguration({ switches: [entry] }) });
  expect(text).toContain('`` A`b ``');
  expect(text).toContain(String.raw`\# \[run\](command:x) \<img src=y\> \*\*z\*\* https\://example.com \$(bug)`);
});

test.each([
  appConfig('‸Nobody.Knows=true'),
  { 'app.config': inRuntime('<!-- <AppContext‸SwitchOverrides /> -->') },
  { 'App.runtimeconfig.json': '{ "runtime‸Options": {} }' },
  { 'Program.cs': csharp(`const string Name = "${PATHS}";`, 'AppContext.SetSwitch(Na‸me, true);') },
])('there is no hover in %j', files => expect(hoverText(files)).toBeUndefined());

const on48 = list => ({ ...appConfig(list), ...classicProject('v4.8') });
const withText = (files, from, to) =>
  Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace(from, to)]));

test.each([
  [hostFile('"System.GC.HeapHardLimit": 209715200‸', '"System.GC.Server": false'), '= 200 MiB'],
  [hostFile('"System.GC.HeapHardLimit": "0x20000000"‸'), '= 512 MiB'],
  [project({ rest: [itemGroup(option('System.GC.HeapHardLimit', 536870912).replace(' />', '‸ />'))] }), '= 512 MiB'],
  [withText(on48(`${PATHS}=false`), '" />', '"‸ />'), '(default)'],
  [withText(on48(`${PATHS}=false;${LONG}=true`), '" />', '"‸ />'), '(UseLegacyPathHandling: default)'],
  [on48(`${PATHS}=false‸\n;${LONG}=true`), '(default)'],
  [
    { ...withText(appConfig(`${PATHS}=false`), '" />', '"‸ />'), ...project({ target: 'net45;net48' }) },
    '(default for net48)',
  ],
  [{ ...template('"System.GC.Server": false‸'), ...web }, '(overridden)'],
])('the only inlay hint in %j is "%s"', (files, label) => {
  const fixture = new Fixture(files);
  expect(fixture.atCursor(context => inlayHints(context, check(context)))).toEqual([
    { offset: fixture.cursor.offset, label },
  ]);
});
