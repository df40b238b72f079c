import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { findFiles } from './files.mjs';

const CATALOG_FOLDER = fileURLToPath(new URL('../../server/catalog', import.meta.url));

/** The switches. Environment variables have a folder of their own. */
export function loadCatalog() {
  return findFiles([CATALOG_FOLDER], /^[^/]+\.json$/).flatMap(path => JSON.parse(readFileSync(path, 'utf8')).switches);
}

export const isForModernDotnet = entry => entry.runtimes?.includes('core') ?? true;

/** Whether the entry's versions are those of this library. */
export function belongsTo(entry, library) {
  if (!entry.package) return library.name === 'Microsoft.NETCore.App' && isForModernDotnet(entry);
  // The catalog splits Windows Desktop into its WPF and Windows Forms profiles.
  const owner = entry.package.replace(/^(Microsoft\.WindowsDesktop\.App)\..*/, '$1');
  return owner.toLowerCase() === library.name.toLowerCase();
}

/** Whether the entry says that this version reads it. */
export function claimsVersion(entry, version) {
  const includes = ({ since, until }) =>
    (!since || compareTo(version, since) >= 0) && (!until || compareTo(version, until) <= 0);
  const isAbsent = entry.absentIn?.some(absent => compareTo(version, absent) === 0);
  return entry.status !== 'unread' && !isAbsent && includes(entry) && (entry.ranges?.some(includes) ?? true);
}

/** Compares only as many parts as the bound has, so that 8.0.34 equals 8.0. */
function compareTo(version, bound) {
  const [actual, expected] = [version, bound].map(text => text.split('-')[0].split('.').map(Number));
  return expected.map((part, index) => (actual[index] ?? 0) - part).find(difference => difference !== 0) ?? 0;
}
