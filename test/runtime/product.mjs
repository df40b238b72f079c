import { Disk } from '../../server/src/node/disk';
import { contextOf } from '../../server/src/effective/context';
import { Workspace } from '../../server/src/workspace/workspace';
import { check } from '../../server/src/rules/engine/check';

export function openFolder(folder) {
  const workspace = new Workspace(new Disk(), { roots: [folder] });
  workspace.indexNow();
  return workspace;
}

/** A file's findings, each as "severity rule: message". */
export const findingsIn = (workspace, path) =>
  check(contextOf(workspace, path)).map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`);

export const isProblem = finding => /^(error|warning) /.test(finding);
