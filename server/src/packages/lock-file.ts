import { requestsAt } from './assets-file';
import { entriesAt, parseOrUndefined, textAt } from './json';
import { targetKey, type Restore } from './restore';

/** The targets of a packages.lock.json, by `targetKey`. */
export function parseLockFile(text: string | undefined): ReadonlyMap<string, Restore> {
  const targets = entriesAt(parseOrUndefined(text), 'dependencies');
  return new Map(targets.map(([name, target]) => [targetKey(name), restoreOf(target)]));
}

function restoreOf(target: unknown): Restore {
  const all = entriesAt(target).map(([id, entry]) => ({
    id: id.toLowerCase(),
    type: textAt(entry, 'type'),
    range: textAt(entry, 'requested') ?? '',
    version: textAt(entry, 'resolved'),
    entry,
  }));
  const ofType = (type: string) => all.filter(each => each.type === type);
  const projectIds = new Set(ofType('Project').map(({ id }) => id));
  const inherited = ofType('Project').flatMap(({ entry }) => requestsAt(entry, 'dependencies'));
  return {
    requests: [
      ...ofType('Direct').map(({ id, range }) => ({ id, range })),
      ...inherited.filter(({ id }) => !projectIds.has(id)),
    ],
    pins: new Map(ofType('CentralTransitive').map(({ id, range }) => [id, range])),
    pruned: new Set(),
    versions: new Map(all.flatMap(({ id, version }) => (version ? [[id, version]] : []))),
    frameworks: [],
  };
}
