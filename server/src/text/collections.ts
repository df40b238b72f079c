export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, [Item, ...Item[]]> {
  const groups = new Map<Key, [Item, ...Item[]]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) group.push(item);
    else groups.set(key, [item]);
  }
  return groups;
}

export const words = (list: string): ReadonlySet<string> => new Set(list.split(' '));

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
      // A substring keeps its whole text alive in V8; a clone does not.
      const key = structuredClone(text);
      answers.set(key, (answer = { value: compute(key) }));
    }
    return answer.value;
  };
}

export function lazy<Value>(compute: () => Value): () => Value {
  let result: { value: Value } | undefined;
  return () => (result ??= { value: compute() }).value;
}

/** The first answer, provided that there is one and that no item lacks one. */
export function unanimous<Item, Answer>(
  items: readonly Item[],
  ask: (item: Item) => Answer | undefined,
): Answer | undefined {
  let first: Answer | undefined;
  for (const item of items) {
    const answer = ask(item);
    if (answer === undefined) return undefined;
    first ??= answer;
  }
  return first;
}
