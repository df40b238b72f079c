import { ITEM_TYPE } from '../formats/msbuild/syntax';
import { readsAtStartUp } from '../runtime/readers';
import { quote } from '../wording/phrases';
import { template } from './engine/examples';
import { diagnoseEach, type Rule, type Subject } from './engine/rule';

export const misplacedSetting: Rule = {
  id: 'misplaced-setting',
  severity: 'error',
  summary: 'A setting is in a place where .NET does not look for it.',
  why: 'Each reader looks in one place: the element directly in `<runtime>`, prefixed keys in web.config, `configProperties` at the top of a template, one key of the registry. The garbage collector has read its settings before any code runs. An MSBuild property sets no environment variable.',
  example: {
    files: { 'runtimeconfig.template.json': `{\n  "runtimeOptions": ${template('"System.GC.Server": true')}\n}` },
  },
  fix: '`--fix` unwraps a template and moves `configProperties`. Quick fixes move the rest, and turn the element in web.config into keys.',
  hasSafeFixes: true,
  check: ({ fromFormat, effective }) => [
    ...fromFormat,
    ...diagnoseEach(effective, subject => {
      const message = whyIgnored(subject);
      return message
        ? { span: subject.setting.nameSpan, message, about: [subject.setting], ineffective: true }
        : undefined;
    }),
  ],
};

function whyIgnored({ setting, entry }: Subject): string | undefined {
  if (setting.syntax.origin !== 'code') {
    return entry?.status === 'code-only'
      ? `Ignored: ${quote(entry.name)} can't be set in a file. Call AppContext.SetData instead. ${entry.note ?? ''}`.trimEnd()
      : undefined;
  }
  // Reserved names are the host's to set at start-up, but code may replace them later.
  if (!entry || !readsAtStartUp(entry.reader) || entry.status === 'reserved') return undefined;
  const element = entry.msbuild ?? ITEM_TYPE;
  return `Ignored: .NET reads ${quote(entry.name)} before any code runs. Use <${element}> in the project instead.`;
}
