import type { Target } from '../runtime/target';
import type { Workspace } from '../workspace/workspace';
import { App } from './app';
import { appOf } from './apps';
import { isAssumed, PRECEDENCE } from './precedence';
import { effectiveValueOf, namesOfInterest, type EffectiveValue } from './values';

export interface Change {
  readonly before: EffectiveValue;
  readonly after: EffectiveValue;
  readonly kind: 'changed' | 'unread';
  readonly reason: string;
}

/** What would differ if the app had another target and nothing else changed. */
export function changesOnRetargeting(workspace: Workspace, app: App, target: Target): Change[] {
  const next = retarget(workspace, app, target);
  return [...new Set([app, next].flatMap(namesOfInterest))].sort().flatMap(name => {
    const [before, after] = [effectiveValueOf(app, name), effectiveValueOf(next, name)];
    const change = changeBetween(before, after, target.moniker);
    return change ? [{ before, after, ...change }] : [];
  });
}

function retarget(workspace: Workspace, { facts, catalog }: App, target: Target): App {
  const { build, assignments, platform, runtime } = facts;
  if (!build) {
    const stillRead = runtime === target.runtime ? assignments : () => [];
    return new App(
      { ...facts, platform: { ...platform, target }, runtime: target.runtime, assignments: stillRead },
      catalog,
    );
  }
  const retargeted = workspace.projects.retarget(build, target);
  const assumed = assignments().filter(isAssumed);
  // No restore knows the new target, so what the project does not pin stays as it is.
  const packages = new Map([...retargeted.packages, ...platform.packages]);
  for (const [id, version] of retargeted.packages) if (version) packages.set(id, version);
  // The platform is given anew, since web.config would otherwise hold on to the old target.
  return new App({ ...appOf(workspace, retargeted, assumed).facts, platform: { ...retargeted, packages } }, catalog);
}

function changeBetween(
  before: EffectiveValue,
  after: EffectiveValue,
  moniker: string,
): Pick<Change, 'kind' | 'reason'> | undefined {
  if (before.whyIneffective) return undefined;
  const wasChosen = PRECEDENCE[before.origin].isChosen;
  if (after.whyIneffective)
    return wasChosen || before.value === true ? { kind: 'unread', reason: after.whyIneffective } : undefined;
  if (wasChosen && !after.winner) return { kind: 'unread', reason: `${moniker} does not read it from where it is set` };
  if (!before.isKnown || !after.isKnown || before.value === after.value) return undefined;
  return { kind: 'changed', reason: after.origin === 'default' ? `the default for ${moniker}` : `set for ${moniker}` };
}
