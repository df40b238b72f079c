// `check` against a script that only reads the same files.
import { against, count, megabytes, milliseconds, table, times } from './markdown.mjs';
import { pathTo, runNode } from './process.mjs';
import { SOURCES_PER_PROJECT } from './repository.mjs';
import { median, rotated } from './statistics.mjs';

const RUNS = 7;
const GOALS = { ratio: 2, megabytes: 300 };

const COMMANDS = { check: [pathTo('../../dist/cli.js'), 'check'], bare: [pathTo('bare-read.cjs')] };

/** The goals are for the last repository. The others show how the time grows. */
export async function benchmarkChecking(repositories) {
  const rows = [['Projects', 'Source files', '`check`', 'Bare read', 'Ratio', 'Peak memory']];
  for (const repository of repositories) {
    const { folder, projects } = repository;
    const runs = await runInTurns(folder);
    const [check, bare] = [runs.check, runs.bare].map(results => median(results.map(({ ms }) => ms)));
    const goals = repository === repositories.at(-1) ? GOALS : {};
    rows.push([
      count(projects),
      count(projects * SOURCES_PER_PROJECT),
      milliseconds(check),
      milliseconds(bare),
      against(goals.ratio, check / bare, times),
      against(goals.megabytes, Math.max(...runs.check.map(run => run.megabytes)), megabytes),
    ]);
  }
  return table(rows);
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
