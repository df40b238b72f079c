// Compares the catalog with the installed SDK and shared frameworks, and with any packages named. See docs/catalog.md.
import { loadCatalog } from './catalog.mjs';
import { compare } from './compare.mjs';
import { installedSdk } from './dotnet.mjs';
import { inspectLibrary, inspectSdk } from './inspect.mjs';
import { installedLibraries, publishedLibrary } from './libraries.mjs';

const USAGE = 'Usage: node scripts/audit/main.mjs [PACKAGE@VERSION...]';

function parsePackage(argument) {
  const [, name, version] = /^([\w.-]+)@(\d[\w.-]*)$/.exec(argument) ?? [];
  if (!name) throw new Error(`"${argument}" is not a package and a version.\n${USAGE}`);
  return { name, version };
}

/** One at a time, so that each report is printed while the next package is still to be fetched. */
function* inspections(packages) {
  yield inspectSdk(installedSdk());
  for (const library of installedLibraries()) yield inspectLibrary(library);
  for (const { name, version } of packages) yield inspectLibrary(publishedLibrary(name, version));
}

function report(library, differences) {
  const names = new Set([...library.reads.keys(), ...library.mappings.map(({ name }) => name)]);
  console.log(`${library.name} ${library.version}: names ${names.size}, differences ${differences.length}`);
  for (const { kind, name, detail } of differences) console.log(`  ${kind.padEnd(8)} ${name}\n           ${detail}`);
}

try {
  const catalog = loadCatalog();
  for (const library of inspections(process.argv.slice(2).map(parsePackage))) {
    const differences = compare(catalog, library);
    report(library, differences);
    if (differences.length > 0) process.exitCode = 1;
  }
} catch (error) {
  console.error(error.message);
  process.exitCode = 2;
}
