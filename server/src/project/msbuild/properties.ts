import type { Location } from '../../text/span';
import { UNKNOWN, type Truth } from './unknown';

/** One assignment of a property. Without a location, the SDK made it. */
export interface Definition {
  readonly value: string;
  readonly location?: Location | undefined;
}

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
    this.globals = new Map(Object.entries(globals).map(([name, value]) => [name.toLowerCase(), value]));
  }

  get(name: string): string {
    const key = name.toLowerCase();
    return this.globals.get(key) ?? this.definitions.get(key)?.at(-1)?.value ?? (this.startsEmpty(key) ? '' : UNKNOWN);
  }

  /** Every assignment so far, oldest first. */
  historyOf(name: string): readonly Definition[] {
    return this.definitions.get(name.toLowerCase()) ?? [];
  }

  isDefined(name: string): boolean {
    return this.globals.has(name.toLowerCase()) || this.historyOf(name).length > 0;
  }

  /** An assignment that may or may not happen leaves the value unknown, unless it changes nothing. */
  set(name: string, value: string, happens: Truth, location?: Location): void {
    if (happens === false) return;
    const definition = { value: happens || value === this.get(name) ? value : UNKNOWN, location };
    const history = this.definitions.get(name.toLowerCase());
    if (history) history.push(definition);
    else this.definitions.set(name.toLowerCase(), [definition]);
  }
}
