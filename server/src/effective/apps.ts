import { ASP_NET_CORE, usesPackage, type Platform } from '../catalog/facts';
import { groupBy } from '../collections/grouping';
import { fileNameOf, folderOf } from '../files/paths';
import { isProjectFile } from '../formats/msbuild/index';
import type { Assignment } from '../model/assignment';
import type { SwitchDocument } from '../model/document';
import type { Build } from '../msbuild/build';
import { readsAtStartUp } from '../runtime/readers';
import type { Runtime } from '../runtime/target';
import type { SwitchUse } from '../source/model';
import type { Workspace } from '../workspace/workspace';
import { App } from './app';
import { assignmentsOf } from './assignment';

/** ASP.NET Core has a web.config too, but only IIS reads that one. */
export const isAspNet = (build: Build): boolean => build.webConfig !== undefined && !usesPackage(build, ASP_NET_CORE);

/** A build, with the files and code that set its switches. `fallback` lies below them all. */
export function appOf(workspace: Workspace, build: Build, fallback: readonly Assignment[] = []): App {
  const catalog = workspace.catalogFor(build.project);
  const documentAt = (path: string | undefined) => (path ? workspace.document(path) : undefined);
  const webConfig = isAspNet(build) ? build.webConfig : undefined;
  const config = documentAt(webConfig ?? build.appConfig);
  const runtime = build.target?.runtime;
  // ASP.NET takes its defaults from httpRuntime, whatever the project was compiled for.
  const target = (runtime === 'framework' && webConfig ? config?.target : undefined) ?? build.target;
  const writes = workspace.code.writesIn(folderOf(build.project)).filter(({ name }) => {
    const entry = catalog.find(name);
    return !entry || !readsAtStartUp(entry.reader);
  });

  const fromFiles = (): Assignment[] => {
    const fromConfig = assignmentsOf(config, ({ syntax }) => !syntax.runtime || !runtime || syntax.runtime === runtime);
    if (runtime === 'framework') return [...fallback, ...fromConfig];
    return [...assignmentsOf(documentAt(build.template)), ...build.assignments, ...fromConfig];
  };
  return new App(
    {
      path: build.project,
      platform: { project: build.project, target, packages: build.packages },
      runtime,
      build,
      isComplete:
        build.output === 'app' &&
        (runtime === 'framework' || (!build.isOpaque && build.template !== undefined)) &&
        workspace.isIndexed,
      assignments: () => [...fromFiles(), ...codeAssignments(writes)],
      unsure: new Set(writes.filter(use => !use.unconditional || !use.value).map(use => use.name)),
    },
    catalog,
  );
}

/** The order in which calls run is unknown, so calls that disagree leave the value unknown. */
function codeAssignments(writes: readonly SwitchUse[]): Assignment[] {
  const unconditional = writes.filter(use => use.unconditional && use.value);
  return [...groupBy(unconditional, use => use.name).values()].flatMap(uses => {
    const agree = uses.every(use => use.value?.text === uses[0].value?.text);
    return uses.map(({ name, value, path, span }): Assignment => ({
      name,
      text: agree ? value?.text : undefined,
      origin: 'code',
      location: { path, span },
    }));
  });
}

/** The apps that a file takes part in. There is always one, even if nothing is known of it. */
export function appsFor(workspace: Workspace, document: SwitchDocument): App[] {
  const builds = buildsReading(workspace, document);
  if (builds.length > 0) return builds.map(build => appOf(workspace, build));

  const hosts = buildsHosting(workspace, document);
  const packages = new Map(document.frameworks?.map(id => [id.toLowerCase(), undefined]));
  const platforms: readonly Platform[] = hosts.length > 0 ? hosts : [{ target: document.target, packages }];
  const formRuntime: Runtime | undefined = document.settings.find(({ syntax }) => syntax.runtime)?.syntax.runtime;
  const isComplete = !document.fragment && !['source', 'library-config', 'other-config'].includes(document.kind);
  return platforms.map(platform => {
    const runtime = platform.target?.runtime ?? formRuntime;
    return new App(
      { path: document.path, platform, runtime, isComplete, assignments: () => assignmentsOf(document) },
      workspace.catalogFor(document.path),
    );
  });
}

/** The builds that read the file itself. */
function buildsReading(workspace: Workspace, { path, kind }: SwitchDocument): readonly Build[] {
  const { projects } = workspace;
  const folder = folderOf(path);
  switch (kind) {
    case 'source':
      return projects.buildsAround(folder);
    case 'template':
      return projects.buildsNear(folder).filter(build => build.template === path);
    case 'msbuild':
      if (isProjectFile(path)) return projects.buildsOf(path);
      // Who imports any other file is unknown: it may ship in a package.
      return /^directory\.build\./i.test(fileNameOf(path))
        ? projects.buildsUnder(folder).filter(build => build.files.has(path))
        : [];
    case 'app-config':
    case 'web-config':
    case 'other-config':
      return projects.buildsAround(folder).filter(build => build.appConfig === path || build.webConfig === path);
    default:
      return [];
  }
}

/** The builds that a transform or a publish profile is applied to. */
function buildsHosting({ projects }: Workspace, { path, fragment }: SwitchDocument): readonly Build[] {
  if (/\.pubxml$/i.test(path)) return projects.buildsAround(folderOf(path));
  const isTransform = fragment && /^(app|web)\..+\.config$/i.test(fileNameOf(path));
  return isTransform ? projects.buildsIn(folderOf(path)) : [];
}
