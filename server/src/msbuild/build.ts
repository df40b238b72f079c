import { usesPackage, type Platform } from '../catalog/facts';
import { resolvePath } from '../files/paths';
import { sdkText, unescapeMsbuild } from '../formats/msbuild/syntax';
import { TEMPLATE_NAME } from '../formats/runtimeconfig/index';
import type { Assignment } from '../model/assignment';
import { hasPlaceholder } from '../runtime/intent';
import { parseFrameworkVersion, parseTarget, type Target } from '../runtime/target';
import type { Location } from '../text/span';
import { Evaluation, type Environment, type MsbuildFile } from './evaluation';
import { IDENTIFIERS } from './expressions';
import { packagesOf } from './packages';
import { switchItemsOf, type SwitchItem } from './switches';
import { ifKnown, isKnown, isTrue } from './unknown';

/** One project, built for one of its targets. */
export interface Build extends Platform {
  readonly project: string;
  /** As the project writes it, also where it names no runtime, like netstandard2.0. */
  readonly moniker: string | undefined;
  readonly output: 'app' | 'library' | 'unknown';
  readonly isNativeAot: boolean;
  /** It has no SDK, and lists its files one by one. */
  readonly isClassic: boolean;
  /** The files that the build would read, whether or not they exist. Undefined where that is unknown. */
  readonly template: string | undefined;
  readonly appConfig: string | undefined;
  readonly webConfig: string | undefined;
  /** The project and all that it imports. */
  readonly files: ReadonlySet<string>;
  /** What MSBuild hands to the SDK, weakest first. */
  readonly assignments: readonly Assignment[];
  /** Something that could not be read may set further switches. */
  readonly isOpaque: boolean;
  /** The import at which the depth limit was reached. */
  readonly tooDeepAt: Location | undefined;
}

export interface BuildEnvironment extends Environment {
  readText(path: string): string | undefined;
}

export function buildsOf(project: MsbuildFile, environment: BuildEnvironment): Build[] {
  const outer = new Evaluation(project, environment);
  const { properties } = outer;
  const monikers =
    properties.get('TargetFramework') === '' && outer.sdks.length > 0
      ? properties.get('TargetFrameworks').split(';')
      : [];
  const targets = [...new Set(monikers.map(moniker => moniker.trim()).filter(Boolean))];
  return targets.length > 0
    ? targets.map(target => buildFor(project, environment, target))
    : [buildOf(project.path, outer, environment)];
}

export function buildFor(project: MsbuildFile, environment: BuildEnvironment, moniker: string): Build {
  return buildOf(project.path, new Evaluation(project, environment, moniker), environment);
}

function buildOf(project: string, evaluation: Evaluation, environment: BuildEnvironment): Build {
  const { properties, folder } = evaluation;
  const { folders } = environment;
  const fileFrom = (property: string, usual: string) => {
    const written = ifKnown(properties.get(property).trim() || usual);
    return written && (folders.locate(resolvePath(folder, written)) ?? resolvePath(folder, written));
  };
  const packagesConfig = folders.find(folder, 'packages.config');
  const target = targetOf(evaluation);
  const platform = {
    target,
    packages: packagesOf(evaluation, (packagesConfig && environment.readText(packagesConfig)) ?? ''),
  };
  const moniker = ifKnown(properties.get('TargetFramework').trim());
  const webConfig = folders.find(folder, 'web.config');
  const items = switchItemsOf(evaluation, platform);
  return {
    ...platform,
    project,
    moniker: target?.moniker ?? (moniker === '' ? undefined : moniker),
    output: webConfig ? 'app' : outputOf(evaluation, platform),
    isNativeAot: isTrue(properties.get('PublishAot')) === true,
    isClassic: evaluation.sdks.length === 0,
    template: fileFrom('UserRuntimeConfig', TEMPLATE_NAME),
    appConfig: fileFrom('AppConfig', 'App.config'),
    webConfig,
    files: evaluation.files,
    tooDeepAt: evaluation.tooDeepAt,
    assignments: items.filter(({ name }) => isKnown(name)).map(item => assignmentOf(item, evaluation)),
    isOpaque: properties.isOpaque || items.some(({ name }) => !isKnown(name)),
  };
}

function assignmentOf({ name, value, location, ...rest }: SwitchItem, { sdks }: Evaluation): Assignment {
  const text = isKnown(value) && !hasPlaceholder(value) ? sdkText(value) : undefined;
  const made = { ...rest, name: unescapeMsbuild(name), text };
  return location ? { ...made, origin: 'msbuild', location } : { ...made, origin: 'sdk', sdk: sdks[0] };
}

function targetOf({ properties, sdks }: Evaluation): Target | undefined {
  if (sdks.length > 0) return parseTarget(properties.get('TargetFramework'));
  const isPortable = properties.get('TargetFrameworkProfile').startsWith('Profile');
  const isFramework = ['', IDENTIFIERS.framework].includes(properties.get('TargetFrameworkIdentifier')) && !isPortable;
  return isFramework ? parseFrameworkVersion(properties.get('TargetFrameworkVersion')) : undefined;
}

/** Tests, plug-ins and COM servers are libraries that get settings of their own. */
const HOSTED = ['GenerateRuntimeConfigurationFiles', 'EnableDynamicLoading', 'EnableComHosting', 'IsTestProject'];

function outputOf({ properties }: Evaluation, platform: Platform): Build['output'] {
  const type = properties.get('OutputType').trim();
  if (/exe$/i.test(type)) return 'app';
  if (HOSTED.some(name => isTrue(properties.get(name))) || usesPackage(platform, 'Microsoft.NET.Test.Sdk')) {
    return platform.target?.runtime === 'core' ? 'app' : 'unknown';
  }
  return isKnown(type) && (type !== '' || !properties.isOpaque) ? 'library' : 'unknown';
}
