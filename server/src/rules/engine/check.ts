import type { RuleId } from '../../model/rule-id';
import { diagnoseVariables } from '../variables';
import { RULES } from '..';
import { groupBy } from '../../collections/grouping';
import type { FileContext } from '../../effective/context';
import type { RuleDiagnostic, FormatDiagnostic, Severity } from '../../model/diagnostic';
import type { Setting } from '../../model/setting';
import type { Subject } from './rule';
import { Suppressions } from './suppression';

export interface Diagnostic extends RuleDiagnostic, Pick<FormatDiagnostic, 'plainJson'> {
  readonly rule: RuleId;
  readonly severity: Severity;
}

/** Runs every rule over a file. Findings come in the order of the text. */
export function check(context: FileContext): Diagnostic[] {
  const { document, workspace } = context;
  const { severities } = workspace.configurationFor(document.path);
  const fromFormat = groupBy<FormatDiagnostic, RuleId>(document.diagnostics(), diagnostic => diagnostic.rule);
  const onVariables = groupBy(diagnoseVariables(context), (diagnostic): RuleId => diagnostic.rule);
  const suppressions = new Suppressions(document);
  const written: Subject[] = [];
  for (const setting of document.settings) {
    if (setting.value) written.push({ setting, value: setting.value, entry: context.entryOf(setting) });
  }
  let effective = written.filter(({ setting }) => setting.effective);

  const diagnostics: Diagnostic[] = [];
  // A rule that is turned off still runs, so that its findings do not come back under another rule's name.
  for (const rule of RULES) {
    const input = { context, written, effective, suppressions, fromFormat: fromFormat.get(rule.id) ?? [] };
    const reported = [...(rule.check?.(input) ?? []), ...(onVariables.get(rule.id) ?? [])];
    if (reported.length === 0) continue;
    effective = stillEffective(effective, reported);
    for (const diagnostic of reported) {
      const severity = severities.get(rule.id) ?? diagnostic.severity ?? rule.severity;
      if (!suppressions.silences(rule.id, diagnostic.span.start) && severity !== 'off')
        diagnostics.push({ ...diagnostic, rule: rule.id, severity });
    }
  }
  return diagnostics.sort((a, b) => a.span.start - b.span.start);
}

function stillEffective(effective: Subject[], reported: readonly RuleDiagnostic[]): Subject[] {
  // Findings may share one long list of settings.
  const lists = new Set(reported.filter(diagnostic => diagnostic.ineffective).map(diagnostic => diagnostic.about));
  if (lists.size === 0) return effective;
  const ineffective = new Set<Setting>();
  for (const list of lists) list?.forEach(setting => ineffective.add(setting));
  return effective.filter(({ setting }) => !ineffective.has(setting));
}
