import { builtInCatalog } from '../catalog/built-in';
import type { Catalog } from '../catalog/catalog';
import { toSwitch, type CatalogEntry, type CatalogFile, type Switch } from '../catalog/entry';
import { lazy } from '../collections/caching';
import type { FileSystem } from '../files/file-system';
import { childPath, fileNameOf, folderOf, isInside, resolvePath } from '../files/paths';
import type { FormatDiagnostic, Severity } from '../model/diagnostic';
import type { SwitchDocument } from '../model/document';
import { parseJson, type JsonTree } from '../syntax/json/tree';
import { Lines } from '../text/lines';
import { span, type Location } from '../text/span';
import { quote } from '../wording/phrases';
import { configurationDocument } from './document';
import { memberAt, validate } from './validation';

const picomatch = lazy(() => require('picomatch/posix') as typeof import('picomatch/posix'));

export const CONFIGURATION_NAME = '.appcontext-switches.json';

/** A team's settings, from `.appcontext-switches.json`. */
export interface Configuration {
  /** The file itself and the catalogs that it loads, in that order. Empty for the defaults. */
  readonly documents: readonly SwitchDocument[];
  readonly catalog: Catalog;
  readonly severities: ReadonlyMap<string, Severity | 'off'>;
  readonly excludes: (path: string) => boolean;
  /** Global MSBuild properties, as with `-p:`. */
  readonly properties: readonly { readonly name: string; readonly value: string; readonly location: Location }[];
}

interface ConfigurationFile {
  readonly switches?: readonly CatalogEntry[];
  readonly catalogs?: readonly string[];
  readonly rules?: Readonly<Record<string, Severity | 'off'>>;
  readonly exclude?: readonly string[];
  readonly properties?: Readonly<Record<string, string | number | boolean>>;
}

export const defaultConfiguration = (): Configuration => ({
  documents: [],
  catalog: builtInCatalog(),
  severities: new Map(),
  excludes: () => false,
  properties: [],
});

export function loadConfiguration(files: FileSystem, path: string): Configuration {
  const tree = parseJson(files.read(path)?.text ?? '', 'jsonc');
  // A file that was only just created is not broken.
  const result =
    tree.text.trim() === '' ? { value: {} } : validate(tree, 'configuration', 'The defaults stay in force.');
  if (!('value' in result))
    return {
      ...defaultConfiguration(),
      documents: [configurationDocument(path, tree, [result.diagnostic])],
    };

  const { switches = [], catalogs = [], rules = {}, exclude = [], properties = {} } = result.value as ConfigurationFile;
  const folder = folderOf(path);
  const catalogPaths = catalogs.map(name => resolvePath(folder, name));
  const loaded = catalogPaths.map((catalog, index) => loadCatalog(files, catalog, tree, index));
  const own = switches.map(entry => toSwitch(entry, 'This workspace', 'configuration'));
  return {
    documents: [
      configurationDocument(
        path,
        tree,
        loaded.flatMap(({ diagnostic }) => diagnostic ?? []),
      ),
      ...loaded.flatMap(({ document }) => document ?? []),
    ],
    catalog: builtInCatalog()
      .extendedBy(loaded.flatMap(({ entries = [] }) => entries))
      .extendedBy(own),
    severities: new Map(Object.entries(rules)),
    excludes: matcherOf(folder, exclude),
    properties: Object.entries(properties).map(([name, value]) => ({
      name,
      value: String(value),
      location: { path, span: memberAt(tree.root, ['properties', name])?.span ?? span(0, 1) },
    })),
  };
}

/** A broken catalog is reported where the configuration names it, and the rest stays in force. */
function loadCatalog(
  files: FileSystem,
  path: string,
  configuration: JsonTree,
  index: number,
): { entries?: Switch[]; document?: SwitchDocument; diagnostic?: FormatDiagnostic } {
  const at = memberAt(configuration.root, ['catalogs', String(index)])?.span ?? span(0, 1);
  const broken = (message: string) => ({ diagnostic: { rule: 'invalid-configuration', span: at, message } as const });
  const name = fileNameOf(path);
  const text = files.read(path)?.text;
  if (text === undefined) return broken(`The catalog ${quote(name)} does not exist or cannot be read.`);

  const tree = parseJson(text, 'jsonc');
  const result = validate(tree, 'catalog', 'The catalog is not loaded.');
  if (result.diagnostic) {
    const { line, character } = new Lines(text).positionAt(result.diagnostic.span.start);
    return broken(`In ${quote(name)}, line ${line + 1}, column ${character + 1}: ${result.diagnostic.message}`);
  }
  const { component = name, switches } = result.value as CatalogFile;
  return {
    entries: switches.map(entry => toSwitch(entry, component, 'configuration')),
    document: configurationDocument(path, tree, []),
  };
}

/** As in .gitignore, a glob without a slash matches at any depth, and a folder stands for all that it holds. */
function matcherOf(folder: string, globs: readonly string[]): (path: string) => boolean {
  if (globs.length === 0) return () => false;
  const patterns = globs.flatMap(written => {
    const glob = written.replaceAll('\\', '/').replace(/\/$/, '');
    const anchored = glob.includes('/') ? glob.replace(/^\.?\//, '') : `**/${glob}`;
    return anchored ? [anchored, `${anchored}/**`] : [];
  });
  const matches = picomatch()(patterns, { dot: true, nocase: true });
  return path => isInside(folder, path) && matches(path.slice(childPath(folder, '').length));
}
