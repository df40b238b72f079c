import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Where the audit restores its packages. */
export const WORK_FOLDER = fileURLToPath(new URL('../../.cache/audit', import.meta.url));

/** Runs `dotnet` and returns what it printed. */
export function dotnet(args) {
  try {
    return execFileSync('dotnet', args, { encoding: 'utf8', maxBuffer: Infinity, stdio: 'pipe' });
  } catch (error) {
    if (error.code === 'ENOENT') throw new Error('The audit needs the .NET 10 SDK on PATH.', { cause: error });
    // MSBuild prints its errors to standard output.
    throw new Error(`dotnet ${args[0]} failed:\n${error.stdout}${error.stderr}`, { cause: error });
  }
}

/** The newest installed SDK. */
export function installedSdk() {
  const [, version, parent] = [...dotnet(['--list-sdks']).matchAll(/^(\S+) \[(.+)\]/gm)].at(-1);
  return { version, folder: join(parent, version) };
}

/** The newest installed version of each shared framework. */
export function installedFrameworks() {
  const newest = new Map();
  for (const [, name, version, parent] of dotnet(['--list-runtimes']).matchAll(/^(\S+) (\S+) \[(.+)\]/gm)) {
    newest.set(name, { name, version, folder: join(parent, version) });
  }
  return [...newest.values()];
}
