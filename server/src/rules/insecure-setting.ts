import { isRisky, readValue } from '../catalog/reading';
import type { FileContext } from '../effective/context';
import { removal, setTo } from '../fixes/settings';
import { isSdkOutput } from '../msbuild/sdk-output';
import { enclosing } from '../text/span';
import { quote } from '../wording/phrases';
import { appConfig } from './engine/examples';
import { diagnoseEach, type Rule } from './engine/rule';

export const insecureSetting: Rule = {
  id: 'insecure-setting',
  severity: 'warning',
  severityNote: 'info in a test project',
  summary: 'The value weakens security.',
  why: 'Many switches exist to undo a security fix for an app that the fix broke, and they tend to outlive the reason. Tests set them on purpose.',
  example: appConfig('Switch.System.Net.DontEnableSchUseStrongCrypto=true'),
  fix: 'Use the safe value. If the app needs this one, say why in an ignore comment.',
  check: ({ context, effective }) =>
    diagnoseEach(effective, subject => {
      const { setting, entry, value } = subject;
      if (!entry?.risk || value.text === undefined || !isRisky(entry, readValue(entry, value.text))) return undefined;
      if (isSdkOutput(context.document, context.catalog, entry.name, value.text)) return undefined;
      const { value: risky, why } = entry.risk;
      return {
        span: enclosing(setting.nameSpan, value.span),
        severity: isOnlyInTests(context) ? 'info' : 'warning',
        message: `Setting ${quote(entry.name)} to ${risky} weakens security. ${why}`,
        about: [setting],
        fixes: () => (typeof risky === 'boolean' ? [setTo(subject, !risky)] : removal(context, [setting])),
      };
    }),
};

const isOnlyInTests = ({ builds }: FileContext): boolean => !builds.isEmpty && builds.every(build => build.isTest);
