import type { Catalog } from '../catalog/catalog';
import { toSwitch, type Switch } from '../catalog/entry';
import { correctionOf } from '../catalog/spelling';
import { cached, lazy } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import { folderOf } from '../files/paths';
import type { SwitchUse } from '../source/model';
import type { Projects } from './projects';

/** Most edits to code leave its uses as they were, and a catalog is worth keeping for its look-up tables. */
const extendedCatalogs = new WeakMap<readonly SwitchUse[], WeakMap<Catalog, Catalog>>();

/** What the workspace's source code says about switches, at one moment. */
export class CodeFacts {
  private readonly reads = lazy(() =>
    groupBy(
      this.uses.filter(use => use.access === 'read'),
      use => use.name,
    ),
  );
  /** Each with the nearest folder above it that holds a project. */
  readonly writes: readonly { readonly use: SwitchUse; readonly projectFolder: string | undefined }[];

  constructor(
    readonly uses: readonly SwitchUse[],
    projects: Projects,
  ) {
    const writes = uses.filter(use => use.access === 'write');
    this.writes = writes.map(use => ({ use, projectFolder: projects.projectFolderOf(folderOf(use.path)) }));
  }

  readsOf(name: string): readonly SwitchUse[] {
    return this.reads().get(name) ?? [];
  }

  /** The catalog, and the names that reads declare. */
  extend(catalog: Catalog): Catalog {
    const catalogs = cached(extendedCatalogs, this.uses, () => new WeakMap<Catalog, Catalog>());
    return cached(catalogs, catalog, () => {
      const declared = [...this.reads()].filter(([name]) => !catalog.find(name) && !isEvidentTypo(catalog, name));
      return catalog.extendedBy(declared.map(([name, reads]) => entryOf(name, reads)));
    });
  }
}

/** A read of such a name is itself the mistake, and declares nothing. */
export function isEvidentTypo(catalog: Catalog, name: string): boolean {
  const cause = correctionOf(catalog, name)?.cause;
  return cause === 'case' || cause === 'misprint';
}

function entryOf(name: string, reads: readonly SwitchUse[]): Switch {
  const type = reads.every(read => read.type === 'boolean') ? 'boolean' : 'string';
  const description = reads.find(read => read.documentation)?.documentation;
  return toSwitch({ name, type, ...(description && { description }) }, 'This workspace', 'code');
}
