import { usesPackage, type Platform } from '../catalog/facts';
import { ITEM_TYPE } from '../formats/msbuild/syntax';
import type { Location } from '../text/span';
import type { Evaluation } from './evaluation';
import { applyGroups } from './items';
import { FIXED_SWITCHES, SDK_MAPPINGS } from './sdk-defaults';
import { UNKNOWN, type Truth } from './unknown';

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
  const fromSdk = [...propertyItems(evaluation, platform), ...fixedItems(evaluation)];
  return applyGroups(evaluation, [...afterSdk, ...inTargets], query, [...own, ...fromSdk]);
}

/** One for each assignment of a property, so that those that lose can be shown. */
function propertyItems(evaluation: Evaluation, platform: Platform): SwitchItem[] {
  const { properties, environment } = evaluation;
  const defined = environment.catalog.withProperty().filter(({ msbuild = '' }) => properties.isDefined(msbuild));
  return defined.flatMap(({ name, msbuild: property = '', package: owner }) => {
    if (properties.get(property) === '') return [];
    const isMapped = !owner || isMappedFor(evaluation, property, usesPackage(platform, owner));
    return properties.historyOf(property).map(({ value, location }) => ({
      name,
      value: isMapped && (location || !properties.isOpaque) ? value : UNKNOWN,
      location,
      property,
    }));
  });
}

/** A package's property means something only where the build files that pass it on are imported. */
function isMappedFor(evaluation: Evaluation, property: string, isPackageUsed: boolean): Truth {
  const mapping = SDK_MAPPINGS.find(({ properties }) => properties.includes(property));
  return mapping ? evaluation.isIn(mapping) : isPackageUsed;
}

function fixedItems(evaluation: Evaluation): SwitchItem[] {
  return FIXED_SWITCHES.flatMap(({ name, value, ...scope }) => {
    const applies = evaluation.isIn(scope);
    return applies === false ? [] : [{ name, value: applies ? value : UNKNOWN }];
  });
}
