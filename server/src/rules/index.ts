import type { RuleId } from '../model/rule-id';
import { ambiguousNumber } from './ambiguous-number';
import { conflictingSettings } from './conflicting-settings';
import { duplicateElement } from './duplicate-element';
import { duplicateName } from './duplicate-name';
import type { Rule } from './engine/rule';
import { insecureSetting } from './insecure-setting';
import { invalidBoolean } from './invalid-boolean';
import { invalidConfiguration } from './invalid-configuration';
import { invalidValue } from './invalid-value';
import { limitExceeded } from './limit-exceeded';
import { malformedEntry } from './malformed-entry';
import { misplacedSetting } from './misplaced-setting';
import { missingPackage } from './missing-package';
import { missingTargetFramework } from './missing-target-framework';
import { misspelledName } from './misspelled-name';
import { nameWhitespace } from './name-whitespace';
import { overriddenSetting } from './overridden-setting';
import { registryView } from './registry-view';
import { reservedName } from './reserved-name';
import { syntaxError } from './syntax-error';
import { unknownName } from './unknown-name';
import { unreadFile } from './unread-file';
import { unsupportedVersion } from './unsupported-version';
import { unusedSuppression } from './unused-suppression';
import { wrongRuntime } from './wrong-runtime';

/** In the order in which they run: once a rule finds a setting ineffective, later rules skip it. */
export const RULES_BY_ID: Readonly<Record<RuleId, Rule>> = {
  'syntax-error': syntaxError,
  'limit-exceeded': limitExceeded,
  'invalid-configuration': invalidConfiguration,
  'malformed-entry': malformedEntry,
  'duplicate-element': duplicateElement,
  'misplaced-setting': misplacedSetting,
  'wrong-runtime': wrongRuntime,
  'unread-file': unreadFile,
  'name-whitespace': nameWhitespace,
  'misspelled-name': misspelledName,
  'unknown-name': unknownName,
  'reserved-name': reservedName,
  'missing-package': missingPackage,
  'unsupported-version': unsupportedVersion,
  'invalid-boolean': invalidBoolean,
  'invalid-value': invalidValue,
  'ambiguous-number': ambiguousNumber,
  'duplicate-name': duplicateName,
  'overridden-setting': overriddenSetting,
  'conflicting-settings': conflictingSettings,
  'insecure-setting': insecureSetting,
  'registry-view': registryView,
  'missing-target-framework': missingTargetFramework,
  'unused-suppression': unusedSuppression,
};

export const RULES: readonly Rule[] = Object.values(RULES_BY_ID);
