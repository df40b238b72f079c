import { groupBy } from '../../collections/grouping';
import { describeSource, isDropped } from '../../effective/assignment';
import { describeProvenance, overriddenOf } from '../../effective/provenance';
import { appsUnder } from '../../effective/survey';
import { effectiveValues, type EffectiveValue } from '../../effective/values';
import { fileNameOf } from '../../files/paths';
import type { Assignment } from '../../model/assignment';
import { printable } from '../../wording/phrases';
import { METHODS, type OverviewProject, type OverviewSwitch, type SourceLine } from '../protocol';
import type { Services } from '../services';
import type { Session } from '../session';

/** The request behind the AppContext Switches view. */
export function handleOverview({ connection, session, indexer }: Services): void {
  connection.onRequest(METHODS.overview, async (): Promise<OverviewProject[]> => {
    await indexer.settled();
    const { workspace } = session;
    const targets = appsUnder(workspace, ...workspace.roots).flatMap(app => {
      const { path, build } = app.facts;
      const switches = effectiveValues(app).map(value => toSwitch(session, value));
      const isOfInterest = build?.output !== 'library' || switches.length > 0;
      return isOfInterest ? [{ project: path, name: app.moniker ?? 'unknown target', switches }] : [];
    });
    return [...groupBy(targets, target => target.project)].map(([project, own]) => ({
      uri: session.uriOf(project),
      targets: own.map(({ name, switches }) => ({ name, switches })),
    }));
  });
}

function toSwitch(session: Session, value: EffectiveValue): OverviewSwitch {
  const { name, text, origin, winner, isInsecure, whyIneffective } = value;
  const lineOf = ({ location }: Assignment): SourceLine | undefined =>
    location && { uri: session.uriOf(location.path), ...session.rangeOf(location.path, location.span).start };
  const file = origin === 'default' ? undefined : winner?.location?.path;
  return {
    name: printable(name.replace(/\s+/g, ' ')),
    value: value.isKnown ? (text ?? 'not set') : undefined,
    origin: file ? fileNameOf(file) : origin === 'sdk' ? 'SDK' : origin,
    provenance: describeProvenance(value),
    isInsecure,
    isUnread: whyIneffective !== undefined,
    at: winner && lineOf(winner),
    overridden: overriddenOf(value).map(loser => ({
      value: loser.text ?? '',
      source: describeSource(loser),
      isIgnored: isDropped(loser),
      at: lineOf(loser),
    })),
  };
}
