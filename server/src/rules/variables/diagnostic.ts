import type { RuleDiagnostic } from '../../model/diagnostic';

/** A finding on an environment variable. It goes by the id of the rule that covers the same mistake in a file. */
export interface VariableDiagnostic extends RuleDiagnostic {
  readonly rule:
    | 'misspelled-name'
    | 'unsupported-version'
    | 'invalid-boolean'
    | 'invalid-value'
    | 'ambiguous-number'
    | 'duplicate-name'
    | 'overridden-setting'
    | 'conflicting-settings'
    | 'insecure-setting';
}
