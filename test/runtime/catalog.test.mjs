import { beforeAll, describe, expect, test } from 'vitest';
import { loadCatalog } from '../../scripts/audit/catalog.mjs';
import { compare } from '../../scripts/audit/compare.mjs';
import { installedSdk } from '../../scripts/audit/dotnet.mjs';
import { inspectLibrary, inspectSdk } from '../../scripts/audit/inspect.mjs';
import { installedLibraries } from '../../scripts/audit/libraries.mjs';

const SDK = '.NET SDK';
const RUNTIME = 'Microsoft.NETCore.App';
const ASPNET = 'Microsoft.AspNetCore.App';

const catalog = loadCatalog();
const installed = new Map();

beforeAll(() => {
  const frameworks = installedLibraries().filter(({ name }) => name === RUNTIME || name === ASPNET);
  for (const each of [inspectSdk(installedSdk()), ...frameworks.map(inspectLibrary)]) installed.set(each.name, each);
}, 180_000);

describe('the catalog', () => {
  // Servicing updates add switches, so a name that this patch does not hold yet is no fault.
  test.each([SDK, RUNTIME, ASPNET])('knows every name that %s uses', subject => {
    expect(compare(catalog, installed.get(subject)).filter(({ kind }) => kind !== 'not-held')).toEqual([]);
  });
});

describe('the audit', () => {
  const kindsFor = (name, entries, subject) => [
    ...new Set(
      compare(entries, installed.get(subject))
        .filter(difference => difference.name === name)
        .map(({ kind }) => kind),
    ),
  ];

  test.each([
    ['passed straight to AppContext', ASPNET, 'Microsoft.AspNetCore.Server.Kestrel.FinOnError'],
    ['passed through wrappers', RUNTIME, 'System.Threading.ThreadPool.HillClimbing.Bias'],
    ['joined from two strings', RUNTIME, 'Switch.System.Runtime.Serialization.SerializationGuard.AllowFileWrites'],
    ['read through AppDomain', RUNTIME, 'System.Data.DataSetDefaultAllowedTypes'],
    ['declared only to the trimmer', RUNTIME, 'System.Linq.Expressions.CanEmitObjectArrayDelegate'],
    ['read by the native collector', RUNTIME, 'System.GC.HeapCount'],
    ['written by the Web SDK', SDK, 'Microsoft.AspNetCore.SignalR.Hub.IsCustomAwaitableSupported'],
  ])('finds a name %s', (_, subject, name) => {
    const others = catalog.filter(entry => entry.name !== name);
    expect(kindsFor(name, others, subject)).toEqual(['missing']);
  });

  test.each([
    ['another property', SDK, { name: 'System.GC.Server', msbuild: 'ServerGC' }, 'mapping'],
    ['no property', SDK, { name: 'System.GC.Server' }, 'mapping'],
    ['a property that the SDK lacks', SDK, { name: 'System.GC.HeapCount', msbuild: 'GCHeapCount' }, 'mapping'],
    ['the wrong runtime', RUNTIME, { name: 'System.GC.Server', runtimes: ['framework'] }, 'missing'],
    ['too late a start', RUNTIME, { name: 'System.GC.Server', since: '99.0' }, 'version'],
    ['too early an end', RUNTIME, { name: 'System.GC.Server', until: '9.0' }, 'version'],
    ['a gap', RUNTIME, { name: 'System.GC.Server', ranges: [{ until: '9.0' }, { since: '99.0' }] }, 'version'],
    ['a name that no binary holds', RUNTIME, { name: 'System.GC.Imaginary' }, 'not-held'],
  ])('reports an entry with %s', (_, subject, entry, kind) => {
    expect(kindsFor(entry.name, [entry], subject)).toEqual([kind]);
  });
});
