import { isAbsolute } from 'pathe';
import type { Catalog } from '../catalog/catalog';
import { LIMITS } from '../files/limits';
import type { Location } from '../text/span';
import { keyOf, type GlobalProperty, type Moment, type PropertyPolicy } from './properties';
import { isKnown, UNKNOWN } from './unknown';

/** An import that could not be followed, or an SDK that we know nothing about. */
export interface Gap {
  /** An import may change anything. An SDK, like a package, is taken to set only what the project leaves unset. */
  readonly kind: 'import' | 'package';
  readonly written: string;
  readonly moment: Moment;
  readonly location: Location;
}

/** Properties that say what a project is and where its files are. Only the project's own files set them. */
const STRUCTURE =
  /^(configuration|platform|project(dir|name)|_directorybuild\w+|targetframeworks?|targetframework(identifier|version|profile)|userruntimeconfig|appconfig|use(wpf|windowsforms|uwp)|importdirectory\w+|directory(build|packages)\w+path|custom(before|after)\w+|(before|after)microsoftnetsdk\w+|publishprofile\w*|appdesignerfolder|generateruntimeconfigurationfiles|enable(comhosting|dynamicloading|default\w*items)|default\w*excludes\w*)$/;

/** Properties that, like those of switches, never come from the environment. */
const NOT_FROM_OUTSIDE = /^(outputtype|publish(aot|trimmed)|is\w*testproject)$/;

/** Properties that MSBuild or the SDK sets, to something that depends on what is installed. */
const FROM_TOOLS =
  /^(msbuild|netcoresdk|netcoreapp(max|target)|netcoreroot|bundlednet|visualstudio|vs(tools|install)|nugetpackage|pkg|userprofile|home$|programfiles|(local)?appdata)/;

/**
 * What is taken for granted about properties that no file sets. For values, such a property may come from the
 * environment, the command line or a package, and is unknown. In a plain build it is empty.
 */
export class Assumptions implements PropertyPolicy {
  readonly gaps: Gap[] = [];

  constructor(
    private readonly catalog: Catalog,
    private readonly isPlainBuild: boolean,
    private readonly fallback: GlobalProperty | undefined,
  ) {}

  valueIfUnset(name: string, moment: Moment): string {
    if (STRUCTURE.test(name)) return (this.importBetween(-1, moment) && this.fallbackOf(name)) ?? '';
    const startsEmpty = this.isPlainBuild ? !FROM_TOOLS.test(name) : this.isNotFromOutside(name);
    return startsEmpty && !this.gaps.some(gap => gap.moment <= moment) ? '' : UNKNOWN;
  }

  /**
   * Whether a condition may take a property that no file has set for empty. `subject` is the property that the
   * condition guards, for the idiom that gives one a default: `<X Condition="'$(X)' == ''">`.
   */
  isEmptyInCondition(name: string, subject: string | undefined, moment: Moment): boolean {
    const key = keyOf(name);
    if (!this.isPlainBuild && (subject === undefined || key !== keyOf(subject))) return false;
    if (STRUCTURE.test(key)) return false;
    return !this.isNotFromOutside(key) && !FROM_TOOLS.test(key) && !this.importBetween(-1, moment);
  }

  valueLater(name: string, value: string, from: Moment, to: Moment): string {
    if (isKnown(value) && (this.isPlainBuild || !this.importBetween(from, to))) return value;
    const fallback = this.fallbackOf(name);
    if (fallback !== undefined || !isKnown(value)) return fallback ?? value;
    // Without the paths, no later import could be followed either.
    return STRUCTURE.test(name) || name === 'outputtype' || isAbsolute(value) ? value : UNKNOWN;
  }

  /** A target that a build may have is kept. */
  either(name: string, a: string, b: string): string {
    const canKeepBoth = this.isPlainBuild && name === 'targetframeworks' && a.length + b.length < LIMITS.propertyLength;
    return canKeepBoth ? [...new Set(`${b};${a}`.split(';'))].join(';') : UNKNOWN;
  }

  /** The last import after one moment and up to another that could not be followed. */
  importBetween(from: Moment, to: Moment): Gap | undefined {
    return this.gaps.findLast(({ kind, moment }) => kind === 'import' && from < moment && moment <= to);
  }

  private fallbackOf(name: string): string | undefined {
    return this.fallback && keyOf(this.fallback.name) === name ? this.fallback.value : undefined;
  }

  private isNotFromOutside(name: string): boolean {
    return NOT_FROM_OUTSIDE.test(name) || this.catalog.forProperty(name) !== undefined;
  }
}
