import type { FileContext } from '../../effective/context';
import { variableSubjects } from '../../effective/variable-subjects';
import { slice } from '../../text/span';
import { seenValueOf } from './readings';

/** What follows a value and still belongs with it: a closing quote or an end tag. */
const REST_OF_VALUE = /["']|<\/\w+>/y;

/** What .NET will read, wherever the text does not show that: `= 80%`. */
export function variableHints(context: FileContext): { offset: number; label: string }[] {
  const { text } = context.document;
  return variableSubjects(context).flatMap(subject => {
    const seen = seenValueOf(subject);
    const { span } = subject.setting.value;
    const written = slice(text, span).trim();
    const asWritten = /^(1|true)$/i.test(written) ? 'on' : /^(0|false)$/i.test(written) ? 'off' : undefined;
    if (!seen || (seen.taken && [written, `${written}%`, `${written} bytes`, asWritten].includes(seen.taken)))
      return [];
    REST_OF_VALUE.lastIndex = span.end;
    const offset = span.end + (REST_OF_VALUE.exec(text)?.[0].length ?? 0);
    const label = seen.taken ? `= ${seen.taken}` : seen.parsed ? `= ${seen.parsed} (ignored)` : '(ignored)';
    return [{ offset, label }];
  });
}
