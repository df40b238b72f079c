// The elements of <runtime> that have a twin on modern .NET.
import { describe, expect, test } from 'vitest';
import { changesOnRetargeting } from '../../../server/src/effective/retargeting';
import { effectiveValues } from '../../../server/src/effective/values';
import { hover } from '../../../server/src/features/hover';
import { toPlainText } from '../../../server/src/wording/prose';
import { parseTarget } from '../../../server/src/runtime/target';
import { appConfig, inRuntime, itemGroup, option, project, template } from '../../support/files.mjs';
import { check, Fixture } from '../../support/fixture.mjs';

const SERVER = '<gcServer enabled="True" />';
const PROPERTY = '<ServerGarbageCollection>true</ServerGarbageCollection>';
const config = (...elements) => ({ 'App.config': inRuntime(...elements) });
const ignored = (message, fixes) => ({ rule: 'wrong-runtime', message, fixes });

describe('after a port', () => {
  test('the elements move together, and a bare number is taken as decimal', () => {
    const moved = {
      ...config(),
      ...project({ set: [PROPERTY], rest: [itemGroup(option('System.GC.HeapCount', 16))] }),
    };
    const fixes = { 'Move 2 switches to App.csproj': moved };
    check({ ...config(`«${SERVER}»`, '«<GCHeapCount enabled="16" />»'), ...project() }, [
      ignored('.NET 8 does not read <gcServer>. Set <ServerGarbageCollection> in the project file', fixes),
      ignored("Set 'System.GC.HeapCount' in the project file", fixes),
    ]);
  });

  test('an element that the project has replaced is to be deleted', () =>
    check({ ...config(`«${SERVER}»`), ...project({ set: [PROPERTY] }) }, ignored(/Delete the element/)));

  test('so is one that states the default', () =>
    check(
      { ...config('«<gcConcurrent enabled="true" />»'), ...project() },
      ignored(/Delete the element: the app has/),
    ));

  test('an element without a twin is left alone', () =>
    check({ ...config('<generatePublisherEvidence enabled="false" />'), ...project() }));
});

describe('on .NET Framework', () => {
  test.each([project({ target: 'net48' }), project({ target: 'net48;net8.0' }), {}])('they are no mistake', files =>
    check({
      ...config('<GCHeapCount enabled="16" />', '<GCNoAffinitize enabled="1" />', '<GCCpuGroup enabled="true" />'),
      ...files,
    }),
  );

  test('the modern forms name the element', () => {
    const advice = ignored(`Use <gcServer enabled="true" /> in app.config's <runtime> instead.`);
    check(project({ target: 'net48', set: [`«${PROPERTY}»`] }), advice);
    check(appConfig('«System.GC.Server»=true'), advice);
    const marked = template('"System.GC.Server": true')['runtimeconfig.template.json'].replace(
      'configProperties',
      '«$&»',
    );
    check({ 'runtimeconfig.template.json': marked, ...project({ target: 'net48' }) }, advice);
  });

  test('the hover gives the value and the twin', () => {
    const fixture = new Fixture({ ...config(SERVER.replace('gc', 'gc‸')), ...project({ target: 'net48' }) });
    expect(toPlainText(fixture.atCursor(hover).paragraphs)).toMatch(
      /^true here: [^]*\nOn modern .NET: ServerGarbageCollection$/,
    );
  });

  test('a switch that it lacks is to be removed', () =>
    check(project({ target: 'net48', set: ['«<TieredPGO>true</TieredPGO>»'] }), ignored(/property\. Remove it\.$/)));

  test('a property that the build reads is no mistake', () => {
    check(project({ target: 'net48', set: ['<UseRidGraph>false</UseRidGraph>'] }));
    check(project({ target: 'net6.0', set: ['<UseRidGraph>true</UseRidGraph>'] }));
    check(project({ target: 'net48', set: [PROPERTY, '<Mode>$(ServerGarbageCollection)</Mode>'] }));
  });
});

describe('effective values', () => {
  const appOf = files => {
    const fixture = new Fixture(files);
    return [fixture.workspace, fixture.contextOf('App.csproj').apps().first];
  };
  const ofGc = values => values.filter(({ name }) => name.startsWith('System.GC.'));

  test('count the elements, but not a number that versions read differently', () => {
    const elements = config(SERVER, '<GCHeapCount enabled="16" />', '<GCLOHThreshold enabled="0x20000" />');
    const [, app] = appOf({ ...elements, ...project({ target: 'net48' }) });
    expect(ofGc(effectiveValues(app)).map(({ name, value, whyIneffective }) => [name, value, whyIneffective])).toEqual([
      ['System.GC.HeapCount', undefined, undefined],
      ['System.GC.LOHThreshold', 131072n, undefined],
      ['System.GC.Server', true, undefined],
    ]);
  });

  test('show that a port loses an element, unless the project has the twin', () => {
    const changes = set =>
      changesOnRetargeting(...appOf({ ...config(SERVER), ...project({ target: 'net48', set }) }), parseTarget('net8.0'))
        .filter(({ before }) => before.name === 'System.GC.Server')
        .map(({ kind, after }) => [kind, after.value]);
    expect(changes([])).toEqual([['unread', false]]);
    expect(changes([PROPERTY])).toEqual([]);
  });
});
