import { intendedEntry } from '../effective/intended-entry';
import { renameTo } from '../fixes/settings';
import type { Setting } from '../model/setting';
import { withoutInvisibles } from '../text/characters';
import { quote } from '../wording/phrases';
import { appConfig } from './engine/examples';
import { diagnoseEach, type Rule } from './engine/rule';

export const nameWhitespace: Rule = {
  id: 'name-whitespace',
  severity: 'error',
  summary: 'White space becomes part of a name.',
  why: 'Names are not trimmed. After `; `, after a line break or before `=`, .NET sets a switch whose name holds the white space, and nothing reads that.',
  example: appConfig('Switch.System.IO.UseLegacyPathHandling=false; Switch.System.IO.BlockLongPaths=false'),
  fix: '`--fix` removes the white space. To keep one switch on each line, put the `;` at the start of the line.',
  hasSafeFixes: true,
  meansIgnored: true,
  check: ({ context, written }) =>
    diagnoseEach(written, ({ setting, entry }) => {
      if (entry) return undefined;
      // Inside a name, a space may be meant, unless the name is known without it.
      const trimmed = withoutInvisibles(setting.name);
      const meant = /\s/.test(trimmed) && intendedEntry(context, setting) ? trimmed.replace(/\s+/g, '') : trimmed;
      if (meant === setting.name) return undefined;

      return {
        span: setting.nameSpan,
        message: describe(setting),
        about: [setting],
        ineffective: true,
        fixes: () => (meant === '' ? [] : renameTo(setting, meant, { title: 'Remove the white space', safe: true })),
      };
    }),
};

function describe({ name, syntax, span, holder }: Setting): string {
  const invisible = /[\p{Cf}\u0085]/u.exec(name)?.[0];
  const space = /[\r\n]/.test(name) ? 'line break' : name.includes('\t') ? 'tab' : 'space';
  const culprit = invisible ? `invisible character ${quote(invisible)}` : space;
  const followsSemicolon = syntax.origin === 'config' && span.start !== holder.start && /^\s/.test(name);
  const advice = followsSemicolon ? "Put the ';' directly before the name." : 'Remove it.';
  return `The ${culprit} becomes part of the name, so .NET ignores this switch. ${advice}`;
}
