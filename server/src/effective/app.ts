import type { Catalog } from '../catalog/catalog';
import { toSwitch, type Scalar, type Switch } from '../catalog/entry';
import { defaultOn, isDefaultKnown, type Platform } from '../catalog/facts';
import { readValue, type Reading } from '../catalog/reading';
import { lazy } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import type { Assignment } from '../model/assignment';
import type { Origin } from '../model/origin';
import type { Build } from '../msbuild/build';
import type { PackageGraph } from '../packages/graph';
import type { LibrarySwitches } from '../packages/library-switches';
import { readBoolean } from '../runtime/readers';
import type { Runtime, Target } from '../runtime/target';
import { isDropped } from './assignment';
import { inOrderOfPrecedence } from './precedence';

/** The value that an app ends up with for one switch, and why. */
export interface Outcome {
  readonly name: string;
  /** Undefined if nothing gives it a value, or if it is not known. */
  readonly value: Reading | undefined;
  readonly isKnown: boolean;
  readonly origin: Origin;
  /** The assignment that the reader gets. If the reader rejects it, `origin` is `default`. */
  readonly winner: Assignment | undefined;
  /** Strongest first. */
  readonly overridden: readonly Assignment[];
}

export interface AppPackages {
  readonly build: Build;
  readonly graph: () => PackageGraph;
  /** Undefined while the scan waits its turn. */
  readonly switches: () => LibrarySwitches | undefined;
}

export interface AppFacts {
  /** The project, or the file that stands alone. */
  readonly path: string;
  readonly platform: Platform;
  readonly runtime: Runtime | undefined;
  readonly build?: Build | undefined;
  /** A file that no build reads has them too, if it lies in a project. */
  readonly packages?: AppPackages | undefined;
  /** Whether a switch that no assignment names is known to keep its default. */
  readonly isComplete: boolean;
  readonly assignments: () => readonly Assignment[];
  /** Calls that may or may not run. They decide no value. */
  readonly possible?: () => readonly Assignment[];
  /** False spares finding those calls, which takes evaluating every project that the app refers to. */
  readonly isWrittenAnywhere?: (name: string) => boolean;
}

/** A program as it will run: one target, and everything that sets its switches. */
export class App {
  private readonly byName = lazy(() => groupBy(this.facts.assignments(), assignment => assignment.name));
  /** By name, the calls that may give a switch another value while the app runs. */
  readonly possible = lazy(() => groupBy(this.facts.possible?.() ?? [], assignment => assignment.name));

  constructor(
    readonly facts: AppFacts,
    readonly catalog: Catalog,
  ) {}

  /** A project's own word for its target comes first, since it may name no runtime. */
  get moniker(): string | undefined {
    return this.facts.build?.moniker ?? this.facts.platform.target?.moniker;
  }

  get names(): string[] {
    return [...this.byName().keys()];
  }

  /** Weakest first. */
  assignmentsOf(name: string): readonly Assignment[] {
    const all = this.byName().get(name) ?? [];
    return all.length > 1 ? inOrderOfPrecedence(all, this.entryOf(name), this.facts.platform) : all;
  }

  /** A name that nobody knows is read with GetData, as text. */
  entryOf(name: string): Switch {
    const ofVariable = () => this.byName().get(name)?.at(-1)?.variable?.entry;
    const { runtime, packages } = this.facts;
    const ofLibrary = () => packages?.switches()?.extend(this.catalog).find(name, runtime);
    return (
      this.catalog.find(name, runtime) ?? ofVariable() ?? ofLibrary() ?? toSwitch({ name, type: 'string' }, '', 'code')
    );
  }

  outcomeOf(name: string): Outcome {
    const entry = this.entryOf(name);
    const all = this.assignmentsOf(name);
    const winner = all.findLast(assignment => !isDropped(assignment));
    const overridden = all.filter(assignment => assignment !== winner).reverse();
    if (winner) {
      const value = this.readingOf(winner);
      if (value !== undefined || winner.text === undefined) {
        return { name, value, isKnown: value !== undefined, origin: winner.origin, winner, overridden };
      }
    }
    const fallback = defaultOn(entry, this.facts.platform);
    const isKnown = (winner !== undefined || this.facts.isComplete) && isDefaultKnown(entry, this.facts.platform);
    return { name, value: isKnown ? asReading(fallback) : undefined, isKnown, origin: 'default', winner, overridden };
  }

  readingOf({ name, text, booleansOnly, variable }: Assignment): Reading | undefined {
    if (text === undefined) return undefined;
    if (variable) return variable.reading;
    return booleansOnly ? readBoolean('appcontext', text) : readValue(this.entryOf(name), text);
  }
}

/** The targets that are known. */
export const targetsOf = (apps: Iterable<App>): Target[] => [...apps].flatMap(app => app.facts.platform.target ?? []);

const asReading = (value: Scalar | undefined): Reading | undefined =>
  typeof value !== 'number' ? value : Number.isInteger(value) ? BigInt(value) : String(value);
