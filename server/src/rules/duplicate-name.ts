import { readValue } from '../catalog/reading';
import { lazy } from '../collections/caching';
import { groupBy } from '../collections/grouping';
import type { FileContext } from '../effective/context';
import { removeExactly } from '../fixes/settings';
import type { RuleDiagnostic } from '../model/diagnostic';
import { readBoolean } from '../runtime/readers';
import { quote } from '../wording/phrases';
import { appConfig } from './engine/examples';
import type { Rule, Subject } from './engine/rule';

export const duplicateName: Rule = {
  id: 'duplicate-name',
  severity: 'warning',
  summary: 'A switch is set twice in one place.',
  why: 'The last one wins. The finding marks the one that is overridden.',
  example: appConfig('Switch.System.IO.BlockLongPaths=true;Switch.System.IO.BlockLongPaths=false'),
  fix: '`--fix` removes a duplicate that has the same value. Where the values differ, quick fixes remove either.',
  hasSafeFixes: true,
  isPlainJson: true,
  check({ context, effective }) {
    const nameOf = ({ setting: { name, syntax } }: Subject) => (syntax.namesIgnoreCase ? name.toLowerCase() : name);
    if (new Set(effective.map(nameOf)).size === effective.length) return [];
    const keyOf = (subject: Subject) => `${nameOf(subject)}\n${String(subject.setting.scope)}`;
    // An MSBuild expression may build on the earlier value.
    const comparable = effective.filter(
      ({ setting, value }) =>
        setting.scope !== undefined && (value.text !== undefined || setting.syntax.origin !== 'msbuild'),
    );
    return [...groupBy(comparable, keyOf).values()].flatMap(group =>
      group.length > 1 ? diagnoseDuplicates(context, group) : [],
    );
  },
};

function diagnoseDuplicates(context: FileContext, group: readonly Subject[]): RuleDiagnostic[] {
  const overridden = group.slice(0, -1);
  const winner = group[overridden.length];
  if (!winner) return [];
  const meaning = ({ setting, entry, value: { text = '' } }: Subject) =>
    setting.syntax.booleansOnly ? readBoolean('appcontext', text) : entry ? readValue(entry, text) : text;
  const agree = group.every(subject => subject.value.text !== undefined && meaning(subject) === meaning(winner));
  const about = overridden.map(({ setting }) => setting);
  const fixes = lazy(() => [
    ...removeExactly(context, about, 'Remove the earlier duplicate', {
      safe: agree,
      preferred: true,
      keepsValues: true,
    }),
    ...(agree || overridden.length > 1 ? [] : removeExactly(context, [winner.setting], 'Remove the later duplicate')),
  ]);
  const laterValue = agree || winner.value.text === undefined ? '' : `, to ${quote(winner.value.text.trim())}`;
  return about.map(({ name, nameSpan }) => ({
    span: nameSpan,
    message: `Ignored: ${quote(name)} is set again later${laterValue}. Remove the duplicate.`,
    related: [{ location: { path: context.document.path, span: winner.setting.nameSpan }, message: 'Set again here.' }],
    about,
    ineffective: true,
    fixes,
  }));
}
