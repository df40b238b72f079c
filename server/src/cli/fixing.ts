import { createTwoFilesPatch } from 'diff';
import { Disk, reasonOf } from '../node/disk';
import { rewriteFile } from '../node/rewrite';
import type { LanguageService } from '../service';
import { complain, displayPath } from './terminal';

interface Fixes {
  readonly before: string;
  readonly after: string;
  readonly count: number;
}

function fixesFor(service: LanguageService, path: string): Fixes | undefined {
  const [before, fixed] = [service.textOf(path), service.fixAll(path)];
  return before !== undefined && fixed?.count ? { before, after: fixed.text, count: fixed.count } : undefined;
}

export function diffOf(service: LanguageService, path: string): string | undefined {
  const fixes = fixesFor(service, path);
  const name = displayPath(path);
  return fixes && createTwoFilesPatch(`a/${name}`, `b/${name}`, fixes.before, fixes.after).replace(/^=+\n/, '');
}

/** Returns the number of fixes made. A file that can't be written keeps its findings. */
export function fixFile(service: LanguageService, path: string): number | undefined {
  // A link to this file may have been fixed a moment ago.
  const known = service.textOf(path);
  if (known && known !== new Disk().read(path)?.text) service.pathChanged(path);
  const fixes = fixesFor(service, path);
  if (!fixes) return undefined;
  try {
    rewriteFile(path, fixes.before, fixes.after);
  } catch (error) {
    complain(`cannot fix ${displayPath(path)}: ${reasonOf(error)}`);
    return undefined;
  }
  service.pathChanged(path);
  return fixes.count;
}
