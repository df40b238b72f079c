import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { loadSource } from '../load-source.mjs';
import { findFiles } from './files.mjs';

const { binaryOf, finish, isRead, literalsOf, scanAssembly, scanTogether } = await loadSource(
  'assemblies/accessors.ts',
  'assemblies/linking.ts',
  'assemblies/scan.ts',
  'collections/steps.ts',
  'files/binary.ts',
);

/** Reference assemblies, analyzers and translations hold no code that runs in an app. */
const BINARIES = /^(?!ref\/|analyzers\/).*(?<!\.resources)\.(dll|so|dylib)$/;
const NAME = /[A-Za-z][\w.:-]{7,}/g;

/** The names that the binaries in these folders read, each with a place, and every string that could be a name. */
export function scan(folders) {
  const paths = findFiles(folders, BINARIES);
  const [reads, literals] = [new Map(), new Set()];
  const scans = finish(scanTogether(paths, (path, accessors) => scanAssembly(binaryOf(readFileSync(path)), accessors)));
  for (const [path, { uses, incomplete }] of scans) {
    if (incomplete) throw new Error(`${path} can't be read in full: ${incomplete}.`);
    for (const { name, access, member = '(declared to the trimmer)' } of uses) {
      if (isRead(access) && name !== '*') reads.set(name, `${basename(path)} ${member}`);
    }
    const bytes = readFileSync(path);
    const managed = literalsOf(binaryOf(bytes));
    for (const text of managed ?? stringsInNativeCode(bytes)) {
      literals.add(text);
      if (!managed && isGcSetting(text)) reads.set(text, basename(path));
    }
  }
  return { reads, literals };
}

/** Native code holds both narrow and wide strings, the wide ones at even offsets. */
const stringsInNativeCode = bytes =>
  ['latin1', 'utf16le'].flatMap(encoding => bytes.toString(encoding).match(NAME) ?? []);

/** Native code can't be traced, but the collector's settings are known by their prefix. */
const isGcSetting = text => text.startsWith('System.GC.') && !text.endsWith('.');
