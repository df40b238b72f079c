import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { constants, tmpdir } from 'node:os';
import path from 'node:path';

const pending = [];

process.on('exit', () => pending.toReversed().forEach(cleanUp => cleanUp()));
// Node skips 'exit' listeners when a signal ends it.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
  process.on(signal, () => process.exit(128 + constants.signals[signal]));
}

/** Runs a synchronous `action` once: when the returned function is called, or else when this process ends. */
export function deferCleanup(action) {
  function cleanUp() {
    if (!pending.includes(cleanUp)) return;
    pending.splice(pending.indexOf(cleanUp), 1);
    action();
  }
  pending.push(cleanUp);
  return cleanUp;
}

/** Makes an empty folder that lasts until `remove` is called or this process ends. */
export function temporaryFolder(prefix, parent = tmpdir()) {
  const folder = realpathSync(mkdtempSync(path.join(parent, prefix)));
  return { folder, remove: deferCleanup(() => rmSync(folder, { recursive: true, force: true, maxRetries: 5 })) };
}
