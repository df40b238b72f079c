import type { FileContext } from '../../effective/context';
import { variableSubjects } from '../../effective/variable-subjects';
import type { VariableDiagnostic } from './diagnostic';
import { diagnoseCase, diagnoseName, diagnoseVersion } from './names';
import { diagnoseRisk, Rivals } from './rivals';
import { diagnoseValue } from './values';

/** At most one finding for each variable: the first reason why it does not do what it says. */
export function diagnoseVariables(context: FileContext): VariableDiagnostic[] {
  const subjects = variableSubjects(context);
  if (subjects.length === 0) return [];
  const rivals = new Rivals(context);
  return subjects.flatMap(subject => {
    const ofValue = diagnoseValue(subject, context.document.text);
    const isAmbiguous = ofValue?.rule === 'ambiguous-number';
    const diagnostic =
      (subject.setting.value.refusal ? ofValue : undefined) ??
      diagnoseName(context, subject) ??
      diagnoseVersion(context, subject) ??
      rivals.duplicate(subject) ??
      (isAmbiguous ? undefined : ofValue) ??
      rivals.overridden(subject) ??
      rivals.conflict(subject) ??
      ofValue ??
      diagnoseRisk(subject) ??
      diagnoseCase(context, subject);
    return diagnostic ?? [];
  });
}
