import { ASP_NET_CORE, type Platform } from '../catalog/facts';
import { Sequence } from '../collections/sequence';
import type { Assignment } from '../model/assignment';
import type { SwitchDocument } from '../model/document';
import { FILE_KINDS } from '../model/file-kind';
import type { Build } from '../msbuild/build';
import type { Runtime } from '../runtime/target';
import type { Workspace } from '../workspace/workspace';
import { App, type AppFacts, type AppPackages } from './app';
import { appSettingsFilesOf, configsAbove } from '../workspace/config-files';
import { isConfigKnown, siteAssignments, siteOf } from './config-source';
import { possibleAssignments } from './code-writes';
import { buildsHosting, buildsReading } from './file-builds';
import { assignmentsIn } from './precedence';
import { assignmentsOf } from './sources';

/** A build, with the files and code that set its switches. `assumed` are from sources that may not apply. */
export function appOf(workspace: Workspace, build: Build, assumed: readonly Assignment[] = []): App {
  const runtime = build.target?.runtime;
  return new App(
    {
      path: build.project,
      platform: platformOf(workspace, build),
      packages: packagesOf(workspace, build),
      runtime,
      build,
      isComplete:
        build.output === 'app' &&
        (runtime === 'framework' ? isConfigKnown(workspace, build) : !build.isOpaque && build.template !== undefined) &&
        workspace.isIndexed,
      assignments: () => assignmentsIn(workspace, build, assumed),
      possible: () => possibleAssignments(workspace, build),
      isWrittenAnywhere: name => workspace.code.writes.some(({ use }) => use.name === name),
    },
    workspace.catalogFor(build.project),
  );
}

function platformOf(workspace: Workspace, build: Build): Platform {
  const site = build.target?.runtime === 'framework' ? siteOf(workspace, build) : undefined;
  // ASP.NET takes its defaults from httpRuntime, whatever the project was compiled for.
  const target = site && !site.frameworks?.includes(ASP_NET_CORE) ? site.target : build.target;
  return workspace.packages.platformOf(build, target);
}

const packagesOf = ({ packages }: Workspace, build: Build): AppPackages => ({
  build,
  graph: () => packages.graphOf(build),
  switches: () => packages.switchesOf(build),
});

/** The apps that a file takes part in. There is always one, even if nothing is known of it. */
export function appsFor(workspace: Workspace, document: SwitchDocument): Sequence<App> {
  const configs = configsAbove(workspace, document);
  if (configs.length > 0) return new Sequence(configs).flatMap(config => appsFor(workspace, config));
  const builds = buildsReading(workspace, document);
  if (!builds.isEmpty) return builds.map(build => appOf(workspace, build));

  const hosts = buildsHosting(workspace, document).map(build => ({
    platform: platformOf(workspace, build),
    packages: packagesOf(workspace, build),
  }));
  const frameworks = new Map(document.frameworks?.map(id => [id.toLowerCase(), undefined]));
  const alone = { platform: { target: document.target, packages: frameworks } };
  const formRuntime: Runtime | undefined = document.settings.find(({ syntax }) => syntax.runtime)?.syntax.runtime;
  const isSite = document.kind === 'web-config' && !document.fragment;
  const isComplete = isSite
    ? appSettingsFilesOf(workspace, document).isComplete
    : !document.fragment && FILE_KINDS[document.kind].decidesDefaults;
  const assignments = () => (isSite ? siteAssignments(workspace, document) : assignmentsOf(document));
  return new Sequence<Pick<AppFacts, 'platform' | 'packages'>>(hosts.length > 0 ? hosts : [alone]).map(host => {
    const runtime = host.platform.target?.runtime ?? formRuntime;
    return new App(
      { ...host, path: document.path, runtime, isComplete, assignments },
      workspace.catalogFor(document.path),
    );
  });
}
