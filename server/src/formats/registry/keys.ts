import type { SettingSyntax, RegistryView } from '../../model/setting';
import { normalizeKey } from './parser';

const escapeRegistry = (text: string): string => text.replace(/[\\"]/g, '\\$&');

export const KEYS: Readonly<Record<RegistryView, string>> = {
  '64-bit': String.raw`HKEY_LOCAL_MACHINE\SOFTWARE\Microsoft\.NETFramework\AppContext`,
  '32-bit': String.raw`HKEY_LOCAL_MACHINE\SOFTWARE\Wow6432Node\Microsoft\.NETFramework\AppContext`,
};

const syntaxIn = (view: RegistryView): SettingSyntax => ({
  label: 'the registry',
  origin: 'registry',
  runtime: 'framework',
  booleansOnly: true,
  namesIgnoreCase: true,
  view,
  writeName: escapeRegistry,
  writeValue: value => `"${escapeRegistry(String(value))}"`,
});

export const SYNTAXES: Readonly<Record<RegistryView, SettingSyntax>> = {
  '64-bit': syntaxIn('64-bit'),
  '32-bit': syntaxIn('32-bit'),
};

export const viewOf = (key: string): RegistryView => (/\\Wow6432Node\\/i.test(key) ? '32-bit' : '64-bit');

export const isSwitchKey = (key: string): boolean => normalizeKey(key) === normalizeKey(KEYS[viewOf(key)]);

/** The right key, or an attempt at it: another hive, a missing dot, a version in between. */
export const resemblesSwitchKey = (key: string): boolean =>
  !key.startsWith('-') && /NET ?Framework\\(.*\\)?AppContext\\?$/i.test(key);
