// Prints the tables of docs/benchmarks.md. Name parts to run only those: `npm run bench -- editing workspace`.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, type } from 'node:os';
import { join } from 'node:path';
import { benchmarkEditing } from './editing.mjs';
import { benchmarkLargeWorkspace } from './large-workspace.mjs';
import { against, megabytes } from './markdown.mjs';
import { packageMegabytes } from './package-size.mjs';
import { benchmarkPackages } from './packages.mjs';
import { offeredSwitches } from './runtimeconfig.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'appcontext-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const switches = await offeredSwitches();

const PARTS = {
  editing: () => benchmarkEditing(scratch, switches),
  workspace: () => benchmarkLargeWorkspace(join(scratch, 'repository'), switches),
  packages: () => benchmarkPackages(join(scratch, 'packages')),
  size: () => `The .vsix has ${against(2, packageMegabytes(), megabytes)}. The goal is 2 MB.`,
};

const parts = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!parts.every(part => Object.hasOwn(PARTS, part)))
  throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, ${type()}, Node ${process.versions.node}.`);
for (const part of parts) console.log(`\n${await PARTS[part]()}`);
