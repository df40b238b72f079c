import { belongsTo, claimsVersion, isForModernDotnet } from './catalog.mjs';
import { isExcluded } from './exclusions.mjs';

/**
 * Where the catalog and a library disagree, less the known exclusions.
 * @param {import('./inspect.mjs').Inspection} library
 * @returns {{ kind: 'missing' | 'version' | 'not-held' | 'mapping', name: string, detail: string }[]}
 */
export function compare(catalog, library) {
  return [unknownReads, unheldClaims, unknownMappings, unheldMappings]
    .flatMap(check => check(catalog, library))
    .filter(difference => !isExcluded(difference));
}

/** Names that the library reads and the catalog lacks, or denies for this version. */
function unknownReads(catalog, library) {
  // A package may carry a .NET Framework build too; a shared framework, which has platforms, never does.
  const relevant = library.platforms ? catalog.filter(isForModernDotnet) : catalog;
  return [...library.reads].flatMap(([name, site]) => {
    const entries = relevant.filter(entry => entry.name === name);
    if (entries.length === 0) return [{ kind: 'missing', name, detail: `read in ${site}` }];
    const own = entries.filter(entry => belongsTo(entry, library));
    if (own.length === 0 || own.some(entry => claimsVersion(entry, library.version))) return [];
    return [{ kind: 'version', name, detail: `the catalog rules this version out, but it is read in ${site}` }];
  });
}

/** Names that the catalog says this library reads, and that none of its binaries so much as spells. */
function unheldClaims(catalog, library) {
  const wasScanned = platform => library.platforms?.includes(platform) ?? true;
  return catalog
    .filter(entry => belongsTo(entry, library) && claimsVersion(entry, library.version))
    .filter(entry => entry.platforms?.some(wasScanned) ?? true)
    .filter(({ name }) => !name.endsWith('*') && !library.reads.has(name) && !library.literals.has(name))
    .map(({ name }) => ({ kind: 'not-held', name, detail: 'the catalog says that this version reads it' }));
}

/** Names that MSBuild files write and the catalog lacks, or sets from another property. */
function unknownMappings(catalog, { mappings }) {
  return mappings.flatMap(({ name, property, file }) => {
    const entry = catalog.find(entry => entry.name === name && isForModernDotnet(entry));
    const detail = `${file} sets it from ${property ?? 'a fixed value'}`;
    if (!entry) return [{ kind: 'missing', name, detail }];
    if (!property || entry.msbuild === property) return [];
    return [{ kind: 'mapping', name, detail: `${detail}, the catalog from ${entry.msbuild ?? 'no property'}` }];
  });
}

/** Properties that the catalog gives for the runtime's own switches, and that the SDK does not pass on. */
function unheldMappings(catalog, { isSdk, mappings }) {
  if (!isSdk) return [];
  return catalog
    .filter(entry => entry.msbuild && !entry.package && !mappings.some(({ name }) => name === entry.name))
    .map(({ name, msbuild }) => ({ kind: 'mapping', name, detail: `no target sets it from ${msbuild}` }));
}
