import type { OverviewSwitch as Row } from '../../service';
import type { Location } from '../../text/span';
import { OverviewRequest, type OverviewSwitch, type SourceLine } from '../protocol';
import type { Services } from '../services';

/** The request behind the AppContext Switches view. */
export function handleOverview({ connection, session, service, indexer }: Services): void {
  const lineOf = (location: Location | undefined): SourceLine | undefined =>
    location && { uri: session.uriOf(location.path), ...session.rangeOf(location.path, location.span).start };

  const withLines = (row: Row): OverviewSwitch => ({
    ...row,
    at: lineOf(row.at),
    overridden: row.overridden.map(loser => ({ ...loser, at: lineOf(loser.at) })),
  });

  connection.onRequest(OverviewRequest, async () => {
    await indexer.settled();
    return service.overview().map(({ path, targets }) => ({
      uri: session.uriOf(path),
      targets: targets.map(({ name, switches }) => ({ name, switches: switches.map(withLines) })),
    }));
  });
}
