import { setImmediate as nextTurn } from 'node:timers/promises';
import { explainingRefusals, toWorkspaceEdit } from '../edits';
import { AddSwitchRequest, CheckWorkspaceRequest, ChoicesRequest, ProjectsRequest } from '../protocol';
import type { Services } from '../services';
import { pathOf } from '../uris';

/** The requests behind Add Switch and Check Workspace. */
export function handleCommands({ connection, session, service, indexer, publisher }: Services): void {
  connection.onRequest(ProjectsRequest, ({ uri }) =>
    service.startingPoints(uri && pathOf(uri)).map(path => session.uriOf(path)),
  );

  connection.onRequest(ChoicesRequest, ({ uri, query }) => service.switchChoices(pathOf(uri), query));

  connection.onRequest(AddSwitchRequest, ({ uri, name, value }) => {
    const changes = explainingRefusals(() => service.addSwitch(pathOf(uri), name, value));
    return toWorkspaceEdit(session, changes);
  });

  connection.onRequest(CheckWorkspaceRequest, async ({ workDoneToken }, cancellation) => {
    const progress = connection.window.attachWorkDoneProgress(workDoneToken);
    progress.begin('Checking switches', 0);
    await indexer.settled();
    const paths = service.filesToCheck(service.allFiles());
    const summary = { files: 0, findings: 0 };
    for (const [index, path] of paths.entries()) {
      if (cancellation.isCancellationRequested) break;
      summary.findings += publisher.follow(path);
      if (service.diagnostics(path)) summary.files++;
      if (index % 20 === 0) progress.report(Math.floor((100 * index) / paths.length));
      await nextTurn();
    }
    progress.done();
    return summary;
  });
}
