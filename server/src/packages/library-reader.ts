import { APP_CONTEXT, isRead, type Accessor } from '../assemblies/accessors';
import { utf16, utf8 } from '../assemblies/metadata/cursor';
import { scanAssembly, type AssemblyScan, type CompiledUse } from '../assemblies/scan';
import { cached } from '../collections/caching';
import { LIMITS } from '../files/limits';
import { descriptionIn } from './documentation';
import type { PackageHost } from './host';
import { describeLibrary, type Library } from './library';

export interface DescribedUse extends CompiledUse {
  readonly description?: string | undefined;
}

export interface DescribedScan extends AssemblyScan {
  readonly uses: readonly DescribedUse[];
}

/** What is cached of one library: by path, the file's stamp and a scan for each set of accessors. */
type Stored = Partial<
  Record<string, { readonly stamp: string; readonly scans: Partial<Record<string, DescribedScan>> }>
>;

const UNREADABLE: DescribedScan = { name: '', references: [], uses: [], wrappers: [], incomplete: "it can't be read" };

/** Scans the DLLs of libraries, each once: a later run finds the result in the cache, by package and version. */
export class LibraryReader {
  private readonly stored = new Map<string, Stored>();

  constructor(private readonly host: PackageHost) {}

  *scan(library: Library, path: string, accessors: readonly Accessor[]): Generator<void, DescribedScan> {
    yield;
    const binary = this.host.open(path);
    if (!binary) return UNREADABLE;
    const name = describeLibrary(library).toLowerCase();
    const files = cached(this.stored, name, () => JSON.parse(this.host.cache?.read(name) ?? '{}') as Stored);
    const file = files[path]?.stamp === binary.stamp ? files[path] : { stamp: binary.stamp, scans: {} };
    const key = accessors === APP_CONTEXT ? 'AppContext' : JSON.stringify(accessors);
    const known = file.scans[key];
    if (known) return known;

    const scan = yield* scanAssembly(binary, accessors);
    const described = { ...scan, uses: yield* this.describe(path, scan.uses) };
    // The cause may pass, as when a restore is still writing the file.
    if (scan.incomplete && scan.name === '') return described;
    files[path] = { stamp: binary.stamp, scans: { ...file.scans, [key]: described } };
    this.host.cache?.write(name, JSON.stringify(files));
    return described;
  }

  readText(path: string): string | undefined {
    const binary = this.host.open(path);
    if (!binary || binary.size > LIMITS.fileBytes) return undefined;
    const bytes = binary.read(0, binary.size);
    // Windows PowerShell redirects output as UTF-16.
    return bytes[0] === 0xff && bytes[1] === 0xfe ? utf16(bytes) : utf8(bytes);
  }

  private *describe(path: string, uses: readonly CompiledUse[]): Generator<void, DescribedUse[]> {
    const isWanted = ({ name, access }: CompiledUse) => isRead(access) && name.includes('.');
    const hasWanted = uses.some(use => isWanted(use) || use.documentedAs.length > 0);
    const xml = hasWanted ? this.readText(path.replace(/\.\w+$/, '.xml')) : undefined;
    const described: DescribedUse[] = [];
    for (const use of uses) {
      if (xml) yield;
      described.push({ ...use, description: xml && descriptionIn(xml, use) });
    }
    return described;
  }
}
