// Libraries that are named by their files, and belong to no project.
import { utf8 } from '../assemblies/metadata/cursor';
import { childPath, fileNameOf, folderOf } from '../files/paths';
import { scanXml } from '../syntax/xml/scanner';
import { contentOf } from '../syntax/xml/text';
import { childOf } from '../syntax/xml/tree';
import type { PackageHost } from './host';
import { isAssemblyName, isCatalogName, type Library } from './library';

/** A DLL or a catalog, named after its file. */
export function libraryOfFile(path: string): Library {
  const id = fileNameOf(path).replace(/(\.switches)?\.\w+$/i, '');
  const [assemblies, catalogs] = isCatalogName(path) ? [[], [path]] : [[path], []];
  return { id, key: path, assemblies, catalogs };
}

/** A package with the code for all its targets. Analyzers, build tasks and tools never run in an app. */
export function libraryOfPackage(root: string, files: readonly string[], open: PackageHost['open']): Library {
  const manifest = files.find(path => folderOf(path) === root && /\.nuspec$/i.test(path));
  const binary = manifest === undefined ? undefined : open(manifest);
  const { text, root: element } = scanXml(binary ? utf8(binary.read(0, binary.size)) : '');
  const [id, version] = ['id', 'version'].map(name => {
    const field = childOf(childOf(element, 'metadata'), name);
    return field && contentOf(text, field).text.trim();
  });
  const isCode = (path: string) => /^(runtimes\/[^/]+\/)?lib\//i.test(path.slice(childPath(root, '').length));
  return {
    id: id ?? libraryOfFile(root).id,
    version,
    key: root,
    assemblies: files.filter(path => isAssemblyName(path) && isCode(path)),
    catalogs: files.filter(isCatalogName),
  };
}
