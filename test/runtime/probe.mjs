import { execFile } from 'node:child_process';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { dotnet } from '../../scripts/audit/dotnet.mjs';

const PROJECT = fileURLToPath(new URL('probe', import.meta.url));
const ARTIFACTS = fileURLToPath(new URL('../../.cache/probe', import.meta.url));
const ASSEMBLY = join(ARTIFACTS, 'bin/Probe/release/Probe.dll');

/** No variable of the caller's may set a switch, and the number of processors is the same everywhere. */
const ENVIRONMENT = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(DOTNET|COMPlus)_(?!ROOT)/.test(name))),
  DOTNET_PROCESSOR_COUNT: '2',
  DOTNET_EnableDiagnostics: '0',
};

export function buildProbe() {
  dotnet(['build', PROJECT, '--configuration', 'Release', '--artifacts-path', ARTIFACTS, '--disable-build-servers']);
}

/**
 * Starts the probe under a runtimeconfig.json.
 * @returns {Promise<{ failure?: string, switches?: Record<string, { text?: string, value?: string }> }>}
 */
export async function observe(path, names) {
  const args = ['exec', '--runtimeconfig', path, ASSEMBLY, ...names];
  try {
    const { stdout } = await promisify(execFile)('dotnet', args, { env: ENVIRONMENT, cwd: dirname(path) });
    const lines = stdout.trim().split('\n');
    const seen = lines.map(JSON.parse).map(([text, value]) => ({ text: text ?? undefined, value: value ?? undefined }));
    return { switches: Object.fromEntries(names.map((name, index) => [name, seen[index]])) };
  } catch (error) {
    const hasExited = typeof error.code === 'number' || error.signal;
    if (!hasExited) throw error;
    return { failure: error.stderr || `exit ${error.code ?? error.signal}` };
  }
}
