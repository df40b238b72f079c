import { groupBy } from '../collections/grouping';
import { describeSource, isDropped } from '../effective/assignment';
import { describeProvenance, overriddenOf } from '../effective/provenance';
import { appsUnder } from '../effective/survey';
import { effectiveValues, type EffectiveValue } from '../effective/values';
import { fileNameOf } from '../files/paths';
import type { Location } from '../text/span';
import { printable } from '../wording/phrases';
import type { Workspace } from '../workspace/workspace';

/** `At` is how a place in a file is given. */
export interface OverviewSwitch<At = Location> {
  readonly name: string;
  /** Undefined if it is decided when the app is built or deployed. */
  readonly value?: string | undefined;
  readonly origin: string;
  readonly provenance: string;
  readonly isInsecure: boolean;
  readonly isUnread: boolean;
  readonly at?: At | undefined;
  readonly overridden: readonly {
    readonly value: string;
    readonly source: string;
    /** .NET drops it as invalid, so nothing had to override it. */
    readonly isIgnored: boolean;
    readonly at?: At | undefined;
  }[];
}

export interface OverviewProject {
  readonly path: string;
  readonly targets: readonly { readonly name: string; readonly switches: readonly OverviewSwitch[] }[];
}

/** The content of the AppContext Switches view. */
export function overview(workspace: Workspace): OverviewProject[] {
  const targets = appsUnder(workspace, ...workspace.roots).flatMap(app => {
    const { path, build } = app.facts;
    const switches = effectiveValues(app).map(toSwitch);
    const isOfInterest = build?.output !== 'library' || switches.length > 0;
    return isOfInterest ? [{ path, name: app.moniker ?? 'unknown target', switches }] : [];
  });
  return [...groupBy(targets, target => target.path)].map(([path, own]) => ({
    path,
    targets: own.map(({ name, switches }) => ({ name, switches })),
  }));
}

function toSwitch(value: EffectiveValue): OverviewSwitch {
  const { name, text, origin, winner, isInsecure, whyIneffective } = value;
  const file = origin === 'default' ? undefined : winner?.location?.path;
  return {
    name: printable(name.replace(/\s+/g, ' ')),
    value: value.isKnown ? (text ?? 'not set') : undefined,
    origin: file ? fileNameOf(file) : origin === 'sdk' ? 'SDK' : origin,
    provenance: describeProvenance(value),
    isInsecure,
    isUnread: whyIneffective !== undefined,
    at: winner?.location,
    overridden: overriddenOf(value).map(loser => ({
      value: loser.text ?? '',
      source: describeSource(loser),
      isIgnored: isDropped(loser),
      at: loser.location,
    })),
  };
}
