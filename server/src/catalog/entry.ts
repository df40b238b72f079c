import type { Reader, ValueType } from '../runtime/readers';
import type { Runtime } from '../runtime/target';
import type { VersionRange } from '../runtime/version';

export type Scalar = boolean | number | string;

/** A switch as a catalog file writes it. `schemas/catalog.schema.json` describes each field. */
export interface CatalogEntry extends VersionRange {
  readonly name: string;
  readonly runtimes?: readonly Runtime[];
  readonly type?: ValueType;
  readonly reader?: Reader;
  readonly status?: 'reserved' | 'code-only' | 'unread';
  readonly package?: string;
  readonly ranges?: readonly VersionRange[];
  readonly absentIn?: readonly string[];
  readonly replacedBy?: string;
  readonly platforms?: readonly string[];
  readonly default?: Scalar;
  readonly defaultByTarget?: readonly (VersionRange & { readonly value: Scalar })[];
  readonly defaultByVersion?: readonly (VersionRange & { readonly value: Scalar })[];
  readonly defaultNote?: string;
  readonly description?: string;
  readonly whenTrue?: string;
  readonly whenFalse?: string;
  readonly note?: string;
  readonly range?: ValueRange;
  readonly choices?: readonly { readonly value: number | string; readonly effect?: string }[];
  readonly unit?: string;
  readonly risk?: { readonly value: Scalar; readonly why: string };
  readonly conflicts?: readonly Conflict[];
  readonly packageConflicts?: readonly PackageConflict[];
  readonly misprints?: readonly string[];
  readonly msbuild?: string;
  readonly readByBuild?: boolean;
  readonly element?: string;
  readonly disablesCall?: string;
  readonly env?: readonly string[];
  readonly envPrecedence?: 'env' | 'config' | 'env-since-9' | 'either' | 'both' | 'joined';
  readonly docs?: string;
  readonly common?: boolean;
  readonly keywords?: readonly string[];
  readonly symptoms?: readonly string[];
  readonly inFamily?: boolean;
}

export interface ValueRange {
  readonly min?: number;
  readonly max?: number;
  readonly powerOfTwo?: boolean;
  readonly zeroIsUnset?: boolean;
  readonly storedAs?: 'int32' | 'uint32';
  readonly otherwise?: 'ignored' | 'clamped' | 'fatal' | 'throws' | 'unchecked';
}

/** `on` is true, a number other than 0 or some text; `off` is anything else, a default included. */
export type State = 'on' | 'off';

export interface Conflict {
  readonly when?: State;
  readonly anyOf: readonly string[];
  readonly is: State | 'lower' | 'higher' | 'total-100';
  readonly unlessOn?: readonly string[];
  readonly onlyWith?: string;
  readonly outcome: 'fails' | 'ignored';
  readonly reason?: string;
}

export interface PackageConflict {
  readonly anyOf: readonly string[];
  readonly is: 'present' | 'absent' | 'other-version';
  readonly versions?: VersionRange;
  readonly targets?: VersionRange;
  readonly unlessOn?: readonly string[];
  readonly outcome: 'fails' | 'ignored';
  readonly reason: string;
}

export interface CatalogFile {
  readonly component?: string;
  readonly switches: readonly CatalogEntry[];
}

/** An entry with its optional fields filled in, and where it came from. */
export interface Switch extends CatalogEntry {
  readonly runtimes: readonly Runtime[];
  readonly type: ValueType;
  readonly reader: Reader;
  readonly component: string;
  /** `package` is a catalog that a package ships, and `assembly` its compiled code. */
  readonly source: 'built-in' | 'configuration' | 'code' | 'package' | 'assembly';
}

/** Every field is spelled out so that all entries have one shape, which V8 reads much faster than a spread's many. */
export function toSwitch(entry: CatalogEntry, component: string, source: Switch['source']): Switch {
  const type = entry.type ?? 'boolean';
  const reader = type === 'integer' ? 'decimal' : 'appcontext';
  return {
    since: entry.since,
    until: entry.until,
    name: entry.name,
    status: entry.status,
    package: entry.package,
    ranges: entry.ranges,
    absentIn: entry.absentIn,
    replacedBy: entry.replacedBy,
    platforms: entry.platforms,
    default: entry.default,
    defaultByTarget: entry.defaultByTarget,
    defaultByVersion: entry.defaultByVersion,
    defaultNote: entry.defaultNote,
    description: entry.description,
    whenTrue: entry.whenTrue,
    whenFalse: entry.whenFalse,
    note: entry.note,
    range: entry.range,
    choices: entry.choices,
    unit: entry.unit,
    risk: entry.risk,
    conflicts: entry.conflicts,
    packageConflicts: entry.packageConflicts,
    misprints: entry.misprints,
    msbuild: entry.msbuild,
    readByBuild: entry.readByBuild,
    element: entry.element,
    disablesCall: entry.disablesCall,
    env: entry.env,
    envPrecedence: entry.envPrecedence,
    docs: entry.docs,
    common: entry.common,
    keywords: entry.keywords,
    symptoms: entry.symptoms,
    inFamily: entry.inFamily,
    runtimes: entry.runtimes ?? (['framework', 'core'] as const),
    reader: entry.reader ?? reader,
    type,
    component,
    source,
  } satisfies Record<keyof Switch, unknown>;
}
