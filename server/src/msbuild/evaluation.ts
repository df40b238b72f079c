import picomatch from 'picomatch/posix';
import type { Catalog } from '../catalog/catalog';
import type { Folders } from '../files/folders';
import { LIMITS } from '../files/limits';
import { fileNameOf, folderOf, resolvePath } from '../files/paths';
import { parseTarget } from '../runtime/target';
import { contentOf, attributeText } from '../syntax/xml/text';
import { attributeOf, type XmlElement, type XmlTree } from '../syntax/xml/tree';
import { sameIgnoringCase } from '../text/characters';
import type { Location } from '../text/span';
import { evaluateCondition } from './conditions';
import { expand, IDENTIFIERS, type Scope } from './expressions';
import { Properties } from './properties';
import { sdkCondition } from './sdk-conditions';
import {
  EARLY_DEFAULTS,
  KNOWN_SDKS,
  LATE_DEFAULTS,
  MIDDLE_DEFAULTS,
  type SdkDefault,
  type SdkScope,
} from './sdk-defaults';
import { both, isKnown, isTrue, not, UNKNOWN, type Truth } from './unknown';

export interface MsbuildFile {
  readonly path: string;
  readonly tree: XmlTree;
}

export interface Environment {
  readonly folders: Folders;
  readonly catalog: Catalog;
  /** Debug or Release, say. Without it, whatever depends on the configuration is unknown. */
  readonly configuration?: string | undefined;
  load(path: string): MsbuildFile | undefined;
}

/** A group of items, held back because MSBuild evaluates all properties before any item. */
export interface PendingItems {
  readonly file: MsbuildFile;
  readonly group: XmlElement;
  readonly applies: Truth;
}

/** Properties that only a project sets, so that one that it does not set is empty. */
const OWN_PROPERTIES =
  /^(outputtype|targetframeworks?|targetframework(identifier|version|profile)|userruntimeconfig|appconfig|use(wpf|windowsforms|uwp)|publish(aot|trimmed)|importdirectory\w+|generateruntimeconfigurationfiles|enable(comhosting|dynamicloading)|istestproject)$/;

/** The build tools' own files, which set no switches. */
const TOOLSET = /^\$\((MSBuild(Extensions|Tools|Bin)Path\d*|VSToolsPath|FSharpTargetsPath)\)/i;

/** MSBuild's property pass over one project for one target. Nothing is run, and what can't be known stays unknown. */
export class Evaluation {
  readonly properties: Properties;
  /** By when they take effect: before or after the SDK adds its own items, or while the build runs. */
  readonly itemGroups: Record<'beforeSdk' | 'afterSdk' | 'inTargets', PendingItems[]> = {
    beforeSdk: [],
    afterSdk: [],
    inTargets: [],
  };
  readonly itemDefinitions: PendingItems[] = [];
  /** The project and every file that it imports. */
  readonly files = new Set<string>();
  readonly sdks: readonly string[];
  readonly folder: string;
  tooDeepAt: Location | undefined;
  private stage: 'start' | 'afterProps' | 'afterTargets' = 'start';

  constructor(
    private readonly project: MsbuildFile,
    readonly environment: Environment,
    target?: string,
  ) {
    this.folder = folderOf(project.path);
    this.sdks = sdksOf(project.tree);
    const globals = {
      Configuration: environment.configuration ?? UNKNOWN,
      Platform: UNKNOWN,
      MSBuildProjectDirectory: this.folder,
      MSBuildProjectFullPath: project.path,
      MSBuildProjectName: fileNameOf(project.path).replace(/\.\w+$/, ''),
      MSBuildProjectExtension: project.path.slice(project.path.lastIndexOf('.')),
      ...(target !== undefined && { TargetFramework: target }),
    };
    this.properties = new Properties(
      globals,
      name => OWN_PROPERTIES.test(name) || environment.catalog.forProperty(name) !== undefined,
    );
    this.properties.isOpaque = !this.sdks.every(sdk => KNOWN_SDKS.some(known => sameIgnoringCase(known, sdk)));

    if (!project.tree.root?.children.some(element => sdkPartOf(project.tree, element) === 'props'))
      this.importSdkProps();
    this.readFile(project, true, 0);
    this.importSdkTargets();
  }

