import { spawnSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { buildProbe } from './probe.mjs';

/** Builds the probe, and provides a scratch folder outside the repository, where no MSBuild file lies above. */
export default function setup({ provide }) {
  const sdks = spawnSync('dotnet', ['--list-sdks'], { encoding: 'utf8' }).stdout ?? '';
  if (!/^10\./m.test(sdks)) {
    throw new Error('The runtime tests need the .NET 10 SDK, with `dotnet` on PATH. `npm test` runs without it.');
  }
  buildProbe();
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'appcontext-switches-')));
  provide('scratch', scratch);
  return () => rmSync(scratch, { recursive: true });
}
