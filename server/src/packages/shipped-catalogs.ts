import { toSwitch, type CatalogFile, type Switch } from '../catalog/entry';
import { validate } from '../configuration/validation';
import { parseJson } from '../syntax/json/tree';
import { describeLibrary, type Library } from './library';

/** The entries of a catalog that a package ships, or why it is not loaded. */
export function loadShippedCatalog(library: Library, text: string | undefined): { entries: Switch[]; error?: string } {
  if (text === undefined) return { entries: [], error: "It can't be read." };
  const result = validate(parseJson(text, 'jsonc'), 'catalog', 'The catalog is not loaded.');
  if (result.diagnostic) return { entries: [], error: result.diagnostic.message };
  const { component = describeLibrary(library), switches } = result.value as CatalogFile;
  // A package speaks for its own switches, and projects are evaluated before packages are read.
  const own = { package: library.id, msbuild: undefined, misprints: undefined };
  return { entries: switches.map(entry => toSwitch({ ...entry, ...own }, component, 'package')) };
}
