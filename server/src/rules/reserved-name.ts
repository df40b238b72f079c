import { isLate } from '../effective/precedence';
import { removal } from '../fixes/settings';
import { quote } from '../wording/phrases';
import { runtimeconfig } from './engine/examples';
import { diagnoseEach, type Rule } from './engine/rule';

export const reservedName: Rule = {
  id: 'reserved-name',
  severity: 'error',
  summary: 'Setting this name in a file breaks the app.',
  why: 'The host computes some properties itself, and stops when a file sets one of them too. A few others must hold an object, which no file can supply.',
  example: runtimeconfig('"TRUSTED_PLATFORM_ASSEMBLIES": "lib"'),
  fix: 'A quick fix removes the setting.',
  check: ({ context, effective }) =>
    diagnoseEach(effective, ({ setting, entry }) => {
      if (entry?.status !== 'reserved' || isLate(setting.syntax)) return undefined;
      const message =
        entry.reader === 'host'
          ? `The app will not start: the .NET host sets ${quote(entry.name)} itself. Remove this setting.`
          : `The app fails when it uses ${quote(entry.name)}, which can be set only from code. Remove this setting.`;
      return {
        span: setting.nameSpan,
        message,
        about: [setting],
        ineffective: true,
        fixes: () => removal(context, [setting]),
      };
    }),
};
