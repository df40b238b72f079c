import { isInRange, isRisky } from '../../catalog/reading';
import { parseVariable } from '../../catalog/variable-reading';
import { conflictIn } from '../../effective/conflicts';
import { FileContext } from '../../effective/context';
import { environmentsOf } from '../../effective/environments';
import { appsIn } from '../../effective/overlay';
import { mayFailWithPackage } from '../../effective/package-conflicts';
import { isFoundOn, judgingVersions, variableSubjects, type VariableSubject } from '../../effective/variable-subjects';
import type { SwitchDocument } from '../../model/document';
import type { Workspace } from '../../workspace/workspace';
import type { Consequence } from './consequence';
import type { Draft, Side } from './draft';
import { added, consequenceOf } from './harms';

/** The harmful values that an edit brings into effect through environment variables. */
export const newHarmsOfVariables = ({ before, after }: Draft): Consequence[] => added(harmsIn(before), harmsIn(after));

const harmsIn = ({ workspace, documents }: Side): Consequence[] =>
  documents.flatMap(document => [
    ...variableSubjects(new FileContext(workspace, document)).flatMap(harmsOfValue),
    ...failingConflicts(workspace, document),
  ]);

function harmsOfValue(subject: VariableSubject): Consequence[] {
  const { setting, variable, system, environments } = subject;
  const { entry } = variable;
  const { text } = setting.value;
  if (isFoundOn(system, setting) !== true || environments.every(({ declared }) => declared.isDropped)) return [];
  // An expression may well stand for the insecure value.
  if (text === undefined) return entry.risk ? [consequenceOf('insecure', entry)] : [];
  const values = judgingVersions(subject).map(version => parseVariable(variable, text, version));
  const { range } = entry;
  const isFatal = range?.otherwise === 'fatal' || range?.otherwise === 'throws';
  if (isFatal && values.some(value => typeof value === 'bigint' && !isInRange(range, value)))
    return [consequenceOf('fatal', entry)];
  return values.some(value => isRisky(entry, value)) ? [consequenceOf('insecure', entry)] : [];
}

/** Without a project, a switch that no variable sets counts as unset: doubt is reason enough to hold a fix back. */
function failingConflicts(workspace: Workspace, document: SwitchDocument): Consequence[] {
  const apps = environmentsOf(workspace, document).flatMap(each => appsIn(workspace, each, { assumeDefaults: true }));
  return apps.flatMap(app =>
    app.names.flatMap(name => {
      if (mayFailWithPackage(app, name)) return [consequenceOf('fatal', app.entryOf(name))];
      const found = conflictIn(app, name);
      return found?.conflict.outcome === 'fails' ? [consequenceOf('fatal', app.entryOf(name), found.others)] : [];
    }),
  );
}
