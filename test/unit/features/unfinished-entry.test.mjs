import { expect, test } from 'vitest';
import { isAboutEntry, unfinishedEntryAt } from '../../../server/src/features/unfinished-entry';
import {
  appConfig,
  csharp,
  hostFile,
  INVARIANT,
  itemGroup,
  key,
  KEY_64,
  LONG,
  option,
  PATHS,
  project,
  registryText,
  webConfig,
} from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

/** The rules of all findings, and of those that stay while the entry at the cursor is being completed. */
function rulesIn(files) {
  const fixture = new Fixture(files);
  const entry = fixture.atCursor(unfinishedEntryAt);
  const all = fixture.findings();
  const shown = all.filter(finding => !entry || !isAboutEntry(fixture.files[finding.name], entry, finding));
  return { all: all.map(({ rule }) => rule), shown: shown.map(({ rule }) => rule) };
}

test.each([
  appConfig('tls‸'),
  appConfig(`${PATHS}=‸`),
  appConfig(`${PATHS}=fa‸`),
  appConfig(`${LONG}=true;${PATHS}=‸;Switch.System.Net.DontEnableTlsAlerts=true`),
  appConfig('Switch.System.IO.UseLegacyPathHandl‸=true'),
  webConfig(key('Switch.Sys‸', '')),
  webConfig(key(PATHS, '‸')),
  hostFile('"inv‸"'),
  hostFile('"System.GC.Server": true', '"inv‸"', '"System.GC.Concurrent": false'),
  hostFile('"System.GC.Server": true\n"inv‸"'),
  hostFile(`"${INVARIANT}": ‸`),
  hostFile(`"${INVARIANT}": t‸`),
  project({ set: ['<TieredPGO>true</TieredPGO>', '<Conc‸'] }),
  project({ set: ['<TieredPGO>fal‸</TieredPGO>'] }),
  project({ rest: [itemGroup(option('System.GC.Serve‸', 'true'))] }),
  { 'a.reg': registryText(`[${KEY_64}]`, `"${PATHS}"=‸`) },
  { 'Program.cs': csharp('AppContext.SetSwitch("System.Net.DisableIPv‸", true);') },
])('nothing is said about the entry in %j', files => {
  const { all, shown } = rulesIn(files);
  expect(all).not.toEqual([]);
  expect(shown).toEqual([]);
});

test.each([
  [appConfig(`${LONG}=yes;tls‸`), 'invalid-boolean'],
  [appConfig(`${LONG}=yes;${PATHS}=‸`), 'invalid-boolean'],
  [appConfig(`${PATHS}=yes‸`), 'invalid-boolean'],
  [appConfig(`${PATHS}‸=yes`), 'invalid-boolean'],
  [appConfig('Switch.System.Net.DontEnableSchUseStrongCrypto=true‸'), 'insecure-setting'],
])('other findings stay in %j', (files, rule) => expect(rulesIn(files).shown).toEqual([rule]));
