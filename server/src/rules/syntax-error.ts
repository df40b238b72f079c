import { siteAssignments } from '../effective/config-source';
import type { FileContext } from '../effective/context';
import { fileNameOf } from '../files/paths';
import { withMoveToAppSettings } from '../fixes/app-settings';
import type { FileKind } from '../model/file-kind';
import { touches } from '../text/span';
import { APP_SETTINGS } from '../formats/dotnet-config/syntax';
import type { FormatDiagnostic, RuleDiagnostic } from '../model/diagnostic';
import { quote } from '../wording/phrases';
import { appSettingsFilesOf, transformedBy } from '../workspace/config-files';
import type { SwitchDocument } from '../model/document';
import type { Workspace } from '../workspace/workspace';
import { runtimeconfig } from './engine/examples';
import type { Rule } from './engine/rule';

export const syntaxError: Rule = {
  id: 'syntax-error',
  severity: 'error',
  summary: '.NET cannot parse the file.',
  why: 'Each file is held to the parser that .NET uses for it. The host takes comments in a runtimeconfig.json, but a trailing comma or UTF-16 stops the app. The SDK is more lenient with a template. Any other file is reported only if it sets a switch. An `<appSettings>` with `configSource` may have nothing else, and a file may have only one.',
  example: runtimeconfig('"System.GC.Server": true,'),
  fix: 'Fix the syntax. Quick fixes remove a trailing comma and put `True` in lower case.',
  isNotToSilence: true,
  check: ({ context, fromFormat }) => [
    ...errorsOfFile(context, fromFormat).map(diagnostic => withMoveToAppSettings(context, diagnostic)),
    ...rejectedSectionFile(context),
    ...insertedBesideConfigSource(context),
  ],
};

function errorsOfFile({ workspace, document }: FileContext, fromFormat: readonly FormatDiagnostic[]) {
  const mayHaveAny = fromFormat.length > 0 || document.xmlErrors !== undefined;
  return mayHaveAny && concernsSwitches(workspace, document) ? [...(document.xmlErrors?.() ?? []), ...fromFormat] : [];
}

/** These are ours to check whatever they hold. */
const OWN_FILES: readonly FileKind[] = ['runtimeconfig', 'template', 'configuration'];

/** The error itself may hide a setting from the parser. */
const SIGN_OF_SETTING =
  /<AppContextSwitchOverrides|AppContext\.SetSwitch|<RuntimeHostConfigurationOption|\\AppContext\]/gi;

/** Any other broken file is some other tool's business: a project template, say, or a test's input. */
function concernsSwitches(workspace: Workspace, document: SwitchDocument): boolean {
  const { kind, settings, text } = document;
  if (OWN_FILES.includes(kind) || settings.length > 0 || (document.variables?.settings.length ?? 0) > 0) return true;
  if (kind === 'web-config' && siteAssignments(workspace, document).length > 0) return true;
  const signs = [...text.matchAll(SIGN_OF_SETTING)];
  const comments = signs.length > 0 ? document.comments() : [];
  return signs.some(({ index }) => !comments.some(comment => touches(comment, index)));
}

function rejectedSectionFile({ workspace, document }: FileContext): RuleDiagnostic[] {
  const { appSettings, fragment } = document;
  const rejected = appSettings && !fragment ? appSettingsFilesOf(workspace, document).rejected : undefined;
  if (!appSettings || !rejected || ![document, rejected].some(file => concernsSwitches(workspace, file))) return [];
  const message = `.NET rejects ${quote(fileNameOf(rejected.path))}. Its root must be <appSettings>, and may name no further file.`;
  return [{ span: appSettings.span, message, about: [] }];
}

function insertedBesideConfigSource({ workspace, document }: FileContext): RuleDiagnostic[] {
  const inserted = document.settings.filter(setting => setting.inserted && setting.syntax === APP_SETTINGS);
  const base = inserted.length > 0 ? transformedBy(workspace, document) : undefined;
  const source = base?.appSettings?.configSource;
  if (source === undefined) return [];
  return inserted.map(setting => ({
    span: setting.holder,
    message: `This puts a key beside configSource, so .NET rejects the transformed file. Set it in ${quote(source)}.`,
    about: [setting],
    ineffective: true,
  }));
}
