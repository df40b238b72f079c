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

test.each([
  ['both values', appConfig(`‸${PATHS}=true`), /\*\*true:\*\* Paths.*\*\*false:\*\* Windows/s],
  ['defaults by target', appConfig(`${PATHS}=tr‸ue`), /`false`; `true` when targeting 4\.6\.1 and earlier/],
  ['versions', appConfig(`‸${PATHS}=true`), /\.NET Framework 4\.6\.2 and later/],
  ['a link', appConfig(`‸${PATHS}=true`), /\[Documentation\]\(https:\/\/learn\.microsoft\.com/],
  ['the risk', appConfig(`‸${WEAK_TLS}=false`), /`true` is insecure/],
  ['the equivalents', hostFile('"‸System.GC.Server": true'), /`ServerGarbageCollection`.*`DOTNET_gcServer`/s],
  ['a size', hostFile('"‸System.GC.HeapHardLimit": 209715200'), /`209715200` is 200 MiB/],
  ['a rounded size', hostFile('"System.GC.HeapHardLimit": "0x‸F4240000"'), /about 3\.81 GiB/],
  [
    "this project's default",
    { ...appConfig(`‸${PATHS}=false`), ...classicProject('v4.5.2') },
    /For net452 it is `true`/,
  ],
  ['the switch behind a property', project({ set: ['<Tiered‸PGO>true</TieredPGO>'] }), /^`System.Runtime.TieredPGO`/],
  [
    'the winner and what it beat',
    { ...template('"‸System.GC.Server": false'), ...project({ sdk: 'Microsoft.NET.Sdk.Web' }) },
    /In App.csproj, net8.0:\*\* `true` from Microsoft.NET.Sdk.Web.*beats 'false' from runtimeconfig.template.json/,
  ],
  [
    'the registry as a fallback',
    { ...appConfig(`‸${LONG}=maybe`), ...registry(`"${LONG}"="false"`), ...classicProject('v4.5') },
    /`false` from switches.reg, if that file is applied; \.NET ignores 'maybe' from app.config/,
  ],
])('a hover gives %s', (_, files, expected) => expect(hoverText(files)).toMatch(expected));

test('a hover gives the doc comment at the declaration', () => {
  const source =
    'class Flags {\n  /// <summary>Sorts as version 1 did.</summary>\n  public static bool Old => System.AppContext.TryGetSwitch("Contoso.Old", out var on) && on;\n}';
  expect(hoverText({ ...appConfig('‸Contoso.Old=true'), 'Flags.cs': source })).toMatch(
    /Sorts as version 1 did\..*`Flags.cs`/s,
  );
});

test("a workspace's text stays text", () => {
  const entry = { name: 'A`b', description: '# [run](command:x) <img src=y> **z** https://example.com $(bug)' };
  const text = hoverText({ ...appConfig('‸A`b=true'), ...teamConfiguration({ switches: [entry] }) });
  expect(text).toContain('`` A`b ``');
  expect(text).toContain(String.raw`\# \[run\](command:x) \<img src=y\> \*\*z\*\* https\://example.com \$(bug)`);
});

test.each([
  appConfig('‸Nobody.Knows=true'),
  { 'App.runtimeconfig.json': '{ "runtime‸Options": {} }' },
  { 'Program.cs': csharp(`const string Name = "${PATHS}";`, 'AppContext.SetSwitch(Na‸me, true);') },
])('there is no hover in %j', files => expect(hoverText(files)).toBeUndefined());

test.each([
  [hostFile('"System.GC.HeapHardLimit": 209715200‸', '"System.GC.Server": false'), '200 MiB'],
  [{ ...appConfig(`${PATHS}=false‸;${LONG}=true`), ...classicProject('v4.8') }, 'default for net48'],
  [{ ...template('"System.GC.Server": false‸'), ...project({ sdk: 'Microsoft.NET.Sdk.Web' }) }, 'overridden'],
])('the only inlay hint in %j is "%s"', (files, label) => {
  const fixture = new Fixture(files);
  expect(fixture.atCursor(context => inlayHints(context, check(context)))).toEqual([
    { offset: fixture.cursor.offset, label },
  ]);
});
