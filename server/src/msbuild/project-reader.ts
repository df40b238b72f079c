import { lazy } from '../collections/caching';
import { LIMITS } from '../files/limits';
import { attributeOf, type XmlElement } from '../syntax/xml/tree';
import { sameIgnoringCase } from '../text/characters';
import { span, type Location } from '../text/span';
import { ARCADE_SDK, importArcade } from './arcade';
import type { Gap } from './assumptions';
import { propertyText } from './elements';
import type { Evaluation, MsbuildFile } from './evaluation';
import { isPaketRestore, kindOfImport, resolveImport, sdksAround, type Resolved } from './imports';
import { KNOWN_SDKS } from './sdk-defaults';
import { importProps, importTargets } from './sdk-imports';
import { both, not, type Truth } from './unknown';

/** Where the walk through the imports stands. */
interface Position {
  readonly file: MsbuildFile;
  /** Whether all conditions around it hold. */
  readonly applies: () => Truth;
  readonly depth: number;
}

const always = (): Truth => true;
const perhaps = (): Truth => undefined;

/** Goes through a project and its imports in MSBuild's order, and hands what it meets to the evaluation. */
export class ProjectReader {
  private stage: 'start' | 'afterProps' | 'inTargets' | 'afterTargets' = 'start';
  private depth = 0;

  constructor(readonly evaluation: Evaluation) {}

  read(): void {
    const { project } = this.evaluation;
    // A classic project says where Directory.Build.props goes by an import. One without any is only a sketch.
    const isBare = !project.tree.root?.children.some(({ name }) => name.startsWith('Import'));
    if (isBare && sdksAround(project.tree).length === 0) this.importHalf('props');
    this.readFile({ file: project, applies: always, depth: 0 });
    this.importHalf('targets');
  }

  /** An import that MSBuild or an SDK makes. `namedBy` is the property that holds the path. */
  importIfExists(written: string, namedBy = '', applies: Truth = true): void {
    const { project, properties } = this.evaluation;
    const position = { file: project, applies: () => applies, depth: this.depth };
    for (const resolved of this.resolve(position, written)) {
      if (resolved === 'missing') continue;
      const location = properties.historyOf(namedBy).at(-1)?.location ?? { path: project.path, span: span(0, 0) };
      this.follow(position, resolved, written, location);
    }
  }

  private importHalf(half: 'props' | 'targets'): void {
    if (this.stage === 'start') {
      this.stage = 'afterProps';
      importProps(this);
    }
    if (half === 'targets' && this.stage === 'afterProps') {
      this.stage = 'inTargets';
      importTargets(this);
      this.stage = 'afterTargets';
    }
  }

  /** MSBuild imports a file only once, which also ends cycles. */
  private readFile(position: Position): void {
    const { files, isClassic } = this.evaluation;
    const { path, tree } = position.file;
    if (files.has(path) || !tree.root) return;
    files.add(path);
    const sdks = sdksAround(tree);
    for (const { name, element } of sdks) this.addSdk(name, { path, span: element.startTag });
    const isWrapped = isClassic && sdks.some(({ name }) => position.depth === 0 || isKnownSdk(name));

    const outerDepth = this.depth;
    this.depth = position.depth;
    if (isWrapped) this.importHalf('props');
    this.readChildren(position, tree.root);
    if (isWrapped) this.importHalf('targets');
    this.depth = outerDepth;
  }

  private readChildren(position: Position, parent: XmlElement): void {
    const { file, applies } = position;
    for (const element of parent.children) {
      const pending = { file, group: element, moment: this.evaluation.properties.now, applies };
      switch (element.name) {
        case 'PropertyGroup':
          this.defineProperties(this.inside(position, element), element.children);
          break;
        case 'ItemGroup':
          this.evaluation.itemGroups[this.stage === 'afterTargets' ? 'afterSdk' : 'beforeSdk'].push(pending);
          break;
        case 'ItemDefinitionGroup':
          this.evaluation.itemDefinitions.push(pending);
          break;
        case 'Choose':
          this.choose(position, element);
          break;
        case 'Target':
          this.readTarget(position, element);
          break;
        case 'ImportGroup':
          this.readChildren(this.inside(position, element), element);
          break;
        case 'Import':
          this.import(this.inside(position, element), element);
      }
    }
  }

  private inside(position: Position, element: XmlElement): Position {
    if (!attributeOf(element, 'Condition')) return position;
    const moment = this.evaluation.properties.now;
    return {
      ...position,
      applies: and(position.applies, () => this.evaluation.conditionOf(position.file, element, moment)),
    };
  }

