import { expect, test } from 'vitest';
import { overview } from '../../../server/src/features/overview';
import {
  appConfig,
  classicProject,
  configuration,
  csharp,
  element,
  INVARIANT,
  itemGroup,
  LONG,
  option,
  PATHS,
  project,
  template,
  WEAK_TLS,
} from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

const targetsOf = files => overview(new Fixture(files).workspace)[0].targets;

const shown = ({ shortName, value, state, source, diagnostic, overridden }) =>
  [`${shortName} = ${value}`, state, source, diagnostic?.rule, ...overridden.map(row => `(${shown(row)})`)]
    .filter(Boolean)
    .join(', ');

test.each([
  [
    'a size in readable units',
    project({ rest: [itemGroup(option('System.GC.HeapHardLimit', 1073741824))] }),
    ['HeapHardLimit = 1 GiB, effective, App.csproj'],
  ],
  [
    'what a port left behind',
    { ...appConfig(`${PATHS}=false;${LONG}=false`), ...project() },
    [
      'UseLegacyPathHandling = false, ignored, app.config, wrong-runtime',
      'BlockLongPaths = false, ignored, app.config, wrong-runtime',
    ],
  ],
  [
    'it too where the finding is silenced',
    {
      ...appConfig(`${PATHS}=false`),
      ...project(),
      '.appcontext-switches.json': '{ "rules": { "wrong-runtime": "off" } }',
    },
    ['UseLegacyPathHandling = false, ignored, app.config'],
  ],
  [
    'a misplaced element',
    { 'App.config': configuration(element(`${PATHS}=true`)), ...classicProject('v4.8') },
    ['UseLegacyPathHandling = true, ignored, App.config, misplaced-setting'],
  ],
  [
    'a typo',
    { ...template('"System.GC.Servr": true'), ...project() },
    ['GC.Servr = true, ignored, runtimeconfig.template.json, misspelled-name'],
  ],
  [
    'a call that comes too late',
    { 'Program.cs': csharp('AppContext.SetSwitch("System.GC.Concurrent", false);'), ...project() },
    ['GC.Concurrent = false, ignored, Program.cs, misplaced-setting'],
  ],
  [
    'a setting that the SDK overrides, under the value that won',
    { ...template('"System.GC.Server": false'), ...project({ sdk: 'Microsoft.NET.Sdk.Web' }) },
    [
      'GC.Server = true, effective, SDK, (GC.Server = false, overridden, runtimeconfig.template.json, overridden-setting)',
    ],
  ],
  [
    'the default that an invalid value leaves in force',
    { ...template(`"${INVARIANT}": "yes"`), ...project() },
    ['Globalization.Invariant = false, effective, default, invalid-boolean'],
  ],
  [
    'a value that is misread as the one in effect',
    { ...template('"System.GC.HeapHardLimit": "200MB"'), ...project() },
    ['HeapHardLimit = 200 bytes, effective, runtimeconfig.template.json, invalid-value'],
  ],
  ['nothing of a name that is being typed', { ...appConfig('Switch.Sys'), ...classicProject('v4.8') }, []],
  [
    'an insecure value',
    { ...appConfig(`${WEAK_TLS}=true`), ...classicProject('v4.8') },
    ['DontEnableSchUseStrongCrypto = true, effective, app.config, insecure-setting'],
  ],
])('the settings show %s', (_, files, expected) => expect(targetsOf(files)[0].settings.map(shown)).toEqual(expected));

test("an old target's defaults stand apart from the settings", () => {
  const [{ settings, defaults }] = targetsOf({ ...appConfig(`${LONG}=false`), ...classicProject('v4.5') });
  expect(settings.map(({ name }) => name)).toEqual([LONG]);
  expect(defaults.map(shown)).toContain('UseLegacyPathHandling = true, effective, default');
});

test("a setting for one target is not called ignored under the project's other target", () => {
  const apps = targetsOf({ ...appConfig(`${LONG}=false`), ...project({ target: 'net48;net8.0' }) });
  expect(apps.map(({ name, settings }) => [name, settings.map(({ state }) => state)])).toEqual([
    ['net48', ['effective']],
    ['net8.0', []],
  ]);
});
