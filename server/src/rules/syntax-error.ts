import { withMoveToAppSettings } from '../fixes/app-settings';
import { runtimeconfig } from './engine/examples';
import type { Rule } from './engine/rule';

export const syntaxError: Rule = {
  id: 'syntax-error',
  severity: 'error',
  summary: '.NET cannot parse the file.',
  why: 'Each file is held to the parser that .NET uses for it. The host takes comments in a runtimeconfig.json, but a trailing comma or UTF-16 stops the app. The SDK is more lenient with a template. An `<appSettings>` with `configSource` may have nothing else, and a file may have only one.',
  example: runtimeconfig('"System.GC.Server": true,'),
  fix: 'Fix the syntax. Quick fixes remove a trailing comma and put `True` in lower case.',
  check: ({ context, fromFormat }) => fromFormat.map(diagnostic => withMoveToAppSettings(context, diagnostic)),
};
