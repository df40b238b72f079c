import { setImmediate as nextTurn } from 'node:timers/promises';
import { MessageType, ShowMessageNotification } from 'vscode-languageserver/node';
import type { FileChange } from '../../text/edit';
import { catchUp, explainingRefusals, toWorkspaceEdit } from '../edits';
import { SCAN_PATIENCE_MS } from '../indexer';
import {
  AddSwitchRequest,
  ChangeValueRequest,
  CheckWorkspaceRequest,
  ChoicesRequest,
  DestinationRequest,
  ProjectsRequest,
  RemoveSettingRequest,
  ValuesRequest,
  type SettingEdit,
  type SourcePosition,
} from '../protocol';
import type { Services } from '../services';
import { pathOf } from '../uris';

const INDEX_PATIENCE_MS = 500;

/** The requests behind Add Switch, the view's menu and Check Workspace. */
export function handleCommands(services: Services): void {
  const { connection, session, service, indexer, scanner, publisher } = services;

  connection.onRequest(ProjectsRequest, ({ uri }) =>
    service.startingPoints(uri && pathOf(uri)).map(path => session.uriOf(path)),
  );

  connection.onRequest(ChoicesRequest, async ({ uri, query }) => {
    // The workspace's own switches come first, so they are worth a short wait.
    await indexer.settled(INDEX_PATIENCE_MS);
    return scanner.answer(() => service.switchChoices(pathOf(uri), query), SCAN_PATIENCE_MS);
  });

  connection.onRequest(DestinationRequest, ({ uri, name }) => service.describeDestination(pathOf(uri), name));

  connection.onRequest(ValuesRequest, ({ uri, name }) => service.switchValues(pathOf(uri), name));

  async function editOf(name: string, change: () => FileChange[]): Promise<SettingEdit> {
    await catchUp(services);
    await indexer.settled();
    const changes = explainingRefusals(change);
    const warning = explainingRefusals(() => service.guardRequested(changes, name));
    const edit = toWorkspaceEdit(services, changes);
    if (warning)
      void connection.sendNotification(ShowMessageNotification.type, { type: MessageType.Warning, message: warning });
    const edited = service.editedSetting(changes, name);
    const setting = edited && { uri: session.uriOf(edited.path), range: edited.range, text: edited.text };
    return { ...edit, setting };
  }
  const placeOf = (at: SourcePosition) => session.at({ textDocument: at, position: at });

  connection.onRequest(AddSwitchRequest, ({ uri, name, value }) =>
    editOf(name, () => service.addSwitch(pathOf(uri), name, value)),
  );

  connection.onRequest(ChangeValueRequest, ({ at, name, value }) =>
    editOf(name, () => service.changeValue(...placeOf(at), name, value)),
  );

  connection.onRequest(RemoveSettingRequest, ({ at, name }) =>
    editOf(name, () => service.removeSetting(...placeOf(at), name)),
  );

  connection.onRequest(CheckWorkspaceRequest, async ({ workDoneToken }, cancellation) => {
    const progress = connection.window.attachWorkDoneProgress(workDoneToken);
    progress.begin('Checking switches', 0);
    await indexer.settled();
    const paths = service.filesToCheck(service.allFiles());
    const summary = { files: 0, findings: 0 };
    for (const [index, path] of paths.entries()) {
      if (cancellation.isCancellationRequested) break;
      summary.findings += await scanner.answer(() => publisher.follow(path));
      if (service.diagnostics(path)) summary.files++;
      if (index % 20 === 0) progress.report(Math.floor((100 * index) / paths.length));
      await nextTurn();
    }
    progress.done();
    return summary;
  });
}
