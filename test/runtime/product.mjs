import { Disk } from '../../server/src/disk/disk';
import { contextOf } from '../../server/src/project/context';
import { Workspace } from '../../server/src/project/workspace';
import { check } from '../../server/src/rules/check';

export function openFolder(folder) {
  const workspace = new Workspace(new Disk(), { roots: [folder] });
  workspace.indexNow();
  return workspace;
}

/** A file's findings, each as "severity rule: message". */
export const findingsIn = (workspace, path) =>
  check(contextOf(workspace, path)).map(({ severity, rule, message }) => `${severity} ${rule}: ${message}`);

export const isProblem = finding => /^(error|warning) /.test(finding);
