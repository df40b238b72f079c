import { reasonOf } from '../node/disk';
import { asComment, applicablePatch, readableDiff } from '../node/patch';
import { bytesOfChange, rewriteFile } from '../node/rewrite';
import type { LanguageService } from '../service';
import { complain, displayPath } from './terminal';

/** A diff that leaves something out can't be applied. As a comment, it lets the rest of the patch apply. */
const SECRETS_NOTICE = 'This file may hold secrets, so its diff leaves text out and is no patch. Use --fix.\n';

interface Fixes {
  readonly before: string;
  readonly after: string;
  readonly count: number;
}

function fixesFor(service: LanguageService, path: string): Fixes | undefined {
  const [before, fixed] = [service.textOf(path), service.fixAll(path)];
  return before !== undefined && fixed?.count ? { before, after: fixed.text, count: fixed.count } : undefined;
}

/** What `--fix` would do to a file: for the eye on a terminal, and anywhere else for `git apply`. */
export function diffOf(service: LanguageService, path: string, drafts: Map<string, string>): Buffer | undefined {
  const fixes = fixesFor(service, path);
  if (!fixes) return undefined;
  const bytes = orComplain(path, () => bytesOfChange(path, fixes.before, fixes.after));
  if (!bytes) return undefined;
  // Whether a fix in the next file is safe can depend on those made here.
  drafts.set(path, fixes.after);
  service.pathChanged(path);
  const before = { text: fixes.before, bytes: bytes.original };
  const after = { text: fixes.after, bytes: bytes.changed };
  const name = displayPath(path);
  const [shownBefore, shownAfter] = [before, after].map(({ text }) => service.withoutSecrets(path, text));
  if (shownBefore !== undefined && shownAfter !== undefined) {
    const shown = readableDiff(name, { ...before, text: shownBefore }, { ...after, text: shownAfter });
    if (shown !== readableDiff(name, before, after))
      return Buffer.from(process.stdout.isTTY ? shown : asComment(SECRETS_NOTICE + shown));
  }
  return process.stdout.isTTY ? Buffer.from(readableDiff(name, before, after)) : applicablePatch(name, before, after);
}

/** Returns the number of fixes made. A file that can't be written keeps its findings. */
export function fixFile(service: LanguageService, path: string): number | undefined {
  // A link to this file may have been fixed a moment ago.
  const known = service.textOf(path);
  if (known && known !== service.read(path)) service.pathChanged(path);
  const fixes = fixesFor(service, path);
  if (!fixes) return undefined;
  return orComplain(path, () => {
    rewriteFile(path, fixes.before, fixes.after);
    service.pathChanged(path);
    return fixes.count;
  });
}

function orComplain<Result>(path: string, action: () => Result): Result | undefined {
  try {
    return action();
  } catch (error) {
    complain(`cannot fix ${displayPath(path)}: ${reasonOf(error)}`);
    return undefined;
  }
}
