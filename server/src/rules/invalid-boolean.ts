import { setTo } from '../fixes/settings';
import { intendedBoolean } from '../runtime/intent';
import { readBoolean, type Reader } from '../runtime/readers';
import { quote } from '../wording/phrases';
import { appConfig } from './engine/examples';
import { diagnoseEach, type Rule } from './engine/rule';
import { entryForValue } from './engine/values';

export const invalidBoolean: Rule = {
  id: 'invalid-boolean',
  severity: 'error',
  summary: 'The value is not a boolean that .NET accepts for this switch.',
  why: "Most switches take `true` or `false` in any case, and ignore anything else. The garbage collector and the native runtime take exactly `true`, and read anything else as false, not as the default. In the registry only a string works. The runtime's own environment variables are hexadecimal numbers, so `false` is 0xFA and turns them on, and `true` is ignored.",
  example: appConfig('Switch.System.IO.UseLegacyPathHandling=yes'),
  fix: '`--fix` turns yes, no, on, off, 1, 0 and the like into the boolean that was meant. Otherwise quick fixes offer both.',
  hasSafeFixes: true,
  check: ({ context, written }) =>
    diagnoseEach(written, subject => {
      const { setting, value } = subject;
      const { text, rejected } = value;
      if (text === undefined || (!rejected && (text === 'true' || text === 'false'))) return undefined;
      const entry = entryForValue(context, subject);
      if (entry === 'skip' || !(setting.syntax.booleansOnly ?? entry?.type === 'boolean')) return undefined;
      const reader = setting.syntax.booleansOnly ? 'appcontext' : (entry?.reader ?? 'appcontext');
      const meant = intendedBoolean(text);
      if (!rejected && meant !== undefined && readBoolean(reader, text) === meant) return undefined;
      return {
        span: value.span,
        message: rejected ? `Ignored: ${rejected}. Write "true" or "false".` : describe(reader, text),
        about: [setting],
        ineffective: true,
        fixes: () =>
          meant === undefined ? [setTo(subject, true), setTo(subject, false)] : [setTo(subject, meant, { safe: true })],
      };
    }),
};

function describe(reader: Reader, text: string): string {
  if (readBoolean(reader, text) === undefined) return `Ignored: ${quote(text)} is not a boolean. Write true or false.`;
  const who = reader === 'gc' ? 'The garbage collector' : reader === 'host' ? 'The host' : 'The runtime';
  return `${who} reads ${quote(text)} as false. Write true or false${reader === 'host' ? '' : ', in lower case'}.`;
}
