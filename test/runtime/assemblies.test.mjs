import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { beforeAll, describe, expect, inject, test } from 'vitest';
import { dotnet } from '../../scripts/audit/dotnet.mjs';
import { scanTogether } from '../../server/src/assemblies/linking';
import { scanAssembly } from '../../server/src/assemblies/scan';
import { finish } from '../../server/src/collections/steps';
import { binaryOf } from '../../server/src/files/binary';

const scan = (bytes, accessors) => scanAssembly(binaryOf(bytes), accessors);

/** Each name that the Shapes project reads, and where. */
const EXPECTED = {
  'Shapes.Constant': 'Reads.Constant',
  'Shapes.Initialized': 'Reads.Initialized',
  'Shapes.Feature': 'Reads.Feature',
  'Shapes.A.One.Enabled': 'Reads.Interpolated',
  'Shapes.B.Two.Enabled': 'Reads.Interpolated',
  'Shapes.Returned': 'Reads.Returned',
  'Shapes.Formatted.Name': 'Reads.Formatted',
  'Shapes.Reads.Shapes.X.Shapes.End': 'Reads.Handler',
  'Shapes.Reads.ByType': 'Reads.ByType',
  'Shapes.Left': 'Reads.Branch',
  'Shapes.Right': 'Reads.Branch',
  'Shapes.Number*': 'Reads.Computed',
  'Shapes.Stored': 'Reads.Stored',
  'Shapes.Generic': 'Reads.Generic',
  'Shapes.Interface': 'Reads.Interface',
  'Shapes.Lambda': 'Reads.Lambda',
  'Shared.Elsewhere': 'Reads.Shared',
  'Shapes.Data': 'Reads.Data',
  'Shapes.Domain': 'Reads.Data',
  'Shapes.Appended': 'Reads.Appended',
  'Shapes.First': 'Reads.Loop',
  'Shapes.Second': 'Reads.Loop',
  'Shapes.Async': 'Reads.Async',
  'Shapes.Override': 'Module.IsOn',
};

describe.each(['Debug', 'Release'])("the compiler's %s output", configuration => {
  let shapes, helpers;

  beforeAll(() => {
    const folder = join(inject('scratch'), `assemblies-${configuration}`);
    cpSync(new URL('assemblies', import.meta.url), folder, { recursive: true });
    dotnet([
      'build',
      join(folder, 'Shapes'),
      '-c',
      configuration,
      '-o',
      join(folder, 'out'),
      '--disable-build-servers',
    ]);
    [shapes, helpers] = ['Shapes.dll', 'Helpers.dll'].map(name => readFileSync(join(folder, 'out', name)));
  }, 180_000);

  test('gives every name that it reads, and no other', () => {
    const { uses, incomplete } = finish(scanTogether([shapes, helpers], scan)).get(shapes);
    expect(Object.fromEntries(uses.map(use => [use.name, use.member.replace('Shapes.', '')]))).toEqual(EXPECTED);
    expect(incomplete).toBeUndefined();
  });

  test('says where the documentation of a name would be', () => {
    const { uses } = finish(scan(shapes));
    const idsOf = name => uses.find(use => use.name === name).documentedAs;
    expect(idsOf('Shapes.Constant')).toEqual(['F:Shapes.Reads.ConstantName', 'P:Shapes.Reads.Constant']);
    expect(idsOf('Shapes.Initialized')).toEqual(['P:Shapes.Reads.Initialized']);
    expect(idsOf('Shapes.Feature')).toEqual(['P:Shapes.Reads.Feature']);
    expect(idsOf('Shapes.Returned')).toEqual([]);
  });

  test('is read without an error after any damage', () => {
    const change = fc.tuple(fc.nat(shapes.length - 1), fc.nat(255));
    fc.assert(
      fc.property(fc.array(change, { minLength: 1, maxLength: 40, size: 'max' }), changes => {
        const bytes = Buffer.from(shapes);
        for (const [offset, byte] of changes) bytes[offset] = byte;
        expect(() => finish(scan(bytes))).not.toThrow();
      }),
      { numRuns: 2000 },
    );
  });
});
