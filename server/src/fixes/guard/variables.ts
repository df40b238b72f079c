import { isInRange, isRisky } from '../../catalog/reading';
import { parseVariable } from '../../catalog/variable-reading';
import { FileContext } from '../../effective/context';
import { isFoundOn, judgingVersions, variableSubjects, type VariableSubject } from '../../effective/variable-subjects';
import type { SwitchDocument } from '../../model/document';
import type { VariableSetting } from '../../model/environment';
import type { Edit } from '../../text/edit';
import type { Consequence } from './consequence';
import type { Draft, Side } from './draft';
import { added, consequenceOf } from './harms';

/** The harmful values that an edit brings into effect through environment variables. */
export const newHarmsOfVariables = ({ before, after }: Draft): Consequence[] => added(harmsIn(before), harmsIn(after));

const harmsIn = ({ workspace, documents }: Side): Consequence[] =>
  documents.flatMap(document => variableSubjects(new FileContext(workspace, document)).flatMap(harmsOfValue));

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

/** The name under which an app knows what the variable sets. */
export const switchOf = ({ match }: VariableSetting): string => match.variable.entry.name;

/** What the variables set that the edits write to, and those that the file's reader drops until it is corrected. */
export function variablesAimedAt({ variables, text }: SwitchDocument, edits: readonly Edit[]): string[] {
  if (!variables) return [];
  const isEdited = new Uint8Array(text.length + 1);
  for (const { span } of edits) isEdited.fill(1, span.start, span.end + 1);
  const edited = variables.settings.filter(({ nameSpan, value }) =>
    [nameSpan, value.span].some(({ start, end }) => isEdited.subarray(start, end + 1).includes(1)),
  );
  const dropped = variables
    .environments()
    .filter(({ isDropped }) => isDropped)
    .flatMap(({ settings }) => settings);
  return [...edited, ...dropped].map(switchOf);
}
