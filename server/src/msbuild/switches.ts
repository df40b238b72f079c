import type { Catalog } from '../catalog/catalog';
import { usesPackage, type Platform } from '../catalog/facts';
import { ITEM_TYPE } from '../formats/msbuild/syntax';
import { touches, type Location } from '../text/span';
import type { Gap } from './assumptions';
import type { Evaluation, PendingItems } from './evaluation';
import { applyGroups } from './items';
import { FIXED_SWITCHES, SDK_MAPPINGS } from './sdk-defaults';
import { isKnown, mayBe, UNKNOWN, type Truth } from './unknown';

/** An item that the SDK writes to runtimeconfig.json. Without a location, the value is the SDK's own. */
export interface SwitchItem {
  readonly name: string;
  readonly value: string;
  readonly location?: Location | undefined;
  readonly property?: string;
}

/** Weakest first. The SDK adds its items after the project's own, so they win, except against those of a target. */
export function switchItemsOf(evaluation: Evaluation, platform: Platform): SwitchItem[] {
  const { beforeSdk, afterSdk, inTargets } = evaluation.itemGroups;
  const query = { type: ITEM_TYPE, metadata: ['Value'] };
  const own = applyGroups(evaluation, beforeSdk, query, []);
  const fromSdk = evaluation.isClassic ? [] : fixedItems(evaluation);
  const earlier = [...own, ...propertyItems(evaluation, platform), ...fromSdk];
  const items = applyGroups(evaluation, [...afterSdk, ...inTargets], query, earlier);
  return [...items, ...doubts(evaluation, items)];
}

/** An import may set any switch, an unknown SDK those that have a property, and an item those that its name may be. */
export function unseenSetters(gaps: readonly Gap[], items: readonly SwitchItem[], catalog: Catalog) {
  const unnamed = items.filter(({ name }) => !isKnown(name));
  return (name: string): Location | undefined =>
    gaps.findLast(({ kind }) => kind === 'import' || catalog.find(name)?.msbuild)?.location ??
    unnamed.findLast(item => mayBe(item.name, name))?.location;
}

/** An unknown value on top of each that something we can't see may replace. */
function doubts(evaluation: Evaluation, items: readonly SwitchItem[]): SwitchItem[] {
  const { assumptions, properties, environment, itemGroups } = evaluation;
  const unnamed = items.filter(({ name }) => !isKnown(name));
  if (unnamed.length === 0 && !evaluation.isOpaque) return [];
  const gap = assumptions.importBetween(-1, Infinity);
  const groupsAfterGap = [...itemGroups.beforeSdk, ...itemGroups.afterSdk].filter(
    ({ moment }) => gap && moment >= gap.moment,
  );
  const doubtAbout = (item: SwitchItem): Location | undefined => {
    const rival = unnamed.find(other => mayBe(other.name, item.name) && items.indexOf(other) > items.indexOf(item));
    if (rival) return rival.location;
    const property = environment.catalog.find(item.name)?.msbuild;
    if (property && !isKnown(properties.get(property))) return (gap ?? assumptions.gaps[0])?.location;
    return item.property || groupsAfterGap.some(group => holds(group, item)) ? undefined : gap?.location;
  };
  const winners = new Map(items.map(item => [item.name, item]));
  return [...winners.values()].flatMap(item => {
    const location = item.location && isKnown(item.name + item.value) ? doubtAbout(item) : undefined;
    return location ? [{ name: item.name, value: UNKNOWN, location }] : [];
  });
}

const holds = ({ file, group }: PendingItems, { location }: SwitchItem): boolean =>
  location?.path === file.path && touches(group.span, location.span.start);

/** One for each assignment of a property, so that those that lose can be shown. */
function propertyItems(evaluation: Evaluation, platform: Platform): SwitchItem[] {
  const { properties, environment } = evaluation;
  const defined = environment.catalog.withProperty().filter(({ msbuild = '' }) => properties.isDefined(msbuild));
  return defined.flatMap(({ name, msbuild: property = '', package: owner }) => {
    if (properties.get(property) === '') return [];
    const isMapped = !owner || isMappedFor(evaluation, property, usesPackage(platform, owner));
    return properties.historyOf(property).map(({ value, location }) => ({
      name,
      value: isMapped && (location || !evaluation.isOpaque) ? value : UNKNOWN,
      location,
      property,
    }));
  });
}

/** A package's property means something only where the build files that pass it on are imported. */
function isMappedFor(evaluation: Evaluation, property: string, isPackageUsed: boolean): Truth {
  const mapping = SDK_MAPPINGS.find(({ properties }) => properties.includes(property));
  return mapping ? !evaluation.isClassic && evaluation.isIn(mapping) : isPackageUsed;
}

function fixedItems(evaluation: Evaluation): SwitchItem[] {
  return FIXED_SWITCHES.flatMap(({ name, value, ...scope }) => {
    const applies = evaluation.isIn(scope);
    return applies === false ? [] : [{ name, value: applies ? value : UNKNOWN }];
  });
}
