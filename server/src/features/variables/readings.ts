import { describeReading, parseVariable, readVariable } from '../../catalog/variable-reading';
import { isReadOn } from '../../catalog/variables';
import { isFoundOn, judgingVersions, type VariableSubject } from '../../effective/variable-subjects';

export interface SeenValue {
  /** "on", "80%" or "200 MiB". Undefined if the parser takes nothing from the text. */
  readonly parsed: string | undefined;
  /** The same, once its range applies. Undefined if .NET ignores it. */
  readonly taken: string | undefined;
}

/** What .NET makes of a variable's value. Undefined if it does not find it, or if versions differ or it is not known. */
export function seenValueOf(subject: VariableSubject): SeenValue | undefined {
  const { setting, variable, system, versions } = subject;
  const { text } = setting.value;
  const isUnread = versions().length > 0 && !versions().some(each => isReadOn(variable, setting.match.name, each));
  if (!text || isUnread || isFoundOn(system, setting) === false) return undefined;
  if (variable.entry.type === 'string' || variable.reader === 'unknown') return undefined;
  const [first, ...others] = judgingVersions(subject).map((version): SeenValue => {
    const [parsed, taken] = [parseVariable, readVariable]
      .map(read => read(variable, text, version))
      .map(reading => (reading === undefined ? undefined : describeReading(variable.entry, reading)));
    return { parsed, taken };
  });
  return others.every(({ parsed }) => parsed === first?.parsed) ? first : undefined;
}
