import { lazy } from '../collections/caching';
import { childPath, fileNameOf, folderOf, resolvePath } from '../files/paths';
import { unescapeMsbuild } from '../formats/msbuild/syntax';
import { scanXml } from '../syntax/xml/scanner';
import { attributeText } from '../syntax/xml/text';
import { attributeOf } from '../syntax/xml/tree';
import type { Evaluation } from './evaluation';
import { evaluateItems, queryItems } from './items';
import { ifKnown, isKnown, isTrue } from './unknown';

/** A package that a project asks for. */
export interface PackageRequest {
  readonly id: string;
  /** A version or a range, as written. Undefined if it is not known. */
  readonly range: string | undefined;
  /** False under a condition that can't be decided. */
  readonly isCertain: boolean;
  /** It does not pass to the projects that refer to this one. */
  readonly isPrivate?: boolean;
  /** From packages.config, which a restore leaves out of its graph. */
  readonly isClassic?: boolean;
}

/** What a project's own files say that it is built from. */
export interface Dependencies {
  readonly packages: readonly PackageRequest[];
  /** The central versions that also decide packages which others bring in, by lower-case id. */
  readonly pinned: ReadonlyMap<string, string | undefined>;
  /** Project references that may not apply, and those that don't pass on, by lower-case path. */
  readonly uncertainProjects: ReadonlySet<string>;
  readonly privateProjects: ReadonlySet<string>;
  /** The DLLs that references name by path. */
  readonly assemblies: readonly string[];
  /** A project or an assembly is referred to and can't be found. */
  readonly hasGaps: boolean;
  /** Where a restore may have left its graph, most likely first. */
  readonly assetsFiles: readonly string[];
  readonly lockFiles: readonly string[];
}

const ASSETS = 'project.assets.json';
const FRAMEWORK_ASSEMBLY =
  /^(System|Microsoft|mscorlib|netstandard|Windows|Presentation|UIAutomation|Accessibility|Reach)/i;

export function dependenciesOf(evaluation: Evaluation): Dependencies {
  const { folders } = evaluation.environment;
  const pathOf = (written: string) => resolvePath(evaluation.folder, unescapeMsbuild(written).trim());
  const privateIds = new Set(privateItemsOf(evaluation, 'PackageReference').map(id => id.toLowerCase()));
  const isPinning = isTrue(evaluation.properties.get('CentralPackageTransitivePinningEnabled')) === true;

  const projects = evaluateItems(evaluation, 'ProjectReference');
  const references = evaluateItems(evaluation, 'Reference', 'HintPath').map(({ name, value }) => ({
    name,
    path: value.trim() || (/\.(dll|exe)$/i.test(name) ? name : ''),
  }));
  const isLost = (written: string) => !isKnown(written) || !folders.locate(pathOf(written));
  const lowerPaths = (written: readonly string[]) => new Set(written.map(each => pathOf(each).toLowerCase()));
  return {
    packages: packageRequestsOf(evaluation).map(request =>
      privateIds.has(request.id.toLowerCase()) ? { ...request, isPrivate: true } : request,
    ),
    pinned: isPinning ? centralVersionsOf(evaluation) : new Map(),
    uncertainProjects: lowerPaths(projects.filter(({ value }) => !isKnown(value)).map(({ name }) => name)),
    privateProjects: lowerPaths(privateItemsOf(evaluation, 'ProjectReference')),
    assemblies: references.filter(({ path }) => path && isKnown(path)).map(({ path }) => pathOf(path)),
    hasGaps:
      projects.some(({ name }) => isLost(name)) ||
      references.some(({ name, path }) => (path ? !isKnown(path) : !FRAMEWORK_ASSEMBLY.test(name))),
    ...restoreFilesOf(evaluation),
  };
}

