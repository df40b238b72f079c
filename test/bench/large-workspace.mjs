// The command line and the server in a repository of 1,000 projects.
import { timeChecking } from './checking.mjs';
import { completionsWhileIndexing } from './indexing.mjs';
import { against, megabytes, milliseconds, table, times } from './markdown.mjs';
import { writeRepository } from './repository.mjs';
import { editsToSharedProps } from './shared-props.mjs';
import { median, percentile } from './statistics.mjs';

const PROJECTS = 1000;

export async function benchmarkLargeWorkspace(folder, switches) {
  writeRepository(folder, PROJECTS);
  const { check, bare, megabytes: memory } = await timeChecking(folder);
  const edit = median(await editsToSharedProps(folder));
  const completion = percentile(await completionsWhileIndexing(folder, switches), 95);
  const besideBareRead = (ms, goal) => [`${milliseconds(ms)}, ${against(goal, ms / bare, times)}`, `${goal}×`];
  return table([
    ['Measure', 'Result', 'Goal'],
    ['Bare read', milliseconds(bare), ''],
    ['`check`', ...besideBareRead(check, 4)],
    ['Peak memory of `check`', against(300, memory, megabytes), '300 MB'],
    ['Edit to diagnostics in Directory.Build.props', ...besideBareRead(edit, 0.25)],
    ['Completion while the code is read, 95th percentile', against(50, completion, milliseconds), '50 ms'],
  ]);
}
