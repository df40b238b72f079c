import type { OverviewRow as Row } from '../../service';
import { explainingRefusals } from '../edits';
import {
  OverviewRequest,
  RetargetableRequest,
  RetargetingRequest,
  StatusRequest,
  TargetsRequest,
  type OverviewRow,
} from '../protocol';
import type { Services } from '../services';
import { pathOf } from '../uris';

/** The requests behind the view, the status item and Preview Retargeting. */
export function handleOverview({ connection, session, service, indexer }: Services): void {
  const toRow = ({ location, overridden, diagnostic, ...row }: Row): OverviewRow => ({
    ...row,
    at: location && { uri: session.uriOf(location.path), ...session.rangeOf(location.path, location.span).start },
    diagnostic: diagnostic && { rule: diagnostic.rule, severity: diagnostic.severity, message: diagnostic.message },
    overridden: overridden.map(toRow),
  });

  connection.onRequest(OverviewRequest, async () => {
    await indexer.settled();
    return service.overview().map(({ path, targets }) => ({
      uri: session.uriOf(path),
      targets: targets.map(({ name, settings, defaults, environments }) => ({
        name,
        settings: settings.map(toRow),
        defaults: defaults.map(toRow),
        environments: environments.map(each => ({ ...each, settings: each.settings.map(toRow) })),
      })),
    }));
  });

  connection.onRequest(StatusRequest, ({ uri }) => {
    const status = service.status(pathOf(uri));
    if (!status) return null;
    const { project, ...rest } = status;
    return { ...rest, projectUri: project && session.uriOf(project) };
  });

  connection.onRequest(RetargetableRequest, ({ uri }) =>
    service.retargetable(uri && pathOf(uri)).map(path => session.uriOf(path)),
  );

  connection.onRequest(TargetsRequest, ({ uri }) => service.newerTargets(pathOf(uri)));

  connection.onRequest(RetargetingRequest, async ({ uri, target }) => {
    await indexer.settled();
    return explainingRefusals(() => service.retargetingPreview(pathOf(uri), target));
  });
}
