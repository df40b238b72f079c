import type { Switch } from '../catalog/entry';
import type { Platform } from '../catalog/facts';
import type { Assignment } from '../model/assignment';
import { VARIABLE_READERS } from '../runtime/variable-readers';
import { compareVersions } from '../runtime/version';

/** Whether a variable wins over what the app's files and code set. One whose value is not known may, so it does. */
export function variableWins({ envPrecedence }: Switch, { target }: Platform, { text, variable }: Assignment): boolean {
  switch (envPrecedence) {
    case 'config':
      return false;
    case 'either':
      return variable?.reading !== false;
    case 'both':
      return variable?.reading !== true;
    case 'env-since-9': {
      // Native code always looked at the variable first.
      const isNative = variable !== undefined && VARIABLE_READERS[variable.reader].takesComPlus === true;
      return isNative || (target ? compareVersions(target.version, '9.0') >= 0 : text === undefined);
    }
    default:
      return true;
  }
}
