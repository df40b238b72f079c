import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The files at any depth whose path, taken from their folder and written with `/`, matches the pattern. */
export function findFiles(folders, pattern) {
  return folders.flatMap(folder =>
    readdirSync(folder, { recursive: true })
      .filter(path => pattern.test(path.replaceAll('\\', '/')))
      .sort()
      .map(path => join(folder, path))
      .filter(path => statSync(path).isFile()),
  );
}
