import { createHash } from 'node:crypto';

/** The same seed gives the same choices, so a case that fails can be run again by its title. */
export function randomFrom(seed) {
  let draws = 0;
  const below = bound => createHash('sha256').update(`${seed} ${draws++}`).digest().readUInt32BE() % bound;
  return {
    between: (least, most) => least + below(most - least + 1),
    pick: choices => choices[below(choices.length)],
  };
}
