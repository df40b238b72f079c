// The DLLs, folders and .nupkg files that `list --assembly` is given, as libraries.
import { lazy } from '../collections/caching';
import { binaryOf } from '../files/binary';
import { childPath, fileNameOf } from '../files/paths';
import { Disk } from '../node/disk';
import { orUndefined } from '../node/or-undefined';
import { openBinary } from '../node/package-host';
import { ASSEMBLY_LIMITS, libraryOfFile, libraryOfPackage, type Library, type PackageHost } from '../service';
import type { Argument } from './opening';
import { displayPath, UsageError } from './terminal';

const admZip = lazy(() => require('adm-zip') as typeof import('adm-zip'));

type Unpack = () => Uint8Array | undefined;

export function openLibraries(targets: readonly Argument[]): { libraries: Library[]; host: PackageHost } {
  /** By the path that each would have if its package were a folder. */
  const packed = new Map<string, Unpack>();
  const open = (path: string) => {
    const bytes = packed.get(path)?.();
    return bytes ? { ...binaryOf(bytes), stamp: '' } : openBinary(path);
  };
  const paths = targets.flatMap(({ path, isFolder }) => (isFolder ? filesUnder(new Disk(), path) : [path]));
  const libraries = [...new Set(paths)].map(path => {
    if (!isPackage(path)) return libraryOfFile(path);
    const files = filesOfPackage(path);
    for (const [file, unpack] of files) packed.set(file, unpack);
    return libraryOfPackage(path, [...files.keys()], open);
  });
  return { libraries, host: { open } };
}

const isPackage = (path: string): boolean => /\.nupkg$/i.test(path);

/** A restored package's folder holds its .nupkg too, which adds nothing. */
function filesUnder(disk: Disk, folder: string): string[] {
  const entries = disk.list(folder).map(({ name, isFolder }) => ({ path: childPath(folder, name), isFolder }));
  const isUnpacked = entries.some(({ path }) => fileNameOf(path) === '.nupkg.metadata');
  const isWanted = (path: string) => (isPackage(path) ? !isUnpacked : /\.(dll|exe|switches\.json)$/i.test(path));
  return entries
    .flatMap(({ path, isFolder }) => (isFolder ? filesUnder(disk, path) : isWanted(path) ? [path] : []))
    .sort();
}

function filesOfPackage(path: string): Map<string, Unpack> {
  try {
    const entries = new (admZip())(path).getEntries();
    return new Map(
      entries.map(entry => {
        const unpack = () =>
          entry.header.size <= ASSEMBLY_LIMITS.fileBytes ? orUndefined(() => entry.getData()) : undefined;
        return [childPath(path, entry.entryName), unpack];
      }),
    );
  } catch {
    throw new UsageError(`cannot read ${displayPath(path)}: it is not a NuGet package, or is damaged`);
  }
}
