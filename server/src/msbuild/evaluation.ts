import type { Catalog } from '../catalog/catalog';
import { lazy } from '../collections/caching';
import type { Folders } from '../files/folders';
import { folderOf } from '../files/paths';
import type { XmlElement, XmlTree } from '../syntax/xml/tree';
import { sameIgnoringCase } from '../text/characters';
import type { Location } from '../text/span';
import { Assumptions } from './assumptions';
import { evaluateCondition } from './conditions';
import { conditionText } from './elements';
import { expand } from './expressions';
import { givenProperties, reservedProperties } from './globals';
import { ProjectReader } from './project-reader';
import { keyOf, Properties, type GlobalProperty, type Moment } from './properties';
import type { Scope } from './scope';
import { type SdkDefault, type SdkScope } from './sdk-defaults';
import type { PackageDefaults } from './test-packages';
import { both, UNKNOWN, type Truth } from './unknown';

export interface MsbuildFile {
  readonly path: string;
  readonly tree: XmlTree;
}

export interface Environment {
  readonly folders: Folders;
  readonly catalog: Catalog;
  /** Debug or Release, say. Without it, whatever depends on the configuration is unknown. */
  readonly configuration?: string | undefined;
  /** Those of `.appcontext-switches.json`. */
  readonly properties?: readonly GlobalProperty[];
  readonly load: (path: string) => MsbuildFile | undefined;
  readonly readText: (path: string) => string | undefined;
}

export interface EvaluationOptions {
  /** The target of one of several builds, which MSBuild passes as a global property. */
  readonly target?: string | undefined;
  /** For a plain build, in which a property that nothing sets is empty: the machine and the configuration. */
  readonly plainBuild?: readonly GlobalProperty[];
  /** A property that a plain build has shown to have this value, where it would otherwise be unknown. */
  readonly fallback?: GlobalProperty;
  readonly packages?: PackageDefaults;
}

/** A group of items, held back because MSBuild evaluates all properties before any item. */
export interface PendingItems {
  readonly file: MsbuildFile;
  readonly group: XmlElement;
  readonly moment: Moment;
  readonly applies: () => Truth;
}

/** MSBuild's property pass over one project for one target. Nothing is run, and what can't be known stays unknown. */
export class Evaluation {
  readonly properties: Properties;
  readonly assumptions: Assumptions;
  /** By when they take effect: before or after the SDK adds its own items, or while the build runs. */
  readonly itemGroups: Record<'beforeSdk' | 'afterSdk' | 'inTargets', PendingItems[]> = {
    beforeSdk: [],
    afterSdk: [],
    inTargets: [],
  };
  readonly itemDefinitions: PendingItems[] = [];
  /** The project and every file that it imports. */
  readonly files = new Set<string>();
  readonly sdks: string[] = [];
  /** The build tools' files that it imports, as written. */
  readonly toolImports: string[] = [];
  /** The properties that some value needed and no file had set. */
  readonly missing: string[] = [];
  readonly folder: string;
  tooDeepAt: Location | undefined;

  constructor(
    readonly project: MsbuildFile,
    readonly environment: Environment,
    readonly options: EvaluationOptions = {},
  ) {
    const { target, plainBuild, fallback } = options;
    const given = givenProperties(project, environment);
    const hasConfiguration = plainBuild !== undefined || given.some(({ name }) => keyOf(name) === 'configuration');
    const globals = [
      // Whoever names a configuration and no platform gets the default one.
      ...(hasConfiguration ? [] : ['Configuration', 'Platform'].map(name => ({ name, value: UNKNOWN }))),
      ...(plainBuild ?? []),
      ...given,
      ...reservedProperties(project.path),
      ...(target === undefined ? [] : [{ name: 'TargetFramework', value: target }]),
    ];
    this.folder = folderOf(project.path);
    this.assumptions = new Assumptions(environment.catalog, plainBuild !== undefined, fallback);
    this.properties = new Properties(globals, this.assumptions);
    new ProjectReader(this).read();
  }

  /** It has no SDK, and lists its files one by one. */
  get isClassic(): boolean {
    return this.sdks.length === 0;
  }

  /** Something that could not be read may have set anything. */
  get isOpaque(): boolean {
    return this.assumptions.gaps.length > 0;
  }

  isIn({ sdks, when = '' }: SdkScope, moment = this.properties.now): Truth {
    const hasSdk = sdks?.some(sdk => this.usesSdk(sdk)) ?? true;
    return hasSdk && (when === '' || evaluateCondition(when, this.scopeOf(this.project, moment), this.folder));
  }

  usesSdk(name: string): boolean {
    return this.sdks.some(sdk => sameIgnoringCase(sdk, name));
  }

  expand(file: MsbuildFile, text: string, moment = this.properties.now): string {
    return expand(text, this.scopeOf(file, moment));
  }

  /** `identity` is the item that the condition is asked about. */
  conditionOf(file: MsbuildFile, element: XmlElement, moment = this.properties.now, identity?: string): Truth {
    const condition = conditionText(file.tree, element);
    if (condition === undefined) return true;
    const { properties, assumptions, folder: projectFolder, environment } = this;
    const subject = element.parent?.name === 'PropertyGroup' ? element.name : undefined;
    const property = (name: string) =>
      properties.ifSet(name, moment) ??
      (assumptions.isEmptyInCondition(name, subject, moment) ? '' : this.valueOf(name, moment));
    // Relative paths start at the project, except on these three.
    const folder = /^(Import|ImportGroup|PropertyGroup)$/.test(element.name) ? folderOf(file.path) : projectFolder;
    const scope = { file: file.path, projectFolder, folders: environment.folders, property, identity };
    return evaluateCondition(condition, scope, folder);
  }

  applyDefaults(defaults: readonly SdkDefault[], scope: SdkScope = {}): void {
    const { properties } = this;
    const isInScope = this.isIn(scope);
    if (isInScope === false) return;
    for (const entry of defaults) {
      const start = properties.now;
      const applies = lazy(() => both(isInScope, this.isIn(entry, start)));
      for (const [name, value] of Object.entries(entry.properties)) {
        const isOpen = (moment: Moment) => entry.forced ?? this.takesDefault(name, moment);
        const happens = (moment: Moment) => applies() !== false && both(applies(), isOpen(moment));
        properties.define(name, { happens, value: () => value });
      }
    }
  }

  private scopeOf({ path }: MsbuildFile, moment: Moment): Scope {
    const { folder: projectFolder, environment } = this;
    return { file: path, projectFolder, folders: environment.folders, property: name => this.valueOf(name, moment) };
  }

  private valueOf(name: string, moment: Moment): string {
    const value = this.properties.ifSet(name, moment);
    if (value === undefined) this.missing.push(name);
    return value ?? this.assumptions.valueIfUnset(keyOf(name), moment);
  }

  /** A value that is already unknown stays so, and keeps the place that made it so. */
  private takesDefault(name: string, moment: Moment): Truth {
    const value = this.properties.ifSet(name, moment);
    if (value !== undefined) return value === '';
    return this.assumptions.valueIfUnset(keyOf(name), moment) === '' || undefined;
  }
}
