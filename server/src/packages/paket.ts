import type { PackageRequest } from '../msbuild/dependencies';

interface Locked {
  readonly id: string;
  readonly version: string;
  readonly needs: { readonly key: string; readonly isCertain: boolean }[];
}

/** The packages of a paket.lock, by group and id. */
export type PaketLock = ReadonlyMap<string, Locked>;

const keyOf = (group: string, id: string): string => `${group} ${id}`.toLowerCase();

/** A line that holds only for some targets. Which ones is not worked out. */
const isRestricted = (line: string): boolean => /\b(restriction|framework):/.test(line);

export function parsePaketLock(text: string): PaketLock {
  const packages = new Map<string, Locked>();
  let [group, isNuGet] = ['main', false];
  let last: Locked | undefined;
  for (const line of text.split(/\r?\n/)) {
    const [, indent = '', word = '', rest = ''] = /^( *)(\S+) *(.*)/.exec(line) ?? [];
    if (word === 'GROUP') group = rest.trim();
    if (indent === '' && word !== '') isNuGet = word === 'NUGET';
    if (!isNuGet) continue;
    if (indent.length === 6) last?.needs.push({ key: keyOf(group, word), isCertain: !isRestricted(rest) });
    const version = indent.length === 4 ? /^\((\d[^)]*)\)/.exec(rest)?.[1] : undefined;
    if (version) packages.set(keyOf(group, word), (last = { id: word, version, needs: [] }));
  }
  return packages;
}

/** The packages that a paket.references names, and all that they need. */
export function paketRequests(references: string, lock: PaketLock): PackageRequest[] {
  const found = new Map<Locked, boolean>();
  const pending: Locked['needs'] = [];
  let group = 'main';
  for (const line of references.split(/\r?\n/)) {
    const [, word = '', rest = ''] = /^\s*(?:nuget +)?(\S+) *(.*)/.exec(line) ?? [];
    if (word.toLowerCase() === 'group') group = rest.trim();
    else pending.push({ key: keyOf(group, word), isCertain: !isRestricted(rest) });
  }
  for (const { key, isCertain } of pending) {
    const locked = lock.get(key);
    if (!locked || found.get(locked) === true || found.get(locked) === isCertain) continue;
    found.set(locked, isCertain);
    for (const need of locked.needs) pending.push({ key: need.key, isCertain: isCertain && need.isCertain });
  }
  return [...found].map(([{ id, version }, isCertain]) => ({ id, range: version, isCertain }));
}
