import { availableParallelism } from 'node:os';
import { observe } from '../probe.mjs';

/** Like `map`, with as many calls under way as there are processors. */
export async function mapInParallel(items, action) {
  const results = [];
  const queue = items.entries();
  const work = async () => {
    for (const [index, item] of queue) results[index] = await action(item, index);
  };
  await Promise.all(Array.from({ length: availableParallelism() }, work));
  return results;
}

/** Any string of a JSON text may be the name of a switch. Only the host knows which are. */
export const stringsIn = json => [...new Set(Array.from(json.matchAll(/"([^"\\]+)"\s*:/g), ([, name]) => name))];

/** Starts an app under a runtimeconfig.json, and gives the text that it gets for each name. */
export async function startUnder(path, names) {
  const { failure, switches } = await observe(path, names);
  if (failure) return { failure };
  return { texts: Object.fromEntries(names.map(name => [name, switches[name].text]).filter(([, text]) => text)) };
}
