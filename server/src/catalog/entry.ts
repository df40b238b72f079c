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

/** An entry with its defaults filled in. */
export function toSwitch(entry: CatalogEntry, component: string, source: Switch['source']): Switch {
  const type = entry.type ?? 'boolean';
  const { runtimes = ['framework', 'core'], reader = type === 'integer' ? 'decimal' : 'appcontext' } = entry;
  return { ...entry, runtimes, reader, type, component, source };
}
