import type { Switch } from '../../catalog/entry';
import type { FileContext } from '../../effective/context';
import { intendedEntry } from '../../effective/intended-entry';
import { readsAtStartUp } from '../../runtime/readers';
import type { Subject } from './rule';

/**
 * The switch whose reader will get the value, also when the name needs mending first. `skip` if that
 * reader never looks in this place, which is the one mistake worth reporting.
 */
export function entryForValue(context: FileContext, { setting, entry: exact }: Subject): Switch | 'skip' | undefined {
  const entry = exact ?? intendedEntry(context, setting);
  const { runtime, origin } = setting.syntax;
  const isElsewhere = runtime !== undefined && entry?.runtimes.includes(runtime) === false;
  const hasNoReader =
    entry !== undefined && (origin === 'code' ? readsAtStartUp(entry.reader) : entry.status !== undefined);
  return isElsewhere || hasNoReader ? 'skip' : entry;
}