  isIn({ sdks, when = '' }: SdkScope): Truth {
    const hasSdk = sdks?.some(sdk => this.usesSdk(sdk)) ?? this.sdks.length > 0;
    return (
      hasSdk &&
      sdkCondition(when, this.properties, () => evaluateCondition(when, this.scopeOf(this.project), this.folder))
    );
  }

  usesSdk(name: string): boolean {
    return this.sdks.some(sdk => sameIgnoringCase(sdk, name));
  }

  expand(file: MsbuildFile, text: string): string {
    return expand(text, this.scopeOf(file));
  }

  /** `assumedEmpty` serves the idiom that gives a property a default: `<X Condition="'$(X)' == ''">`. */
  conditionOf(file: MsbuildFile, element: XmlElement, assumedEmpty?: string): Truth {
    const condition = attributeText(file.tree.text, attributeOf(element, 'Condition'));
    if (condition === undefined) return true;
    const folder = element.name.startsWith('Import') ? folderOf(file.path) : this.folder;
    return evaluateCondition(condition, this.scopeOf(file, assumedEmpty), folder);
  }

  private scopeOf({ path }: MsbuildFile, assumedEmpty = ''): Scope {
    const { properties } = this;
    const isAssumed = (name: string) => sameIgnoringCase(name, assumedEmpty) && !properties.isDefined(name);
    return {
      file: path,
      folders: this.environment.folders,
      property: name => (isAssumed(name) ? '' : properties.get(name)),
    };
  }

  private importSdkProps(): void {
    if (this.stage !== 'start') return;
    this.stage = 'afterProps';
    this.importNearest('Directory.Build.props', 'ImportDirectoryBuildProps');
    this.importNearest('Directory.Packages.props', 'ImportDirectoryPackagesProps');
    this.applyDefaults(EARLY_DEFAULTS);
  }

  private importSdkTargets(): void {
    if (this.stage === 'afterTargets') return;
    this.inferTarget();
    this.applyDefaults(MIDDLE_DEFAULTS);
    this.importNearest('Directory.Build.targets', 'ImportDirectoryBuildTargets');
    this.applyDefaults(LATE_DEFAULTS);
    this.stage = 'afterTargets';
  }

  private readFile(file: MsbuildFile, applies: Truth, depth: number): void {
    this.files.add(file.path);
    if (file.tree.root) this.readChildren(file, file.tree.root, applies, depth);
  }

  private readChildren(file: MsbuildFile, parent: XmlElement, outer: Truth, depth: number): void {
    for (const element of parent.children) {
      const pending = { file, group: element, applies: outer };
      if (element.name === 'ItemGroup')
        this.itemGroups[this.stage === 'afterTargets' ? 'afterSdk' : 'beforeSdk'].push(pending);
      else if (element.name === 'ItemDefinitionGroup') this.itemDefinitions.push(pending);
      else if (element.name === 'Choose') this.choose(file, element, outer, depth);
      // A target runs only in some builds, and too late for its properties to count.
      else if (element.name === 'Target') this.holdTargetItems(file, element);
      else this.readConditional(file, element, both(outer, this.conditionOf(file, element)), depth);
    }
  }

  private readConditional(file: MsbuildFile, element: XmlElement, applies: Truth, depth: number): void {
    if (applies === false) return;
    if (element.name === 'Import') this.import(file, element, applies, depth);
    if (element.name === 'ImportGroup') this.readChildren(file, element, applies, depth);
    if (element.name !== 'PropertyGroup') return;
    for (const property of element.children) {
      const value = this.expand(file, contentOf(file.tree.text, property).text);
      const happens = both(applies, this.conditionOf(file, property, property.name));
      this.properties.set(property.name, value, happens, { path: file.path, span: property.nameSpan });
    }
  }

  private holdTargetItems(file: MsbuildFile, target: XmlElement): void {
    for (const group of target.children) {
      if (group.name === 'ItemGroup') this.itemGroups.inTargets.push({ file, group, applies: undefined });
    }
  }

