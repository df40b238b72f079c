import { usesPackage, type Platform } from '../catalog/facts';
import { Shelf } from '../collections/caching';
import { resolvePath } from '../files/paths';
import { sdkText, unescapeMsbuild } from '../formats/msbuild/syntax';
import { TEMPLATE_NAME } from '../formats/runtimeconfig/index';
import type { Assignment } from '../model/assignment';
import { hasPlaceholder } from '../runtime/intent';
import { sameIgnoringCase } from '../text/characters';
import type { Location } from '../text/span';
import { appConfigsOf, type AppConfigs } from './app-config';
import { compiledFilesOf, type Compiles } from './compiled-files';
import { dependenciesOf, type Dependencies } from './dependencies';
import { Evaluation, type Environment, type MsbuildFile } from './evaluation';
import { evaluateItems } from './items';
import { otherMonikerOf, targetOf } from './monikers';
import { packagesOf } from './packages';
import { PathPattern } from './patterns';
import { switchItemsOf, unseenSetters, type SwitchItem } from './switches';
import { targetChoicesOf } from './targets';
import { testPackageDefaults } from './test-packages';
import { isTestProject } from './test-project';
import { ifKnown, isKnown, isTrue } from './unknown';

/** One project, built for one of its targets. */
export interface Build extends Platform, AppConfigs {
  readonly project: string;
  /** As the project writes it, also where it names no runtime, like netstandard2.0. */
  readonly moniker: string | undefined;
  /** Where there is no moniker: why, and how to supply the target. */
  readonly whyTargetUnknown: string | undefined;
  readonly output: 'app' | 'library' | 'unknown';
  readonly isExecutable: boolean;
  readonly isTest: boolean;
  readonly assemblyName: string | undefined;
  readonly isTrimmed: boolean;
  readonly isNativeAot: boolean;
  /** It has no SDK, and lists its files one by one. */
  readonly isClassic: boolean;
  /** The files that the build would read, whether or not they exist. Undefined where that is unknown. */
  readonly template: string | undefined;
  readonly webConfig: string | undefined;
  /** The project and all that it imports. */
  readonly files: ReadonlySet<string>;
  /** The projects that it refers to itself, or may. */
  readonly references: readonly string[];
  /** May evaluate the project again, since few questions need this. */
  readonly dependencies: () => Dependencies;
  readonly compiles: Compiles;
  /** Where something that could not be read may set a switch. */
  readonly mayAlsoSet: (name: string) => Location | undefined;
  /** What MSBuild hands to the SDK, weakest first. */
  readonly assignments: readonly Assignment[];
  /** Something that could not be read may set further switches. */
  readonly isOpaque: boolean;
  /** The import at which the depth limit was reached. */
  readonly tooDeepAt: Location | undefined;
}

const NO_SUCH_TARGET = 'TargetFrameworkVersion names no release of .NET Framework. Correct it in the project.';

export type BuildEnvironment = Environment;

export function buildsOf(project: MsbuildFile, environment: Environment): Build[] {
  const outer = new Evaluation(project, environment);
  return targetChoicesOf(outer).map(({ options, whyUnknown }) =>
    buildOf(options ? new Evaluation(project, environment, options) : outer, whyUnknown),
  );
}

export function buildFor(project: MsbuildFile, environment: Environment, target: string): Build {
  return buildOf(new Evaluation(project, environment, { target }));
}

function withTestPackages(restore: Evaluation): Evaluation {
  const packages = testPackageDefaults(restore);
  return packages ? new Evaluation(restore.project, restore.environment, { ...restore.options, packages }) : restore;
}

