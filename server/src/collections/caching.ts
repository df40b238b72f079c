/** A Map or a WeakMap. */
interface Cache<Key, Value> {
  get(key: Key): Value | undefined;
  has(key: Key): boolean;
  set(key: Key, value: Value): unknown;
}

/** The value under a key, computed and stored the first time it is asked for. */
export function cached<Key, Value>(cache: Cache<Key, Value>, key: Key, compute: () => Value): Value {
  const known = cache.get(key);
  if (known !== undefined || cache.has(key)) return known as Value;
  const value = compute();
  cache.set(key, value);
  return value;
}

const MOST_REMEMBERED = 4096;

/** Remembers a pure function's recent answers. Every keystroke asks about the same names and values again. */
export function memoized<Value>(compute: (text: string) => Value): (text: string) => Value {
  const answers = new Map<string, { value: Value }>();
  return text => {
    let answer = answers.get(text);
    if (!answer) {
      if (answers.size >= MOST_REMEMBERED) answers.clear();
      // A substring keeps its whole text alive in V8; a copy does not.
      const key = text.split('').join('');
      answers.set(key, (answer = { value: compute(key) }));
    }
    return answer.value;
  };
}

/** Holds on to the last few values that were put on it, in case they are wanted once more. */
export class Shelf<Value> {
  private readonly values = new Map<number, Value>();
  private count = 0;

  constructor(private readonly size: number) {}

  /** Gives the ticket to take the value with. */
  put(value: Value): number {
    this.values.delete(this.count - this.size);
    this.values.set(this.count, value);
    return this.count++;
  }

  take(ticket: number): Value | undefined {
    const value = this.values.get(ticket);
    this.values.delete(ticket);
    return value;
  }
}

export function lazy<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}
