// What app.config and web.config assign, weakest first.
import { ASP_NET_CORE, usesPackage } from '../catalog/facts';
import { APP_SETTINGS } from '../formats/dotnet-config/syntax';
import type { Assignment } from '../model/assignment';
import type { SwitchDocument } from '../model/document';
import type { Setting } from '../model/setting';
import type { Build } from '../msbuild/build';
import type { Workspace } from '../workspace/workspace';
import { isDropped } from './assignment';
import { appSettingsFilesOf } from '../workspace/config-files';
import { assignmentsOf } from './sources';

export function isAspNet(build: Build): boolean {
  // Packages leave a web.config in tests and desktop apps too. ASP.NET Core has one, but only IIS reads that.
  const isOtherProgram = build.isTest || (build.isExecutable && build.hasAppConfig);
  return build.webConfig !== undefined && !isOtherProgram && !usesPackage(build, ASP_NET_CORE);
}

export const siteOf = (workspace: Workspace, build: Build): SwitchDocument | undefined =>
  build.webConfig !== undefined && isAspNet(build) ? workspace.document(build.webConfig) : undefined;

export function configAssignments(workspace: Workspace, build: Build): Assignment[] {
  const runtime = build.target?.runtime;
  const isRead = ({ syntax }: Setting) => !syntax.runtime || !runtime || syntax.runtime === runtime;
  const site = siteOf(workspace, build);
  if (site) return siteAssignments(workspace, site, isRead);
  const isReadHere = (setting: Setting) => isRead(setting) && setting.syntax !== APP_SETTINGS;
  return whicheverIsBuilt(build.appConfigs.map(path => assignmentsOf(workspace.document(path), isReadHere)));
}

/** Of a web.config, with the files that its `<appSettings>` names. */
export function siteAssignments(
  workspace: Workspace,
  site: SwitchDocument,
  isRead?: (setting: Setting) => boolean,
): Assignment[] {
  const { main, extra } = appSettingsFilesOf(workspace, site);
  const earlier = [...new Set([site, main])].flatMap(document => assignmentsOf(document, isRead));
  return [...earlier.filter(({ name }) => !extra?.appSettings?.unsets(name)), ...assignmentsOf(extra, isRead)];
}

/** Whether every file is known from which the build's program could take a switch. */
export function isConfigKnown(workspace: Workspace, build: Build): boolean {
  const site = siteOf(workspace, build);
  return site ? appSettingsFilesOf(workspace, site).isComplete : build.appConfigs.length > 0;
}

/** Where a condition picks one of several files, a value is known only if they all give it. */
function whicheverIsBuilt(files: readonly Assignment[][]): Assignment[] {
  if (files.length <= 1) return files.flat();
  const winners = files.map(
    assignments => new Map(assignments.filter(made => !isDropped(made)).map(made => [made.name, made])),
  );
  const normalTextOf = (assignment: Assignment | undefined) => assignment?.text?.trim().toLowerCase();
  // The usual file comes first, and is the one to point to.
  return winners
    .toReversed()
    .flatMap(file => [...file.values()])
    .map(made =>
      winners.every(file => normalTextOf(file.get(made.name)) === normalTextOf(made))
        ? made
        : { ...made, text: undefined },
    );
}
