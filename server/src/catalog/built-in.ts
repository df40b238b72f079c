import { catalogFiles } from '../../catalog/index';
import { lazy } from '../collections/caching';
import { Catalog } from './catalog';
import { toSwitch, type CatalogFile } from './entry';

export const builtInCatalog = lazy(() => {
  // A test holds every file to the schema.
  const files = catalogFiles as readonly Required<CatalogFile>[];
  return new Catalog(files.flatMap(file => file.switches.map(entry => toSwitch(entry, file.component, 'built-in'))));
});
