import { expect, test } from 'vitest';
import { effectiveValues } from '../../../server/src/effective/values';
import { PRECEDENCE } from '../../../server/src/effective/precedence';
import { changesOnRetargeting } from '../../../server/src/effective/retargeting';
import { appsUnder } from '../../../server/src/effective/survey';
import { parseTarget } from '../../../server/src/runtime/target';
import {
  appConfig,
  classicProject,
  configuration,
  csharp,
  INVARIANT,
  itemGroup,
  LONG,
  option,
  PATHS,
  project,
  registry,
  template,
  xml,
} from '../../support/files.mjs';
import { Fixture, ROOT } from '../../support/fixture.mjs';

/** "value origin" for each target. */
function valuesOf(files, name, options) {
  const { workspace } = new Fixture(files, options);
  const values = appsUnder(workspace, ROOT).flatMap(app => effectiveValues(app).filter(value => value.name === name));
  return values.map(({ text, origin, isKnown }) => (isKnown ? `${text} ${PRECEDENCE[origin].publicName}` : 'unknown'));
}

const set = value => ({ 'Program.cs': csharp(`AppContext.SetSwitch("${LONG}", ${value});`) });
const old = classicProject('v4.5');
const inRelease = project({
  set: [`<InvariantGlobalization Condition="'$(Configuration)' == 'Release'">true</InvariantGlobalization>`],
});

test.each([
  ["an old target's default", old, LONG, ['true default']],
  ['no default of a new target', classicProject('v4.8'), LONG, []],
  [
    'the registry over the default',
    { ...old, ...registry(`"${LONG.toLowerCase()}"="False"`) },
    LONG,
    ['false registry'],
  ],
  [
    'the config over the registry',
    { ...old, ...registry(`"${LONG}"="true"`), ...appConfig(`${LONG}= False`) },
    LONG,
    ['false config'],
  ],
  ['the default under an invalid value', { ...old, ...appConfig(`${LONG}=no`) }, LONG, ['true default']],
  ['code over the config', { ...old, ...appConfig(`${LONG}=true`), ...set(false) }, LONG, ['false code']],
  ['calls that disagree', { ...old, ...set(false), 'Other.cs': set(true)['Program.cs'] }, LONG, ['unknown']],
  [
    "ASP.NET's own target",
    {
      ...classicProject('v4.8'),
      'Web.config': configuration(xml('system.web', '<httpRuntime targetFramework="4.5" />')),
    },
    LONG,
    ['true default'],
  ],
  ['nothing from app.config on modern .NET', { ...project(), ...appConfig(`${LONG}=true`) }, LONG, []],
  [
    'an item over the template',
    { ...template(`"${INVARIANT}": false`), ...project({ rest: [itemGroup(option(INVARIANT, 'TRUE'))] }) },
    INVARIANT,
    ['true msbuild'],
  ],
  [
    'what the GC makes of a value',
    { ...template('"System.GC.Concurrent": "True"'), ...project() },
    'System.GC.Concurrent',
    ['false config'],
  ],
  [
    'a value for each target',
    project({ target: 'net8.0;net9.0', set: [`<TieredPGO>$(TargetFramework.EndsWith('9.0'))</TieredPGO>`] }),
    'System.Runtime.TieredPGO',
    ['false msbuild', 'true msbuild'],
  ],
  ['nothing that depends on the configuration', inRelease, INVARIANT, ['unknown']],
  ['that of a file with no project', template(`"${INVARIANT}": " True"`), INVARIANT, ['true config']],
  ['no defaults for a library', project({ target: 'net45', output: 'Library' }), LONG, []],
])('the effective value is %s', (_, files, name, expected) => expect(valuesOf(files, name)).toEqual(expected));

test('a chosen configuration decides conditions', () =>
  expect(valuesOf(inRelease, INVARIANT, { configuration: 'release' })).toEqual(['true msbuild']));

function changesOf(files, target) {
  const { workspace } = new Fixture(files);
  const [app] = appsUnder(workspace, ROOT);
  const changes = changesOnRetargeting(workspace, app, parseTarget(target));
  return Object.fromEntries(
    changes.map(({ before, after, kind }) => [
      before.name,
      kind === 'changed' ? `${before.text} to ${after.text}` : kind,
    ]),
  );
}

test('retargeting changes the defaults, but not what is set', () => {
  const changes = changesOf({ ...old, ...appConfig(`${PATHS}=true`) }, 'net48');
  expect([changes[LONG], changes[PATHS]]).toEqual(['true to false', undefined]);
  expect(changesOf(classicProject('v4.8'), 'net45')[LONG]).toBe('false to true');
  expect(changesOf(old, 'net45')).toEqual({});
});

test('retargeting loses what the new target does not read', () => {
  expect(
    changesOf({ ...classicProject('v4.8'), ...appConfig(`${PATHS}=false;Contoso.Own=true`) }, 'net8.0'),
  ).toMatchObject({ [PATHS]: 'unread', 'Contoso.Own': 'unread' });
  const removed = 'System.Net.Http.UseSocketsHttpHandler';
  expect(
    changesOf({ ...project({ target: 'netcoreapp3.1' }), ...template(`"${removed}": false`) }, 'net8.0')[removed],
  ).toBe('unread');
});
