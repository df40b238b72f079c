import type { Platform } from '../catalog/facts';
import type { Assignment } from '../model/assignment';
import type { SwitchDocument } from '../model/document';
import { FILE_KINDS } from '../model/file-kind';
import type { Build } from '../msbuild/build';
import type { Runtime } from '../runtime/target';
import type { Workspace } from '../workspace/workspace';
import { App } from './app';
import { buildsHosting, buildsReading } from './file-builds';
import { assignmentsIn } from './precedence';
import { assignmentsOf, configOf, isAspNet, writesOf } from './sources';

export { isAspNet };

/** A build, with the files and code that set its switches. `assumed` are from sources that may not apply. */
export function appOf(workspace: Workspace, build: Build, assumed: readonly Assignment[] = []): App {
  const runtime = build.target?.runtime;
  // ASP.NET takes its defaults from httpRuntime, whatever the project was compiled for.
  const webTarget = runtime === 'framework' && isAspNet(build) ? configOf(workspace, build)?.target : undefined;
  const unsure = writesOf(workspace, build).filter(use => !use.unconditional || !use.value);
  return new App(
    {
      path: build.project,
      platform: { project: build.project, target: webTarget ?? build.target, packages: build.packages },
      runtime,
      build,
      isComplete:
        build.output === 'app' &&
        (runtime === 'framework' || (!build.isOpaque && build.template !== undefined)) &&
        workspace.isIndexed,
      assignments: () => assignmentsIn(workspace, build, assumed),
      unsure: new Set(unsure.map(use => use.name)),
    },
    workspace.catalogFor(build.project),
  );
}

/** The apps that a file takes part in. There is always one, even if nothing is known of it. */
export function appsFor(workspace: Workspace, document: SwitchDocument): App[] {
  const builds = buildsReading(workspace, document);
  if (builds.length > 0) return builds.map(build => appOf(workspace, build));

  const hosts = buildsHosting(workspace, document);
  const packages = new Map(document.frameworks?.map(id => [id.toLowerCase(), undefined]));
  const platforms: readonly Platform[] = hosts.length > 0 ? hosts : [{ target: document.target, packages }];
  const formRuntime: Runtime | undefined = document.settings.find(({ syntax }) => syntax.runtime)?.syntax.runtime;
  const isComplete = !document.fragment && FILE_KINDS[document.kind].decidesDefaults;
  return platforms.map(platform => {
    const runtime = platform.target?.runtime ?? formRuntime;
    return new App(
      { path: document.path, platform, runtime, isComplete, assignments: () => assignmentsOf(document) },
      workspace.catalogFor(document.path),
    );
  });
}
