import { cached, memoized } from '../collections/caching';
import { LIMITS } from '../files/limits';
import type { Location } from '../text/span';
import { isKnown, UNKNOWN, type Truth } from './unknown';

/** A point in the order of evaluation: the number of assignments made so far. */
export type Moment = number;

/** An assignment as it is met, before anything in it is evaluated. Without a location, the SDK makes it. */
export interface PendingDefinition {
  readonly location?: Location | undefined;
  happens(moment: Moment): Truth;
  value(moment: Moment): string;
}

/** One assignment of a property that happens, or may. */
export interface Definition {
  /** The property's value afterwards. */
  readonly value: string;
  /** What is assigned, also where it is unknown whether that happens. */
  readonly text: string;
  readonly location?: Location | undefined;
}

/** A property that the command line would give. A project can't change it. */
export interface GlobalProperty {
  readonly name: string;
  readonly value: string;
  readonly location?: Location | undefined;
}

/** The judgements that depend on what an evaluation is for. Names are in lower case. */
export interface PropertyPolicy {
  valueIfUnset(name: string, moment: Moment): string;
  /** What has become of a value between two moments, in which no assignment that we can see changed it. */
  valueLater(name: string, value: string, from: Moment, to: Moment): string;
  /** The value if it is unknown which of two a property has. */
  either(name: string, a: string, b: string): string;
}

interface Entry {
  readonly moment: Moment;
  readonly pending: PendingDefinition;
  /** Null if it does not happen. */
  evaluated: Definition | null | undefined;
}

export const keyOf = memoized(name => name.toLowerCase());

/**
 * MSBuild's property table. Names ignore case. A repository sets hundreds of properties of which few bear on switches,
 * so an assignment is evaluated only when its value is asked for, and then sees the table as it was at its moment.
 */
export class Properties {
  now: Moment = 0;
  private readonly entries = new Map<string, Entry[]>();
  private readonly globals: ReadonlyMap<string, GlobalProperty>;
  private readonly asked = new Set<string>();
  private depth = 0;

  /** Of two global properties with one name, the later counts. */
  constructor(
    globals: readonly GlobalProperty[],
    private readonly policy: PropertyPolicy,
  ) {
    this.globals = new Map(globals.map(global => [keyOf(global.name), global]));
  }

  get(name: string, moment = this.now): string {
    return this.ifSet(name, moment) ?? this.policy.valueIfUnset(keyOf(name), moment);
  }

  ifSet(name: string, moment = this.now): string | undefined {
    const key = keyOf(name);
    this.asked.add(key);
    const global = this.globals.get(key);
    if (global) return global.value;
    const last = this.entries.get(key)?.findLast(entry => entry.moment < moment && this.evaluate(key, entry));
    return last?.evaluated ? this.policy.valueLater(key, last.evaluated.value, last.moment, moment) : undefined;
  }

  /** Every assignment so far, oldest first. */
  historyOf(name: string): readonly Definition[] {
    const key = keyOf(name);
    const global = this.globals.get(key);
    if (global) return [{ value: global.value, text: global.value, location: global.location }];
    return this.entries.get(key)?.flatMap(entry => this.evaluate(key, entry) ?? []) ?? [];
  }

  isDefined(name: string): boolean {
    const key = keyOf(name);
    return (this.entries.has(key) || this.globals.has(key)) && this.ifSet(name) !== undefined;
  }

  /** Whether any answer so far depended on the property. */
  wasAskedFor(name: string): boolean {
    return this.asked.has(keyOf(name));
  }

  /** The next answers are worked out anew, to see what they need. */
  forgetValues(): void {
    for (const entries of this.entries.values()) for (const entry of entries) entry.evaluated = undefined;
  }

  define(name: string, pending: PendingDefinition): void {
    cached(this.entries, keyOf(name), () => []).push({ moment: this.now++, pending, evaluated: undefined });
  }

  private evaluate(key: string, entry: Entry): Definition | null {
    if (entry.evaluated !== undefined) return entry.evaluated;
    const { moment, pending } = entry;
    const { location } = pending;
    // Each property may refer to the one before it, without end.
    if (this.depth >= LIMITS.propertyDepth) return (entry.evaluated = { value: UNKNOWN, text: UNKNOWN, location });
    this.depth++;
    const happens = pending.happens(moment);
    if (happens === false) entry.evaluated = null;
    else {
      const text = pending.value(moment);
      entry.evaluated = { value: happens ? text : this.either(key, text, this.get(key, moment)), text, location };
    }
    this.depth--;
    return entry.evaluated;
  }

  private either(key: string, a: string, b: string): string {
    return a === b && isKnown(a) ? a : this.policy.either(key, a, b);
  }
}
