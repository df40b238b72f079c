import type { Switch } from '../../catalog/entry';
import type { FileContext } from '../../effective/context';
import { intendedEntry } from '../../effective/intended-entry';
import { isLate } from '../../effective/precedence';
import { readsAtStartUp } from '../../runtime/readers';
import type { Subject } from './rule';

/**
 * The switch to check a value against, even if its name has a typo. `skip` if the switch can't be set in this
 * place at all: another rule reports that.
 */
export function entryForValue(context: FileContext, { setting, entry: exact }: Subject): Switch | 'skip' | undefined {
  const entry = exact ?? intendedEntry(context, setting);
  const { runtime } = setting.syntax;
  const isElsewhere = runtime !== undefined && entry?.runtimes.includes(runtime) === false;
  const hasNoReader =
    entry !== undefined && (isLate(setting.syntax) ? readsAtStartUp(entry.reader) : entry.status !== undefined);
  return isElsewhere || hasNoReader ? 'skip' : entry;
}