function buildOf(restore: Evaluation, whyUnknown?: string): Build {
  const evaluation = withTestPackages(restore);
  const { environment } = evaluation;
  const { properties, folder } = evaluation;
  const { folders } = environment;
  const fileFrom = (property: string, usual: string) => {
    const written = ifKnown(unescapeMsbuild(properties.get(property)).trim() || usual);
    return written && (folders.locate(resolvePath(folder, written)) ?? resolvePath(folder, written));
  };
  const target = targetOf(evaluation);
  const platform = { target, packages: packagesOf(evaluation) };
  const moniker = target?.moniker ?? otherMonikerOf(evaluation);
  const webConfig = folders.find(folder, 'web.config');
  const items = switchItemsOf(evaluation, platform);
  return {
    ...platform,
    project: evaluation.project.path,
    moniker,
    whyTargetUnknown: moniker === undefined ? (whyUnknown ?? NO_SUCH_TARGET) : undefined,
    output: webConfig ? 'app' : outputOf(evaluation, platform),
    isExecutable: /exe$/i.test(properties.get('OutputType').trim()),
    isTest: isTestProject(evaluation, platform.packages.keys()),
    assemblyName: ifKnown(properties.get('AssemblyName').trim() || properties.get('MSBuildProjectName')),
    isTrimmed: isTrue(properties.get('PublishTrimmed')) === true,
    isNativeAot: isTrue(properties.get('PublishAot')) === true,
    isClassic: evaluation.isClassic,
    template: fileFrom('UserRuntimeConfig', TEMPLATE_NAME),
    ...appConfigsOf(evaluation, target),
    webConfig,
    files: evaluation.files,
    references: referencesOf(evaluation),
    dependencies: dependenciesOnDemand(evaluation),
    compiles: compiledFilesOf(evaluation),
    mayAlsoSet: unseenSetters(evaluation.assumptions.gaps, items, environment.catalog),
    tooDeepAt: evaluation.tooDeepAt,
    assignments: items.filter(({ name }) => isKnown(name)).map(item => assignmentOf(item, evaluation)),
    isOpaque: evaluation.isOpaque || items.some(({ name }) => !isKnown(name)),
  };
}

/** Evaluations are too large to keep, but a package graph asks for a build's dependencies as soon as it has the build. */
const recent = new Shelf<Evaluation>(16);

/** An evaluation serves only once: it remembers what it finds on disk, which a second answer has to look at anew. */
function dependenciesOnDemand(evaluation: Evaluation): () => Dependencies {
  const { project, environment, options } = evaluation;
  const ticket = recent.put(evaluation);
  return () => dependenciesOf(recent.take(ticket) ?? new Evaluation(project, environment, options));
}

function assignmentOf({ name, value, location, ...rest }: SwitchItem, { sdks }: Evaluation): Assignment {
  const text = isKnown(value) && !hasPlaceholder(value) ? sdkText(value) : undefined;
  const made = { ...rest, name: unescapeMsbuild(name), text };
  return location ? { ...made, origin: 'msbuild', location } : { ...made, origin: 'sdk', sdk: sdks[0] };
}

function referencesOf(evaluation: Evaluation): string[] {
  const { folders } = evaluation.environment;
  // An analyzer, or a project that only has to be built first, is not part of the app.
  const items = evaluateItems(evaluation, 'ProjectReference', 'ReferenceOutputAssembly').filter(
    ({ name, value }) => isKnown(name) && !sameIgnoringCase(value.trim(), 'false'),
  );
  const paths = items.flatMap(({ name }) => {
    const pattern = new PathPattern(evaluation.folder, name);
    return (pattern.hasWildcards ? pattern.files(folders) : folders.locate(pattern.base)) ?? [];
  });
  return [...new Set(paths)];
}

/** Tests, plug-ins and COM servers are libraries that get settings of their own. */
const HOSTED = ['GenerateRuntimeConfigurationFiles', 'EnableDynamicLoading', 'EnableComHosting', 'IsTestProject'];

function outputOf({ properties }: Evaluation, platform: Platform): Build['output'] {
  const type = properties.get('OutputType').trim();
  if (/exe$/i.test(type)) return 'app';
  if (HOSTED.some(name => isTrue(properties.get(name))) || usesPackage(platform, 'Microsoft.NET.Test.Sdk')) {
    return platform.target?.runtime === 'core' ? 'app' : 'unknown';
  }
  return isKnown(type) ? 'library' : 'unknown';
}
