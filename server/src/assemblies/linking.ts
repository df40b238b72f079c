import { groupBy } from '../collections/grouping';
import { APP_CONTEXT, type Accessor } from './accessors';
import type { AssemblyScan } from './scan';

/** How many assemblies deep a name is followed through wrappers. */
const MOST_ROUNDS = 4;

/** Scans assemblies that run together: each for AppContext, and then for the wrappers that the others offer it. */
export function* scanTogether<File>(
  files: readonly File[],
  scan: (file: File, accessors: readonly Accessor[]) => Generator<void, AssemblyScan>,
): Generator<void, Map<File, AssemblyScan>> {
  const scans = new Map<File, AssemblyScan>();
  for (const file of files) scans.set(file, yield* scan(file, APP_CONTEXT));

  let wrappers = [...scans.values()].flatMap(each => each.wrappers);
  for (let round = 1; round < MOST_ROUNDS && wrappers.length > 0; round++) {
    const byAssembly = groupBy(wrappers, wrapper => wrapper.assembly);
    wrappers = [];
    for (const [file, before] of scans) {
      const offered = before.references.flatMap(name => byAssembly.get(name) ?? []);
      if (offered.length === 0) continue;
      const found = yield* scan(file, offered);
      wrappers = wrappers.concat(found.wrappers);
      const incomplete = before.incomplete ?? found.incomplete;
      scans.set(file, { ...before, uses: [...before.uses, ...found.uses], incomplete });
    }
  }
  return scans;
}
