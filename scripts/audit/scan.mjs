import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { dotnet, WORK_FOLDER } from './dotnet.mjs';
import { findFiles } from './files.mjs';

const SCANNER_PROJECT = fileURLToPath(new URL('scanner', import.meta.url));

/** Reference assemblies, analyzers and translations hold no code that runs in an app. */
const BINARIES = /^(?!ref\/|analyzers\/).*(?<!\.resources)\.(dll|so|dylib)$/;

let scanner;

/** Runs the scanner, built on first use, over the binaries in these folders. */
export function scan(folders) {
  scanner ??= buildScanner();
  const { reads, literals } = JSON.parse(dotnet([scanner], findFiles(folders, BINARIES).join('\n')));
  return { reads: new Map(reads.map(({ name, site }) => [name, site])), literals: new Set(literals) };
}

function buildScanner() {
  const artifacts = join(WORK_FOLDER, 'scanner');
  dotnet(['build', SCANNER_PROJECT, '-c', 'Release', '--artifacts-path', artifacts, '--disable-build-servers']);
  return join(artifacts, 'bin', 'Scanner', 'release', 'Scanner.dll');
}