  private choose(file: MsbuildFile, choice: XmlElement, outer: Truth, depth: number): void {
    let isOpen = outer;
    for (const branch of choice.children) {
      const holds = this.conditionOf(file, branch);
      if (both(isOpen, holds) !== false) this.readChildren(file, branch, both(isOpen, holds), depth);
      isOpen = both(isOpen, not(holds));
    }
  }

  private import(file: MsbuildFile, element: XmlElement, applies: Truth, depth: number): void {
    const written = attributeText(file.tree.text, attributeOf(element, 'Project')) ?? '';
    if (attributeOf(element, 'Sdk') || TOOLSET.test(written)) {
      const part = file === this.project ? sdkPartOf(file.tree, element) : undefined;
      if (part === 'props') this.importSdkProps();
      if (part === 'targets') this.importSdkTargets();
      return;
    }
    if (depth >= LIMITS.importDepth) this.tooDeepAt ??= { path: file.path, span: element.span };
    for (const part of this.expand(file, written).split(';')) {
      if (part.trim() === '') continue;
      const paths =
        isKnown(part) && depth < LIMITS.importDepth
          ? this.matching(resolvePath(folderOf(file.path), part.trim()))
          : [undefined];
      for (const path of paths) this.importFile(path, applies, depth + 1);
    }
  }

  private matching(pattern: string): (string | undefined)[] {
    const { folders } = this.environment;
    if (!fileNameOf(pattern).includes('*')) return [folders.locate(pattern)];
    const folder = folders.locate(folderOf(pattern));
    if (!folder) return [undefined];
    const paths = folders.filesIn(folder, picomatch(fileNameOf(pattern), { nocase: true, dot: true }));
    return paths.sort((a, b) => (a.toUpperCase() < b.toUpperCase() ? -1 : 1));
  }

  private importNearest(name: string, switchedOffBy: string): void {
    const path = this.environment.folders.findUp(this.folder, name);
    if (path && isTrue(this.properties.get(switchedOffBy) || 'true') !== false) this.importFile(path, true, 1);
  }

  /** MSBuild imports a file only once, which also ends cycles. */
  private importFile(path: string | undefined, applies: Truth, depth: number): void {
    if (path !== undefined && this.files.has(path)) return;
    const file = path === undefined ? undefined : this.environment.load(path);
    if (file) this.readFile(file, applies, depth);
    else this.properties.isOpaque = true;
  }

  private inferTarget(): void {
    if (this.sdks.length === 0) return;
    const target = parseTarget(this.properties.get('TargetFramework'));
    this.properties.set('TargetFrameworkIdentifier', target ? IDENTIFIERS[target.runtime] : UNKNOWN, true);
    this.properties.set('TargetFrameworkVersion', target ? `v${target.version}` : UNKNOWN, true);
    this.properties.set('TargetPlatformIdentifier', target ? (target.platform ?? '') : UNKNOWN, true);
  }

  private applyDefaults(defaults: readonly SdkDefault[]): void {
    for (const entry of defaults) {
      const { properties, forced } = entry;
      const applies = this.isIn(entry);
      if (applies === false) continue;
      for (const [name, value] of Object.entries(properties)) {
        if (forced || this.properties.get(name) === '') this.properties.set(name, value, applies);
      }
    }
  }
}

/** The half of an SDK that a project imports itself, to put content before or after it. */
function sdkPartOf({ text }: XmlTree, element: XmlElement): string | undefined {
  const written = attributeOf(element, 'Sdk') && attributeText(text, attributeOf(element, 'Project'));
  return /^sdk\.(props|targets)$/.exec(written?.toLowerCase() ?? '')?.[1];
}

function sdksOf({ text, root }: XmlTree): string[] {
  const elements = root ? [root, ...root.children] : [];
  const lists = elements.map(
    element => attributeText(text, attributeOf(element, element.name === 'Sdk' ? 'Name' : 'Sdk')) ?? '',
  );
  return lists.flatMap(list => list.split(';').map(sdk => sdk.replace(/\/.*/, '').trim())).filter(Boolean);
}
