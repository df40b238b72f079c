import { readsAtStartUp } from '../runtime/readers';
import { quote } from '../wording/phrases';
import { template } from './engine/examples';
import { diagnoseEach, type Rule, type Subject } from './engine/rule';

export const misplacedSetting: Rule = {
  id: 'misplaced-setting',
  severity: 'error',
  summary: 'A setting stands where its reader does not look.',
  why: 'Each reader looks in one place: the element directly in `<runtime>`, prefixed keys in web.config, `configProperties` at the top of a template, one key of the registry. The garbage collector has read its settings before any code runs.',
  example: {
    files: { 'runtimeconfig.template.json': `{\n  "runtimeOptions": ${template('"System.GC.Server": true')}\n}` },
  },
  fix: '`--fix` unwraps a template and moves `configProperties`. Quick fixes move the rest, and turn the element in web.config into keys.',
  hasSafeFixes: true,
  check: ({ fromFormat, effective }) => [
    ...fromFormat,
    ...diagnoseEach(effective, subject => {
      const message = whyOutOfReach(subject);
      return message
        ? { span: subject.setting.nameSpan, message, about: [subject.setting], ineffective: true }
        : undefined;
    }),
  ],
};

function whyOutOfReach({ setting, entry }: Subject): string | undefined {
  if (setting.syntax.origin !== 'code') {
    return entry?.status === 'code-only'
      ? `${quote(entry.name)} is ignored in a file. It works only from code, with AppContext.SetData. ${entry.note ?? ''}`.trimEnd()
      : undefined;
  }
  // Reserved names are the host's to set at start-up, but code may replace them later.
  if (!entry || !readsAtStartUp(entry.reader) || entry.status === 'reserved') return undefined;
  const remedy = entry.msbuild
    ? `<${entry.msbuild}> in the project file`
    : 'a RuntimeHostConfigurationOption item in the project file';
  return `The runtime reads ${quote(entry.name)} before any code runs, so this call changes nothing. Use ${remedy}.`;
}