/** From PackageReference items and packages.config. */
export function packageRequestsOf(evaluation: Evaluation): PackageRequest[] {
  const requestsOf = (type: string, ...metadata: string[]) => {
    // Without metadata, only an item that may not exist has an unknown value.
    const uncertain = lazy(() => evaluateItems(evaluation, type).filter(({ value }) => !isKnown(value)));
    const items = evaluateItems(evaluation, type, ...metadata);
    // A repository lists hundreds of versions, of which a project needs a few.
    const central = lazy(() => centralVersionsOf(evaluation, new Set(items.map(({ name }) => name.toLowerCase()))));
    return items.map(({ name, value }) => ({
      id: name,
      range: value === '' ? central().get(name.toLowerCase()) : ifKnown(value),
      isCertain: isKnown(name) && (isKnown(value) || !uncertain().some(item => item.name === name)),
    }));
  };
  return [
    ...classicRequestsOf(evaluation),
    ...(isOptedOut(evaluation) ? [] : requestsOf('GlobalPackageReference', 'Version')).map(request => ({
      ...request,
      isPrivate: true,
    })),
    ...requestsOf('PackageReference', 'VersionOverride', 'Version'),
  ];
}

/** A project can leave central package management, and then gets none of its global packages. */
const isOptedOut = ({ properties }: Evaluation): boolean =>
  properties.get('ManagePackageVersionsCentrally').trim().toLowerCase() === 'false';

function centralVersionsOf(evaluation: Evaluation, wanted?: ReadonlySet<string>): Map<string, string | undefined> {
  const items = queryItems(evaluation, { type: 'PackageVersion', metadata: ['Version'], wanted });
  return new Map(items.map(({ name, value }) => [name.toLowerCase(), ifKnown(value)]));
}

function privateItemsOf(evaluation: Evaluation, type: string): string[] {
  const items = evaluateItems(evaluation, type, 'PrivateAssets');
  return items.filter(({ value }) => /\ball\b/i.test(value)).map(({ name }) => name);
}

function classicRequestsOf(evaluation: Evaluation): PackageRequest[] {
  const { folder, environment } = evaluation;
  const path =
    environment.folders.find(folder, `packages.${projectNameOf(evaluation)}.config`) ??
    environment.folders.find(folder, 'packages.config');
  if (!path) return [];
  const { text, root } = scanXml(environment.readText(path) ?? '');
  return (root?.children ?? []).flatMap(element => {
    const [id, range] = ['id', 'version'].map(name => attributeText(text, attributeOf(element, name)));
    return element.name === 'package' && id ? [{ id, range, isCertain: true, isClassic: true }] : [];
  });
}

/** A property that is set too late moves nothing, so the usual folder is always among these. */
function restoreFilesOf(evaluation: Evaluation): Pick<Dependencies, 'assetsFiles' | 'lockFiles'> {
  const { folder, properties, environment } = evaluation;
  const textOf = (property: string) => ifKnown(unescapeMsbuild(properties.get(property)).trim()) ?? '';
  const pathsOf = (...names: string[]) => names.map(textOf).flatMap(text => (text ? [resolvePath(folder, text)] : []));
  const name = projectNameOf(evaluation);

  const props = isTrue(textOf('UseArtifactsOutput')) && environment.folders.findUp(folder, 'Directory.Build.props');
  const artifacts = [...pathsOf('ArtifactsPath'), ...(props ? [childPath(folderOf(props), 'artifacts')] : [])];
  const outputs = [
    ...pathsOf('RestoreOutputPath', 'MSBuildProjectExtensionsPath', 'BaseIntermediateOutputPath'),
    ...artifacts.map(root => resolvePath(root, `obj/${textOf('ArtifactsProjectName') || name}`)),
    childPath(folder, 'obj'),
  ];
  const lockNames = [`packages.${name}.lock.json`, 'packages.lock.json'];
  return {
    assetsFiles: [...new Set([...pathsOf('ProjectAssetsFile'), ...outputs.map(output => childPath(output, ASSETS))])],
    lockFiles: [...pathsOf('NuGetLockFilePath'), ...lockNames.map(each => childPath(folder, each))],
  };
}

const projectNameOf = ({ project }: Evaluation): string => fileNameOf(project.path).replace(/\.\w+$/, '');
