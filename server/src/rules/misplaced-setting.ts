import { isLate } from '../effective/precedence';
import { configsAbove, siteAbove } from '../workspace/config-files';
import type { FileContext } from '../effective/context';
import { moveToAppSettings, withMoveToAppSettings } from '../fixes/app-settings';
import { APP_SETTINGS, NOT_ASP_NET } from '../formats/dotnet-config/syntax';
import { ITEM_TYPE } from '../formats/msbuild/syntax';
import type { RuleDiagnostic } from '../model/diagnostic';
import { readsAtStartUp } from '../runtime/readers';
import { quote } from '../wording/phrases';
import { template } from './engine/examples';
import { diagnoseEach, type Rule, type Subject } from './engine/rule';

export const misplacedSetting: Rule = {
  id: 'misplaced-setting',
  severity: 'error',
  summary: 'A setting is in a place where .NET does not look for it.',
  why: 'Each reader looks in one place: the element directly in `<runtime>`, prefixed keys in the web.config at the root of a site and outside any `<location>` with a path, `configProperties` at the top of a template, one key of the registry. The garbage collector has read its settings before any code runs. An MSBuild property sets no environment variable.',
  example: {
    files: { 'runtimeconfig.template.json': `{\n  "runtimeOptions": ${template('"System.GC.Server": true')}\n}` },
  },
  fix: '`--fix` unwraps a template and moves `configProperties`. Quick fixes move the rest, and turn the element in web.config into keys.',
  hasSafeFixes: true,
  meansIgnored: true,
  check: ({ context, fromFormat, effective }) => [
    ...outsideSiteRoot(context, effective),
    ...(isReadOnlyByDesktopApps(context)
      ? keysOfDesktopApp(context)
      : fromFormat.map(diagnostic => withMoveToAppSettings(context, diagnostic))),
    ...diagnoseEach(effective, subject => {
      const message = whyIgnored(subject);
      return message
        ? { span: subject.setting.nameSpan, message, about: [subject.setting], ineffective: true }
        : undefined;
    }),
  ],
};

function outsideSiteRoot(context: FileContext, effective: readonly Subject[]): RuleDiagnostic[] {
  if (effective.length === 0 || !siteAbove(context.workspace, context.document)) return [];
  return diagnoseEach(effective, ({ setting }) =>
    setting.syntax === APP_SETTINGS
      ? {
          span: setting.nameSpan,
          message:
            "Ignored: ASP.NET reads switches only from the web.config in the site's root folder. Move this key there.",
          about: [setting],
          ineffective: true,
          fixes: () => moveToAppSettings(context, context.withDuplicates([setting])),
        }
      : undefined,
  );
}

function isReadOnlyByDesktopApps({ workspace, document }: FileContext): boolean {
  if (document.kind !== 'config-section' || document.settings.length === 0) return false;
  const configs = configsAbove(workspace, document);
  return configs.length > 0 && configs.every(({ kind }) => kind === 'app-config');
}

const keysOfDesktopApp = ({ document }: FileContext): RuleDiagnostic[] =>
  document.settings.map(setting => ({
    span: setting.nameSpan,
    message: NOT_ASP_NET,
    about: [setting],
    ineffective: true,
  }));

function whyIgnored({ setting, entry }: Subject): string | undefined {
  if (!isLate(setting.syntax)) {
    return entry?.status === 'code-only'
      ? `Ignored: ${quote(entry.name)} can't be set in a file. Call AppContext.SetData instead. ${entry.note ?? ''}`.trimEnd()
      : undefined;
  }
  // Reserved names are the host's to set at start-up, but code may replace them later.
  if (!entry || !readsAtStartUp(entry.reader) || entry.status === 'reserved') return undefined;
  const element = entry.msbuild ?? ITEM_TYPE;
  return `Ignored: .NET reads ${quote(entry.name)} before any code runs. Use <${element}> in the project instead.`;
}
