// The entry point. Parsing the server takes a fifth of its start, so V8's result is kept for the next time. It lies beside
// the code that it stands for, where nobody can change it who could not change that too.
import { accessSync, constants, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';

/** Set by the build. It holds a hash of the content, so a cache can't outlive its code. */
declare const SERVER_BUNDLE: string;

type CommonJsBody = (require: NodeJS.Require, filename: string, folder: string) => void;

const filename = join(__dirname, SERVER_BUNDLE);
const cachePath = `${filename}.${process.versions.v8}.cache`;

/** Without a cache, as in a read-only installation, the server only starts more slowly. */
function ifPossible<Result>(action: () => Result): Result | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

function saveCache(script: Script): void {
  accessSync(__dirname, constants.W_OK);
  // Another server may be starting, and must not read half a file.
  const draft = `${cachePath}.${process.pid}.cache`;
  writeFileSync(draft, script.createCachedData());
  renameSync(draft, cachePath);
}

const cachedData = ifPossible(() => readFileSync(cachePath));
const script = new Script(`(function (require, __filename, __dirname) {${readFileSync(filename, 'utf8')}\n})`, {
  filename,
  cachedData,
});
if (script.cachedDataRejected !== false) ifPossible(() => saveCache(script));
(script.runInThisContext() as CommonJsBody)(createRequire(filename), filename, __dirname);
