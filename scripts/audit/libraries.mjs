import { installedFrameworks } from './dotnet.mjs';
import { download } from './nuget.mjs';

/**
 * @typedef {object} Library One version of a shared framework or a package.
 * @property {string} name
 * @property {string} version
 * @property {string[]} folders
 * @property {string[]} [platforms] The platforms that these builds are for, if they are not for all.
 */

const PLATFORM_OF_RID = { 'linux-x64': 'linux', 'osx-x64': 'macos', 'win-x64': 'windows' };
const PLATFORM_OF_NODE = { linux: 'linux', darwin: 'macos', win32: 'windows' };

/** A framework is published as one runtime pack a platform, and some switches are compiled into only one of them. */
const RUNTIME_PACKS = {
  'Microsoft.NETCore.App': ['linux-x64', 'osx-x64', 'win-x64'],
  'Microsoft.AspNetCore.App': ['linux-x64', 'win-x64'],
  'Microsoft.WindowsDesktop.App': ['win-x64'],
};

/** @returns {Library[]} */
export function installedLibraries() {
  const platforms = [PLATFORM_OF_NODE[process.platform]];
  return installedFrameworks().map(({ name, version, folder }) => ({ name, version, folders: [folder], platforms }));
}

/** @returns {Library} */
export function publishedLibrary(name, version) {
  const rids = RUNTIME_PACKS[name];
  if (!rids) return { name, version, folders: download([name], version) };
  const packs = rids.map(rid => `${name}.Runtime.${rid}`);
  return { name, version, folders: download(packs, version), platforms: rids.map(rid => PLATFORM_OF_RID[rid]) };
}
