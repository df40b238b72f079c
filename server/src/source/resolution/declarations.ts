import type { Declaration, FileFacts, Import, Path, Site } from '../outline/facts';
import { addTo } from './groups';
import type { Declared } from './visibility';

/** Stands for the owner of what can be named without one. */
const ANY_OWNER = '*';
/** Keeps a file that repeats one declaration endlessly from costing quadratic time. */
const MAX_NAMESAKES_PER_FILE = 32;

const keyOf = (owner: string | undefined, name: string | undefined) => `${owner ?? ''}.${name ?? ''}`.toLowerCase();

/** Declarations by their name and that of their innermost container. It narrows a look-up; `visibility` decides it. */
export class Declarations<T extends Declaration> {
  private readonly byKey = new Map<string, Declared<T>[]>();

  add(file: FileFacts, declarations: readonly T[]): void {
    for (const declaration of declarations) {
      const owners = [declaration.site.container.at(-1), ...(declaration.reach === 'anywhere' ? [ANY_OWNER] : [])];
      const declared = { declaration, file };
      for (const key of owners.map(owner => keyOf(owner, declaration.name))) {
        if (this.byKey.get(key)?.at(-MAX_NAMESAKES_PER_FILE)?.file !== file) addTo(this.byKey, key, declared);
      }
    }
  }

  candidates(path: Path, site: Site, imports: readonly Import[]): Declared<T>[] {
    const [name, qualifier] = path.toReversed();
    const owners =
      qualifier === undefined
        ? [undefined, ANY_OWNER, ...site.container, site.base.at(-1), ...imports.map(({ target }) => target.at(-1))]
        : [qualifier];
    return [...new Set(owners.flatMap(owner => this.byKey.get(keyOf(owner, name)) ?? []))];
  }
}
