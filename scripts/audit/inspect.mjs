import { scan } from './scan.mjs';
import { readMappings } from './targets.mjs';

/**
 * @typedef {import('./libraries.mjs').Library & Contents} Inspection
 * @typedef {object} Contents
 * @property {Map<string, string>} reads The names that its code reads, each with a place that spells it.
 * @property {Set<string>} literals Every string in its code that could be a name.
 * @property {ReturnType<typeof readMappings>} mappings The names that its MSBuild files write.
 * @property {boolean} [isSdk]
 */

/** @returns {Inspection} */
export const inspectLibrary = library => ({
  ...library,
  ...scan(library.folders),
  mappings: readMappings(library.folders),
});

/**
 * Only the SDK's targets matter: its binaries never run in an app.
 * @returns {Inspection}
 */
export const inspectSdk = ({ version, folder }) => ({
  name: '.NET SDK',
  version,
  folders: [folder],
  isSdk: true,
  reads: new Map(),
  literals: new Set(),
  mappings: readMappings([folder]),
});
