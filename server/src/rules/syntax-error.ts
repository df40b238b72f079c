import { siteAssignments } from '../effective/config-source';
import type { FileContext } from '../effective/context';
import { withMoveToAppSettings } from '../fixes/app-settings';
import type { FileKind } from '../model/file-kind';
import { touches } from '../text/span';
import { runtimeconfig } from './engine/examples';
import type { Rule } from './engine/rule';

export const syntaxError: Rule = {
  id: 'syntax-error',
  severity: 'error',
  summary: '.NET cannot parse the file.',
  why: 'Each file is held to the parser that .NET uses for it. The host takes comments in a runtimeconfig.json, but a trailing comma or UTF-16 stops the app. The SDK is more lenient with a template. Any other file is reported only if it sets a switch. An `<appSettings>` with `configSource` may have nothing else, and a file may have only one.',
  example: runtimeconfig('"System.GC.Server": true,'),
  fix: 'Fix the syntax. Quick fixes remove a trailing comma and put `True` in lower case.',
  check: ({ context, fromFormat }) =>
    fromFormat.length > 0 && concernsSwitches(context)
      ? fromFormat.map(diagnostic => withMoveToAppSettings(context, diagnostic))
      : [],
};

/** These are ours to check whatever they hold. */
const OWN_FILES: readonly FileKind[] = ['runtimeconfig', 'template', 'configuration'];

/** The error itself may hide a setting from the parser. */
const SIGN_OF_SETTING =
  /<AppContextSwitchOverrides|AppContext\.SetSwitch|<RuntimeHostConfigurationOption|\\AppContext\]/gi;

/** Any other broken file is some other tool's business: a project template, say, or a test's input. */
function concernsSwitches({ workspace, document }: FileContext): boolean {
  const { kind, settings, text } = document;
  if (OWN_FILES.includes(kind) || settings.length > 0 || (document.variables?.settings.length ?? 0) > 0) return true;
  if (kind === 'web-config' && siteAssignments(workspace, document).length > 0) return true;
  const comments = document.comments();
  return [...text.matchAll(SIGN_OF_SETTING)].some(({ index }) => !comments.some(comment => touches(comment, index)));
}
