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
  why: 'The last one wins. The finding marks the one that loses.',
  example: appConfig('Switch.System.IO.BlockLongPaths=true;Switch.System.IO.BlockLongPaths=false'),
  fix: '`--fix` drops a duplicate that has the same value. Where the values differ, quick fixes drop either.',
  hasSafeFixes: true,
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
      group.length > 1 ? losersOf(context, group) : [],
    );
  },
};

function losersOf(context: FileContext, group: readonly Subject[]): RuleDiagnostic[] {
  const losers = group.slice(0, -1);
  const winner = group[losers.length];
  if (!winner) return [];
  const meaning = ({ setting, entry, value: { text = '' } }: Subject) =>
    setting.syntax.booleansOnly ? readBoolean('appcontext', text) : entry ? readValue(entry, text) : text;
  const agree = group.every(subject => subject.value.text !== undefined && meaning(subject) === meaning(winner));
  const about = losers.map(({ setting }) => setting);
  const fixes = lazy(() => [
    ...removeExactly(context, about, 'Remove the duplicate that loses', { safe: agree, preferred: true }),
    ...(agree || losers.length > 1 ? [] : removeExactly(context, [winner.setting], 'Remove the later one')),
  ]);
  const outcome =
    agree || winner.value.text === undefined
      ? 'and the last one wins'
      : `and the last value wins: ${quote(winner.value.text.trim())}`;
  return about.map(({ name, nameSpan }) => ({
    span: nameSpan,
    message: `${quote(name)} is set again later, ${outcome}.`,
    related: [{ location: { path: context.document.path, span: winner.setting.nameSpan }, message: 'This one wins.' }],
    about,
    ineffective: true,
    fixes,
  }));
}
