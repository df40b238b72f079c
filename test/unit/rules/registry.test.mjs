import { test } from 'vitest';
import { appConfig, classicProject, KEY_32, KEY_64, PATHS, registry, registryText } from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';

const VALID = `"${PATHS}"="true"`;

test.each([
  `"${PATHS.toLowerCase()}"="False" ; why`,
  `"${PATHS}"=" true"`,
  `"${PATHS}"=-`,
  `"${PATHS}"=hex(1):74,00,72,00,\\\r\n  75,00,65,00,00,00`,
  '@="default"',
])('%s is fine', line => check(registry(line)));

test('other keys are not ours', () =>
  check({ 'a.reg': registryText('[HKEY_CURRENT_USER\\Software\\Contoso]', 'broken', `[-${KEY_64}]`) }));

test.each([
  ['dword:00000000', /only a string value, not a dword/, '"false"'],
  ['"false "', /at most five characters/, '"false"'],
  ['"1"', /not a boolean/, '"true"'],
])('the value %s', (value, message, meant) => {
  check(
    registry(`"${PATHS}"=«${value}»`, VALID),
    { rule: 'invalid-boolean', message },
    { fixAll: registry(`"${PATHS}"=${meant}`, VALID) },
  );
});

test('a value without quotes', () =>
  check(registry(`«"${PATHS}"=true»`, VALID), { rule: 'malformed-entry', message: /regedit skips/ }));

test.each([
  KEY_64.replace('LOCAL_MACHINE', 'CURRENT_USER'),
  KEY_64.replace('.NET', 'NET'),
  KEY_64.replace('AppContext', 'v4.0.30319\\AppContext'),
])('the key %s', key => {
  const fixes = { 'Use the AppContext key': registry(VALID) };
  check(
    { 'switches.reg': registryText(`[«${key}»]`, VALID, `[${KEY_32}]`, VALID) },
    { rule: 'misplaced-setting', message: /Use HKEY_LOCAL_MACHINE/, fixes },
  );
});

test('one view', () => {
  const fixes = {
    'Set it for 64-bit programs too': { 'a.reg': registryText(`[${KEY_32}]`, VALID, '', `[${KEY_64}]`, VALID) },
  };
  check(
    { 'a.reg': registryText(`[${KEY_32}]`, `"«${PATHS}»"="true"`) },
    { rule: 'registry-view', message: /only for 32-bit/, fixes },
  );
});

test('a file for each view', () =>
  check({ 'x86.reg': registryText(`[${KEY_32}]`, VALID), 'x64.reg': registryText(`[${KEY_64}]`, VALID) }));

test('no header', () => {
  check({ 'a.reg': `«[${KEY_64}]»\n${VALID}\n[${KEY_32}]\n${VALID}` }, { rule: 'syntax-error', message: /first line/ });
});

test('a .reg file causes no finding elsewhere, and gets none from there', () => {
  check({
    ...registry('"Switch.UseLegacyAccessibilityFeatures"="true"'),
    ...appConfig('Switch.UseLegacyAccessibilityFeatures.2=false'),
    ...classicProject('v4.8'),
  });
  check({ ...registry(VALID), ...appConfig(`${PATHS}=false`), ...classicProject('v4.8') });
});