  private defineProperties({ file, applies }: Position, elements: readonly XmlElement[]): void {
    for (const element of elements) {
      this.evaluation.properties.define(element.name, {
        location: { path: file.path, span: element.nameSpan },
        happens: moment => applies() !== false && both(applies(), this.evaluation.conditionOf(file, element, moment)),
        value: moment => this.evaluation.expand(file, propertyText(file.tree, element), moment),
      });
    }
  }

  /** A target runs only in some builds, and too late for a property to become a switch. It can still pick the template. */
  private readTarget(position: Position, target: XmlElement): void {
    const { file } = position;
    const applies = and(position.applies, perhaps);
    for (const group of target.children) {
      if (group.name === 'ItemGroup')
        this.evaluation.itemGroups.inTargets.push({ file, group, moment: Infinity, applies });
      if (group.name !== 'PropertyGroup') continue;
      const templates = group.children.filter(({ name }) => sameIgnoringCase(name, 'UserRuntimeConfig'));
      this.defineProperties({ ...position, applies }, templates);
    }
  }

  private choose(position: Position, choice: XmlElement): void {
    const moment = this.evaluation.properties.now;
    let isOpen = position.applies();
    for (const branch of choice.children) {
      if (isOpen === false) return;
      const holds = this.evaluation.conditionOf(position.file, branch, moment);
      const applies = both(isOpen, holds);
      if (applies !== false) this.readChildren({ ...position, applies: () => applies }, branch);
      isOpen = both(isOpen, not(holds));
    }
  }

  private import(position: Position, element: XmlElement): void {
    const applies = position.applies();
    if (applies === false) return;
    const { evaluation } = this;
    const { file, depth } = position;
    const { written, sdk, half, isFromTools } = kindOfImport(file.tree, element);
    const location = { path: file.path, span: element.span };
    if (sdk !== undefined && sameIgnoringCase(sdk, ARCADE_SDK)) {
      if (half === 'props') importArcade(this);
    } else if (isFromTools) {
      evaluation.toolImports.push(written);
      if (sdk !== undefined) this.addSdk(sdk, location);
      // Where another SDK is used beside .NET's own, the latter says where the halves go.
      const isAddedOn = sdk !== undefined && !isKnownSdk(sdk) && (depth > 0 || evaluation.sdks.some(isKnownSdk));
      if (half && !isAddedOn) this.importHalf(half);
      if (isAddedOn && half !== 'props') this.addGap('import', sdk, location);
    } else {
      if (depth >= LIMITS.importDepth) evaluation.tooDeepAt ??= location;
      for (const resolved of this.resolve(position, written)) {
        if (resolved !== 'missing') this.follow(position, resolved, written, location);
        // If the condition is unknown, it must be false, or the build would fail.
        else if (applies) this.follow(position, 'unknown', written, location);
      }
    }
  }

  private resolve({ file, depth }: Position, written: string): Resolved[] {
    const { evaluation } = this;
    if (depth >= LIMITS.importDepth) return ['unknown'];
    return resolveImport(evaluation.environment, file, evaluation.expand(file, written));
  }

  private follow(position: Position, resolved: Exclude<Resolved, 'missing'>, written: string, at: Location): void {
    if (resolved === 'unknown') this.addGap(isPaketRestore(written) ? 'package' : 'import', written, at);
    else {
      const applies = resolved.isSure ? position.applies : and(position.applies, perhaps);
      this.readFile({ file: resolved.file, applies, depth: position.depth + 1 });
    }
  }

  private addSdk(name: string, location: Location): void {
    if (this.evaluation.usesSdk(name)) return;
    this.evaluation.sdks.push(name);
    if (!isKnownSdk(name)) this.addGap('package', name, location);
  }

  private addGap(kind: Gap['kind'], written: string, location: Location): void {
    const { assumptions, properties } = this.evaluation;
    // It takes a moment of its own, so that what came just before it does not look as if it came after.
    assumptions.gaps.push({ kind, written, location, moment: ++properties.now });
  }
}

const isKnownSdk = (name: string): boolean => KNOWN_SDKS.some(known => sameIgnoringCase(known, name));

/** Both, asked once, and the second only if it matters. */
const and = (first: () => Truth, second: () => Truth): (() => Truth) =>
  lazy(() => first() !== false && both(first(), second()));
