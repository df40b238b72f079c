import { cached } from './caching';

/** An input, or a value that was computed from inputs and other values. */
interface Cell<Value = unknown> {
  result?: { readonly value: Value; readonly computedAt: number } | undefined;
  readers?: Set<Cell> | undefined;
}

const emptyCell = () => ({ result: undefined, readers: undefined });

/** Values by key, each computed when it is first asked for, and again after what it read has changed. */
export interface DerivedTable<Value> {
  get(key: string): Value;
  /** The value, if it is current. This computes nothing. */
  peek(key: string): Value | undefined;
}

export interface DerivedValue<Value> {
  readonly get: () => Value;
  readonly peek: () => Value | undefined;
}

/** What a fork may take over: the values that were there when it was made, and that its changes don't reach. */
interface Inheritance {
  readonly from: Derivations;
  readonly until: number;
  readonly except: ReadonlySet<Cell>;
}

/**
 * A cache that records what each of its values read, so that a change outdates exactly those that depend on it.
 * A value must do its reading while it is computed: what a callback in it reads later is not recorded.
 */
export class Derivations {
  private readonly inputs = new Map<string, Cell>();
  private readonly tables = new Map<string, Map<string, Cell>>();
  private computing: Cell | undefined;
  private clock = 0;

  constructor(private readonly inheritance?: Inheritance) {}

  /** A fork finds the table that it inherits from by its name. */
  table<Value>(name: string, compute: (key: string) => Value): DerivedTable<Value> {
    if (this.tables.has(name)) throw new Error(`There is already a table named ${name}.`);
    const cells = new Map<string, Cell<Value>>();
    this.tables.set(name, cells);
    return {
      get: key => {
        const cell = cached(cells, key, emptyCell);
        this.recordRead(cell);
        cell.result ??= this.inherited<Value>(name, key) ?? this.run(cell, () => compute(key));
        return cell.result.value;
      },
      peek: key => (cells.get(key)?.result ?? this.inherited<Value>(name, key))?.value,
    };
  }

  value<Value>(name: string, compute: () => Value): DerivedValue<Value> {
    const table = this.table(name, compute);
    return { get: () => table.get(''), peek: () => table.peek('') };
  }

  /** Makes the value that is being computed depend on an input. */
  dependOn(input: string): void {
    this.recordRead(cached(this.inputs, input, emptyCell));
  }

  /** Drops all that depends on the inputs, and says whether any of them was ever read. */
  outdate(inputs: readonly string[]): boolean {
    const reached = this.reachedFrom(inputs);
    for (const cell of reached) {
      cell.result = undefined;
      cell.readers = undefined;
    }
    return reached.size > 0;
  }

  /** A short-lived cache for a world in which the inputs differ. This one stays as it is. */
  fork(inputs: readonly string[]): Derivations {
    return new Derivations({ from: this, until: this.clock, except: this.reachedFrom(inputs) });
  }

  private recordRead(cell: Cell): void {
    if (this.computing) (cell.readers ??= new Set()).add(this.computing);
  }

  private run<Value>(cell: Cell, compute: () => Value): NonNullable<Cell<Value>['result']> {
    const outer = this.computing;
    this.computing = cell;
    try {
      return { value: compute(), computedAt: ++this.clock };
    } finally {
      this.computing = outer;
    }
  }

  private inherited<Value>(name: string, key: string): Cell<Value>['result'] {
    if (!this.inheritance) return undefined;
    const { from, until, except } = this.inheritance;
    const cell = from.tables.get(name)?.get(key) as Cell<Value> | undefined;
    return cell?.result && cell.result.computedAt <= until && !except.has(cell) ? cell.result : undefined;
  }

  private reachedFrom(inputs: readonly string[]): Set<Cell> {
    const reached = new Set(inputs.flatMap(input => this.inputs.get(input) ?? []));
    // A Set's iteration takes in what is added meanwhile.
    for (const cell of reached) for (const reader of cell.readers ?? []) reached.add(reader);
    return reached;
  }
}
