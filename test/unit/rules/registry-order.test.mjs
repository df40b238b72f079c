import { expect, test } from 'vitest';
import { addSwitch } from '../../../server/src/features/add-switch';
import { classicProject, KEY_32, KEY_64, LONG, PATHS, registry, registryText, WEAK_TLS } from '../../support/files.mjs';
import { check, Fixture } from '../../support/fixture.mjs';
import { valuesOf } from '../../support/framework.mjs';

const inBothViews = (...lines) => [`[${KEY_64}]`, ...lines, `[${KEY_32}]`, ...lines];
const DELETE_KEYS = [`[-${KEY_64}]`, `[-${KEY_32.toLowerCase()}\\]`];
const on = `"${PATHS}"="true"`;

test.each([
  ['a value that is deleted', inBothViews(on, `"${PATHS.toUpperCase()}"=-`), 'false default'],
  ['a value that is deleted further down', [...inBothViews(on), ...inBothViews(`"${PATHS}"=-`)], 'false default'],
  ['a value that is set again', inBothViews(`"${PATHS}"=-`, on), 'true registry'],
  ['a key that is deleted', [...inBothViews(on), ...DELETE_KEYS], 'false default'],
  ['a key above that is deleted', [...inBothViews(on), '[-HKEY_LOCAL_MACHINE\\SOFTWARE]'], 'false default'],
  ['a key that only begins alike', [...inBothViews(on), '[-HKEY_LOCAL_MACHINE\\SOFT]'], 'true registry'],
  ['a key that is made again', [...DELETE_KEYS, ...inBothViews(on)], 'true registry'],
])('%s', (_, lines, value) =>
  expect(valuesOf({ ...classicProject('v4.8'), 'a.reg': registryText(...lines) }, PATHS)).toEqual([value]),
);

test('a value that is deleted again is neither insecure nor a duplicate', () =>
  check(registry([`"${WEAK_TLS}"="true"`, `"${WEAK_TLS}"=-`, `"${WEAK_TLS}"="false"`].join('\r\n'))));

test('REGEDIT4 spells a string in single bytes', () => {
  const text = ['REGEDIT4', '', ...inBothViews(`"${PATHS}"=hex(2):74,72,75,65,00`)].join('\r\n');
  check({ 'a.reg': text });
  expect(valuesOf({ ...classicProject('v4.8'), 'a.reg': text }, PATHS)).toEqual(['true registry']);
});

test('a switch is added after the lines that delete its key', () => {
  const fixture = new Fixture({ 'a.reg': registryText(...inBothViews(`"${LONG}"="true"`), ...DELETE_KEYS) });
  const files = fixture.changedBy(addSwitch(fixture.workspace, fixture.pathOf('a.reg'), PATHS, 'true'));
  expect(valuesOf({ ...classicProject('v4.8'), ...files }, PATHS)).toEqual(['true registry']);
});
