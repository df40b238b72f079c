import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { ASSEMBLY_LIMITS } from '../../../server/src/assemblies/limits';
import { literalsOf, scanAssembly } from '../../../server/src/assemblies/scan';
import { finish } from '../../../server/src/collections/steps';
import { binaryOf } from '../../../server/src/files/binary';
import { assembly, getsData, reads, setsSwitch } from '../../support/assembly.mjs';

const scan = bytes => finish(scanAssembly(binaryOf(bytes)));
const usesIn = methods => scan(assembly('Lib', methods)).uses.map(use => `${use.access} ${use.name} in ${use.member}`);

const READ_ARGUMENT = ['null', { call: 'TryGetSwitch' }, 'pop'];
const WRAPPED = {
  Read: [{ text: 'Lib.' }, 'argument', { call: 'Concat' }, ...READ_ARGUMENT],
  get_Fast: [{ text: 'Fast' }, { call: 'Read' }],
  Limit: getsData('Lib.Limit'),
};

describe('names', () => {
  test('are followed through a wrapper and a concatenation', () => {
    expect(usesIn(WRAPPED)).toEqual([
      'TryGetSwitch Lib.Fast in Lib.Switches.Fast',
      'GetData Lib.Limit in Lib.Switches.Limit',
    ]);
  });

  test('have a star for what nothing in the assembly supplies', () => {
    expect(usesIn({ Read: WRAPPED.Read })).toEqual(['TryGetSwitch Lib.* in Lib.Switches.Read']);
  });

  test('count as set only when they are turned on', () => {
    expect(usesIn({ Start: [...setsSwitch('Lib.Started', true), ...setsSwitch('Lib.Reset', false)] })).toEqual([
      'SetSwitch Lib.Started in Lib.Switches.Start',
    ]);
  });

  test('are not sought in code that never mentions AppContext', () => {
    const bytes = assembly('Lib', { Long: Array(5000).fill([0]) });
    bytes.write('Elsewhere!', bytes.indexOf('AppContext'));
    let count = 0;
    const read = (offset, length) => ((count += length), bytes.subarray(offset, offset + length));
    expect(finish(scanAssembly({ size: bytes.length, read }))).toMatchObject({ name: 'Lib', uses: [] });
    expect(count).toBeLessThan(2000);
  });
});

describe('a file that is not what it should be', () => {
  test.each([
    ['empty', Buffer.alloc(0)],
    ['an ELF library', Buffer.from('\x7fELF'.padEnd(200))],
    ['a native DLL', assembly('Lib', WRAPPED).fill(0, 0x128, 0x130)],
  ])('has no names when it is %s', (_, bytes) => {
    expect(scan(bytes)).toEqual({ name: '', references: [], uses: [], wrappers: [] });
    expect(literalsOf(binaryOf(bytes))).toBeUndefined();
  });

  test('says that it is cut short', () => {
    expect(scan(assembly('Lib', WRAPPED).subarray(0, 700)).incomplete).toMatch(/cut short/);
  });

  test('is not read past the size limit', () => {
    const huge = { ...binaryOf(assembly('Lib', WRAPPED)), size: ASSEMBLY_LIMITS.fileBytes + 1 };
    expect(finish(scanAssembly(huge))).toMatchObject({ uses: [], incomplete: 'it is too large' });
  });

  test('still gives the names beside a method that is no IL', () => {
    const { uses, incomplete } = scan(assembly('Lib', { Encrypted: [[0xa6, 0xff]], Plain: reads('Lib.On') }));
    expect(uses.map(use => use.name)).toEqual(['Lib.On']);
    expect(incomplete).toMatch(/obfuscated/);
  });

  test('ends a wrapper that calls itself with ever longer names', () => {
    const again = suffix => ['argument', { text: suffix }, { call: 'Concat' }, { call: 'Read' }, 'pop'];
    const { incomplete } = scan(
      assembly('Lib', { Read: ['argument', ...READ_ARGUMENT, ...again('a'), ...again('b')] }),
    );
    expect(incomplete).toMatch(/too involved/);
  });

  test('gives up on a name that doubles with each instruction', () => {
    const doubling = Array.from({ length: 60 }, () => ['dup', { call: 'Concat' }]).flat();
    expect(usesIn({ Read: [{ text: 'x' }, ...doubling, ...READ_ARGUMENT] })).toEqual([
      'TryGetSwitch * in Lib.Switches.Read',
    ]);
  });

  test('never throws, whichever bytes are changed', () => {
    const original = assembly('Lib', WRAPPED);
    const change = fc.tuple(fc.nat(original.length - 1), fc.oneof(fc.nat(255), fc.constantFrom(0, 0x7f, 0x80, 0xff)));
    fc.assert(
      fc.property(fc.array(change, { minLength: 1, maxLength: 8 }), changes => {
        const bytes = Buffer.from(original);
        for (const [offset, byte] of changes) bytes[offset] = byte;
        literalsOf(binaryOf(bytes));
        expect(scan(bytes).uses.every(use => use.name.length <= ASSEMBLY_LIMITS.nameLength)).toBe(true);
      }),
      { numRuns: 3000 },
    );
  });
});
