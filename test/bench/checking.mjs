// `check` against a script that only reads the same files.
import { pathTo, runNode } from './process.mjs';
import { median, rotated } from './statistics.mjs';

const RUNS = 7;
const COMMANDS = { check: [pathTo('../../dist/cli.js'), 'check'], bare: [pathTo('bare-read.cjs')] };

/** The medians of both times, and the most memory that `check` took. */
export async function timeChecking(folder) {
  const runs = await runInTurns(folder);
  const [check, bare] = [runs.check, runs.bare].map(results => median(results.map(({ ms }) => ms)));
  return { check, bare, megabytes: Math.max(...runs.check.map(run => run.megabytes)) };
}

async function runInTurns(folder) {
  const runs = { check: [], bare: [] };
  for (let round = 0; round < RUNS; round++) {
    for (const [name, args] of rotated(Object.entries(COMMANDS), round)) {
      const run = await runNode(args, folder);
      if (run.code !== 0) throw new Error(`'${name}' exited with code ${run.code}:\n${run.output.slice(0, 2000)}`);
      runs[name].push(run);
    }
  }
  return runs;
}
