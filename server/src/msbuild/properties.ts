import { memoized } from '../collections/caching';
import type { Location } from '../text/span';
import { UNKNOWN, type Truth } from './unknown';

/** One assignment of a property. Without a location, the SDK made it. */
export interface Definition {
  readonly value: string;
  readonly location?: Location | undefined;
}

const keyOf = memoized(name => name.toLowerCase());

/** MSBuild's property table. Names ignore case. */
export class Properties {
  /** Some import could not be followed, so anything may have been set. */
  isOpaque = false;
  private readonly definitions = new Map<string, Definition[]>();
  private readonly globals: ReadonlyMap<string, string>;

  /**
   * @param globals can't be changed by a project
   * @param startsEmpty whether a property is empty until set; any other may come from a package or the environment
   */
  constructor(
    globals: Readonly<Record<string, string>>,
    private readonly startsEmpty: (name: string) => boolean,
  ) {
    this.globals = new Map(Object.entries(globals).map(([name, value]) => [keyOf(name), value]));
  }

  get(name: string): string {
    const key = keyOf(name);
    return this.globals.get(key) ?? this.definitions.get(key)?.at(-1)?.value ?? (this.startsEmpty(key) ? '' : UNKNOWN);
  }

  /** Every assignment so far, oldest first. */
  historyOf(name: string): readonly Definition[] {
    return this.definitions.get(keyOf(name)) ?? [];
  }

  isDefined(name: string): boolean {
    const key = keyOf(name);
    return this.definitions.has(key) || this.globals.has(key);
  }

  /** An assignment that may or may not happen leaves the value unknown, unless it changes nothing. */
  set(name: string, value: string, happens: Truth, location?: Location): void {
    if (happens === false) return;
    const definition = { value: happens || value === this.get(name) ? value : UNKNOWN, location };
    const history = this.definitions.get(keyOf(name));
    if (history) history.push(definition);
    else this.definitions.set(keyOf(name), [definition]);
  }
}
