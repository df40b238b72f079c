/** A list whose items are made when they are first looked at, so that a search which ends early spares the rest. */
export class Sequence<Item> implements Iterable<Item> {
  private readonly made: Item[] = [];
  private readonly rest: Iterator<Item>;

  constructor(items: Iterable<Item>) {
    this.rest = items[Symbol.iterator]();
  }

  *[Symbol.iterator](): Iterator<Item> {
    for (let index = 0; this.reaches(index); index++) yield this.made[index] as Item;
  }

  get isEmpty(): boolean {
    return !this.reaches(0);
  }

  get first(): Item | undefined {
    return this.isEmpty ? undefined : this.made[0];
  }

  hasMoreThan(count: number): boolean {
    return this.reaches(count);
  }

  take(count: number): Item[] {
    this.reaches(count - 1);
    return this.made.slice(0, count);
  }

  find(matches: (item: Item) => unknown): Item | undefined {
    return this.made[this.indexOf(matches)];
  }

  some(matches: (item: Item) => unknown): boolean {
    return this.indexOf(matches) >= 0;
  }

  every(matches: (item: Item) => unknown): boolean {
    return !this.some(item => !matches(item));
  }

  filter(matches: (item: Item) => unknown): Sequence<Item> {
    return this.flatMap(item => (matches(item) ? [item] : []));
  }

  map<Result>(convert: (item: Item) => Result): Sequence<Result> {
    return this.flatMap(item => [convert(item)]);
  }

  flatMap<Result>(expand: (item: Item) => readonly Result[] | Sequence<Result>): Sequence<Result> {
    return new Sequence(expanded(this, expand));
  }

  private indexOf(matches: (item: Item) => unknown): number {
    for (let index = 0; this.reaches(index); index++) if (matches(this.made[index] as Item)) return index;
    return -1;
  }

  private reaches(index: number): boolean {
    while (this.made.length <= index) {
      const next = this.rest.next();
      if (next.done) return false;
      this.made.push(next.value);
    }
    return true;
  }
}

function* expanded<Item, Result>(items: Iterable<Item>, expand: (item: Item) => Iterable<Result>): Generator<Result> {
  for (const item of items) yield* expand(item);
}
