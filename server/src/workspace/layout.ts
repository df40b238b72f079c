import { cached } from '../collections/caching';
import {
  CONFIGURATION_NAME,
  defaultConfiguration,
  loadConfiguration,
  type Configuration,
} from '../configuration/configuration';
import type { FileSystem } from '../files/file-system';
import { Folders } from '../files/folders';
import { childPath, fileNameOf, folderOf } from '../files/paths';
import { Walker } from './walk';

/** Listing yields to its caller after this many files. */
const BATCH = 64;

/** Which files there are, and which configuration governs each. It lives until one of those answers may have changed. */
export class Layout {
  readonly folders: Folders;
  private readonly configurations = new Map<string | undefined, Configuration>();
  private readonly found: string[] = [];
  private readonly walk: Generator<string>;

  constructor(
    private readonly files: FileSystem,
    readonly roots: readonly string[],
  ) {
    this.folders = new Folders(files);
    this.walk = walkAll(new Walker(files, this.folders, folder => this.configurationIn(folder).excludes), roots);
  }

  configurationFor(path: string): Configuration {
    return this.configurationIn(folderOf(path));
  }

  private configurationIn(folder: string): Configuration {
    const file = this.folders.findUp(folder, CONFIGURATION_NAME);
    return cached(this.configurations, file, () =>
      file ? loadConfiguration(this.files, file) : defaultConfiguration(),
    );
  }

  dependsOn(path: string): boolean {
    return (
      fileNameOf(path) === '.gitignore' || [...this.configurations.values()].some(({ inputs }) => inputs.includes(path))
    );
  }

  /** Goes on listing in small steps, from wherever the last caller stopped. */
  *list(): Generator<void> {
    for (let step = this.walk.next(); !step.done; step = this.walk.next()) {
      if (this.found.push(step.value) % BATCH === 0) yield;
    }
  }

  /** Every file under the roots that can hold switches. */
  allFiles(): readonly string[] {
    for (const path of this.walk) this.found.push(path);
    return this.found;
  }
}

/** A root inside another is walked only if the outer walk would skip it. */
function* walkAll(walker: Walker, roots: readonly string[]): Generator<string> {
  const distinct = [...new Set(roots)];
  for (const root of distinct) {
    const isCovered = distinct.some(other => other !== root && walker.reaches(other, childPath(root, 'any')));
    if (!isCovered) yield* walker.walk(root);
  }
}
