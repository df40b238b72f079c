import { execFile, execFileSync } from 'node:child_process';
import { cpSync, existsSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { dotnet } from '../../../scripts/audit/dotnet.mjs';
import { download } from '../../../scripts/audit/nuget.mjs';

const PROJECT = fileURLToPath(new URL('../probe', import.meta.url));
const CACHE = fileURLToPath(new URL('../../../.cache/variables', import.meta.url));
const ASSEMBLY = join(CACHE, 'bin/Probe/release/Probe.dll');
const PATCH_OF_8 = '8.0.31';

/** The machine that every run sees, unless a case says otherwise. */
const MACHINE = {
  PATH: process.env.PATH,
  DOTNET_PROCESSOR_COUNT: '2',
  DOTNET_GCTotalPhysicalMemory: '0x64000000',
  DOTNET_EnableDiagnostics: '0',
};

/** Builds the probe for .NET 8, which 10 runs too. Returns the `dotnet` of each version. */
export function prepareRuntimes() {
  const properties = ['-p:TargetFramework=net8.0', '-p:DisableTransitiveFrameworkReferenceDownloads=true'];
  const common = [PROJECT, '--artifacts-path', CACHE, '--disable-build-servers', ...properties];
  dotnet(['restore', ...common]);
  dotnet(['build', ...common, '--no-restore', '--configuration', 'Release']);
  const installed = realpathSync(execFileSync('which', ['dotnet'], { encoding: 'utf8' }).trim());
  return { '8.0': installRuntimePack(installed), '10.0': installed };
}

/** A runtime pack holds all of a shared framework. With the installed host beside it, it is an installation. */
function installRuntimePack(installed) {
  const root = join(CACHE, PATCH_OF_8);
  if (!existsSync(root)) {
    const platform = `linux-${process.arch}`;
    const [pack] = download([`Microsoft.NETCore.App.Runtime.${platform}`], PATCH_OF_8);
    const partial = `${root}.partial`;
    rmSync(partial, { recursive: true, force: true });
    for (const part of ['native', 'lib/net8.0']) {
      const framework = join(partial, 'shared/Microsoft.NETCore.App', PATCH_OF_8);
      cpSync(join(pack, 'runtimes', platform, part), framework, { recursive: true });
    }
    for (const part of ['dotnet', 'host'])
      cpSync(join(dirname(installed), part), join(partial, part), { recursive: true });
    renameSync(partial, root);
  }
  return join(root, 'dotnet');
}

/** The value that the probe sees for a variable, as text. Undefined if it does not start. */
export async function observeVariable(host, runtimeconfig, environment, variable) {
  const args = ['exec', '--runtimeconfig', runtimeconfig, ASSEMBLY, variable];
  try {
    const { stdout } = await promisify(execFile)(host, args, { env: { ...MACHINE, ...environment } });
    return JSON.parse(stdout)[1];
  } catch (error) {
    const hasExited = typeof error.code === 'number' || error.signal;
    if (!hasExited) throw error;
    return undefined;
  }
}
