import { existsSync, writeFileSync } from 'node:fs';
import path from 'node:path';

/**
 * VS Code reports success when the extension host dies in the middle of a suite. This wraps the suite in one, written
 * to `folder`, that leaves proof of having reached its end. The suite's `run` gets `options`.
 */
export function guardCompletion(suitePath, folder, options) {
  const testsPath = path.join(folder, 'guarded-suite.cjs');
  const proof = path.join(folder, 'completed');
  writeFileSync(
    testsPath,
    `exports.run = async () => {
      await require(${JSON.stringify(suitePath)}).run(${JSON.stringify(options)});
      require('node:fs').writeFileSync(${JSON.stringify(proof)}, '');
    };`,
  );
  function assertCompleted() {
    if (!existsSync(proof)) throw new Error('The extension host ended before the suite did.');
  }
  return { testsPath, assertCompleted };
}
