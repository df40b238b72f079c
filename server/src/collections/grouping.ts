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

/** The first answer, provided that there is one and that no item lacks one. */
export function unanimous<Item, Answer>(
  items: Iterable<Item>,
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
