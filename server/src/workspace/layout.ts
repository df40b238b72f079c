import { lazy } from '../collections/caching';
import type { Derivations, DerivedTable, DerivedValue } from '../collections/derivations';
import {
  CONFIGURATION_NAME,
  defaultConfiguration,
  loadConfiguration,
  type Configuration,
} from '../configuration/configuration';
import type { FileSystem } from '../files/file-system';
import type { Folders } from '../files/folders';
import { childPath, folderOf } from '../files/paths';
import { Walker } from './walk';

const defaults = lazy(defaultConfiguration);

/** Which files there are, and which configuration governs each. */
export class Layout {
  readonly allFiles: DerivedValue<readonly string[]>;
  private readonly configurations: DerivedTable<Configuration>;
  private readonly walker: Walker;

  constructor(
    files: FileSystem,
    private readonly folders: Folders,
    derived: Derivations,
    private readonly roots: () => readonly string[],
  ) {
    this.configurations = derived.table('configurations', path => loadConfiguration(files, path));
    this.walker = new Walker(files, folders, derived, folder => this.configurationIn(folder).excludes);
    this.allFiles = derived.value('all files', () => [...this.walk()].flat());
  }

  configurationFor(path: string): Configuration {
    return this.configurationIn(folderOf(path));
  }

  /** Yields the files under the roots that can hold switches, a folder at a time. */
  *walk(): Generator<readonly string[]> {
    const roots = [...new Set(this.roots())];
    for (const root of roots) {
      // A root inside another is walked only if the outer walk would skip it.
      const isCovered = roots.some(other => other !== root && this.walker.reaches(other, childPath(root, 'any')));
      if (!isCovered) yield* this.walker.walk(root);
    }
  }

  private configurationIn(folder: string): Configuration {
    const file = this.folders.findUp(folder, CONFIGURATION_NAME);
    return file ? this.configurations.get(file) : defaults();
  }
}
