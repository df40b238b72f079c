import { setImmediate as nextTurn } from 'node:timers/promises';
import type { CancellationToken, WorkDoneProgressParams } from 'vscode-languageserver/node';
import type { Switch } from '../../catalog/entry';
import { isRisky } from '../../catalog/reading';
import { summaryOf } from '../../catalog/search';
import { addSwitch, destinationsFor, switchChoices } from '../../features/add-switch';
import { isProjectFile } from '../../formats/msbuild';
import { filesToCheck } from '../../workspace/selection';
import { explainingRefusals, toWorkspaceEdit } from '../edits';
import {
  METHODS,
  type AddSwitchParams,
  type CheckSummary,
  type ChoicesParams,
  type ProjectsParams,
  type SwitchChoice,
} from '../protocol';
import type { Services } from '../services';
import { pathOf } from '../uris';

/** The requests behind Add Switch and Check Workspace. */
export function handleCommands({ connection, session, indexer, publisher }: Services): void {
  const { workspace } = session;

  connection.onRequest(METHODS.projects, ({ uri }: ProjectsParams): string[] => {
    if (uri && destinationsFor(workspace, pathOf(uri)).length > 0) return [uri];
    return workspace
      .allFiles()
      .filter(isProjectFile)
      .map(path => session.uriOf(path));
  });

  connection.onRequest(METHODS.choices, ({ uri, query }: ChoicesParams) =>
    switchChoices(workspace, pathOf(uri), query).map(toChoice),
  );

  connection.onRequest(METHODS.addSwitch, ({ uri, name, value }: AddSwitchParams) =>
    toWorkspaceEdit(
      session,
      explainingRefusals(() => addSwitch(workspace, pathOf(uri), name, value)),
    ),
  );

  connection.onRequest(
    METHODS.checkWorkspace,
    async ({ workDoneToken }: WorkDoneProgressParams, cancellation: CancellationToken): Promise<CheckSummary> => {
      const progress = connection.window.attachWorkDoneProgress(workDoneToken);
      progress.begin('Checking switches', 0);
      await indexer.settled();
      const paths = filesToCheck(workspace, workspace.allFiles());
      const summary = { files: 0, findings: 0 };
      for (const [index, path] of paths.entries()) {
        if (cancellation.isCancellationRequested) break;
        summary.findings += publisher.follow(path);
        if (session.contextOf(path)) summary.files++;
        if (index % 20 === 0) progress.report(Math.floor((100 * index) / paths.length));
        await nextTurn();
      }
      progress.done();
      return summary;
    },
  );
}

function toChoice(entry: Switch): SwitchChoice {
  const { name, component, unit, whenTrue = '', whenFalse = '' } = entry;
  const values = (entry.type === 'boolean' ? [true, false] : []).map(value => ({
    text: String(value),
    effect: value ? whenTrue : whenFalse,
    isInsecure: isRisky(entry, value),
  }));
  return { name, component, unit, summary: summaryOf(entry), values };
}
