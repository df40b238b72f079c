// Prints the tables of docs/benchmarks.md. Name parts to run only those: `npm run bench -- editing checking`.
import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir, type } from 'node:os';
import { join } from 'node:path';
import { benchmarkChecking } from './checking.mjs';
import { benchmarkEditing } from './editing.mjs';
import { completionsWhileIndexing } from './indexing.mjs';
import { against, megabytes, milliseconds, table } from './markdown.mjs';
import { packageMegabytes } from './package-size.mjs';
import { writeRepository } from './repository.mjs';
import { offeredSwitches } from './runtimeconfig.mjs';
import { percentile } from './statistics.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'appcontext-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
process.on('SIGINT', () => process.exit(130));

const switches = await offeredSwitches();
const repositories = new Map();

function repositoryOf(projects) {
  const folder = join(scratch, `repository-${projects}`);
  if (!repositories.has(projects)) writeRepository(folder, projects);
  return repositories.set(projects, { folder, projects }).get(projects);
}

async function benchmarkLimits() {
  const completion = percentile(await completionsWhileIndexing(repositoryOf(1000), switches), 95);
  return table([
    ['Measure', 'Result', 'Goal'],
    ['Completion while 1,000 projects are indexed, 95th percentile', against(50, completion, milliseconds), '50 ms'],
    ['Size of the .vsix', against(2, packageMegabytes(), megabytes), '2 MB'],
  ]);
}

const PARTS = {
  editing: () => benchmarkEditing(scratch, switches),
  checking: () => benchmarkChecking([100, 1000].map(repositoryOf)),
  limits: benchmarkLimits,
};

const parts = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!parts.every(part => Object.hasOwn(PARTS, part)))
  throw new Error(`The parts are ${Object.keys(PARTS).join(', ')}.`);

console.log(`${cpus()[0].model}, ${availableParallelism()} cores, ${type()}, Node ${process.versions.node}.`);
for (const part of parts) console.log(`\n${await PARTS[part]()}`);
