import { statSync } from 'node:fs';
import { folderOf, resolvePath } from '../files/paths';
import { Disk, reasonOf } from '../node/disk';
import { packagesOnDisk } from '../node/package-host';
import { asOnDisk } from '../node/spelling';
import { createLanguageService, rootsAround, type Host, type LanguageService, type PackageHost } from '../service';
import { displayPath, Progress, UsageError, workingFolder } from './terminal';

export interface Argument {
  readonly path: string;
  readonly isFolder: boolean;
}

export function resolveArgument(written: string): Argument {
  const path = asOnDisk(resolvePath(workingFolder(), written));
  try {
    return { path, isFolder: statSync(path).isDirectory() };
  } catch (error) {
    throw new UsageError(`cannot read ${displayPath(path)}: ${reasonOf(error)}`);
  }
}

/** A service for the workspace that the arguments lie in. */
export function openService(targets: readonly Argument[], host: Partial<Host> = {}): LanguageService {
  const disk = new Disk();
  const folders = targets.map(({ path, isFolder }) => (isFolder ? path : folderOf(path)));
  const roots = rootsAround(disk, folders, workingFolder());
  return createLanguageService({
    files: disk,
    roots,
    isShortLived: true,
    packages: { ...packagesOnDisk(), onProgress: scanProgress() },
    ...host,
  });
}

function scanProgress(): PackageHost['onProgress'] {
  const progress = new Progress();
  return (done, total) =>
    done < total ? progress.update(() => `Reading ${done} of ${total} DLLs…`) : progress.clear();
}

export function indexWithProgress(service: LanguageService, progress = new Progress()): void {
  const steps = service.index();
  while (!steps.next().done) progress.update(() => 'Reading source code…');
  progress.clear();
}
