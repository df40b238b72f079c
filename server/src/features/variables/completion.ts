import { RANKS } from '../../catalog/ranking';
import { readValue } from '../../catalog/reading';
import { describeReading, writeVariable } from '../../catalog/variable-reading';
import { builtInVariables, COMPLUS, isReadOn, namesOf, variablesOf } from '../../catalog/variables';
import type { FileContext } from '../../effective/context';
import { environmentsOf } from '../../effective/environments';
import { versionsOf } from '../../effective/variable-subjects';
import { writeVariableValue } from '../../fixes/variables';
import type { VariableNameContext, VariableSetting } from '../../model/environment';
import { slice, span, touches } from '../../text/span';
import type { Completions, Suggestion } from '../completion';
import { valueChoices } from '../value-choices';

export function completeVariable(context: FileContext, offset: number): Completions | undefined {
  const { variables, text } = context.document;
  const name = variables?.nameContextAt(offset);
  if (name) return { kind: 'name', span: name.span, suggestions: names(context, name), continues: name.after !== '' };

  const setting = variables?.settings.find(({ value }) => touches(value.span, offset));
  if (!setting || setting.nameSpan.end === offset || /\s/.test(slice(text, setting.value.span))) return undefined;
  return { kind: 'value', span: setting.value.span, suggestions: values(setting), continues: false };
}

function names(context: FileContext, { span: typed, after }: VariableNameContext): Suggestion[] {
  const { workspace, document, catalog } = context;
  const wantsComPlus =
    slice(document.text, span(typed.start, typed.start + COMPLUS.length)).toLowerCase() === COMPLUS.toLowerCase();
  const known = environmentsOf(workspace, document)
    .filter(({ declared }) => declared.program)
    .flatMap(versionsOf);
  const versions = known.every(version => version !== undefined) ? known : [];
  const own = catalog.entries
    .filter(({ source }) => source === 'configuration')
    .flatMap(entry => variablesOf(catalog, entry));
  return [...new Set([...own, ...builtInVariables()])].flatMap(variable => {
    const label = namesOf(variable)[wantsComPlus ? 1 : 0];
    if (!label || variable.entry.status || !/^(DOTNET|COMPlus)_/.test(label)) return [];
    const isRead = versions.length > 0 ? versions.some(each => isReadOn(variable, label, each)) : !variable.until;
    const rank = !isRead ? RANKS.ineffective : variable.entry.common ? RANKS.common : RANKS.plain;
    return [{ label, text: label + after, rank, entry: variable.entry }];
  });
}

/** None is called the default, since what a variable replaces depends on the app. */
function values(setting: VariableSetting): Suggestion[] {
  const { variable } = setting.match;
  const { entry, reader } = variable;
  if (reader === 'unknown' || entry.type === 'string') return [];
  return valueChoices(entry).map(({ value: choice, effect, isInsecure }, rank) => {
    const value = typeof choice === 'string' ? (readValue(entry, choice) ?? choice) : choice;
    const [written, described] = [writeVariable(variable, value), describeReading(entry, value)];
    const label = written === described ? written : `${written} (${described})`;
    return {
      label,
      note: isInsecure ? 'insecure' : '',
      detail: effect,
      text: writeVariableValue(setting, value),
      rank,
    };
  });
}
