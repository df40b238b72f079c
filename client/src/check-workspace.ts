import { randomUUID } from 'node:crypto';
import { commands, ProgressLocation, window } from 'vscode';
import { WorkDoneProgress } from 'vscode-languageclient/node';
import { CheckWorkspaceRequest, type CheckSummary } from '../../server/src/lsp/protocol';
import type { Server } from './server';

/** Puts the findings of every file, open or not, into the Problems panel. */
export async function checkWorkspace(server: Server): Promise<CheckSummary | undefined> {
  const options = { location: ProgressLocation.Notification, title: 'Checking AppContext switches', cancellable: true };
  const summary = await window.withProgress(options, async (progress, cancellation) => {
    const client = await server.client();
    const workDoneToken = randomUUID();
    let done = 0;
    const listener = client.onProgress(WorkDoneProgress.type, workDoneToken, report => {
      if (report.kind !== 'report' || report.percentage === undefined) return;
      progress.report({ increment: report.percentage - done });
      done = report.percentage;
    });
    try {
      const result = await client.sendRequest(CheckWorkspaceRequest, { workDoneToken }, cancellation);
      return cancellation.isCancellationRequested ? undefined : result;
    } catch (error) {
      if (cancellation.isCancellationRequested) return undefined;
      throw error;
    } finally {
      listener.dispose();
    }
  });
  if (summary?.findings) await commands.executeCommand('workbench.actions.view.problems');
  else if (summary)
    void window.showInformationMessage(
      `No switch findings in ${summary.files} ${summary.files === 1 ? 'file' : 'files'}.`,
    );
  return summary;
}
