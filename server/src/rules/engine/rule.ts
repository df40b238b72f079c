import type { Switch } from '../../catalog/entry';
import type { FileContext } from '../../effective/context';
import type { RuleDiagnostic, FormatDiagnostic, Severity } from '../../model/diagnostic';
import type { RuleId } from '../../model/rule-id';
import type { Setting, Value } from '../../model/setting';
import type { Suppressions } from './suppression';

/** A complete setting, and the catalog's entry for its name exactly as written. */
export interface Subject {
  readonly setting: Setting;
  readonly value: Value;
  readonly entry: Switch | undefined;
}

export interface RuleInput {
  readonly context: FileContext;
  /** Every setting that has a name and a value. */
  readonly written: readonly Subject[];
  /** Those that neither the format nor an earlier rule has found ineffective. */
  readonly effective: readonly Subject[];
  /** What the format found for this rule. */
  readonly fromFormat: readonly FormatDiagnostic[];
  readonly suppressions: Suppressions;
}

export interface RuleDocumentation {
  readonly summary: string;
  /** What .NET does, and so why it matters. */
  readonly why: string;
  /** A test checks that the example has this finding. */
  readonly example?: { readonly files: Readonly<Record<string, string>> };
  readonly fix: string;
}

export interface Rule extends RuleDocumentation {
  readonly id: RuleId;
  readonly severity: Severity;
  /** When single findings get another severity. */
  readonly severityNote?: string;
  /** Whether `--fix` can fix any of its findings. The other rules' fixes are made only when someone asks to see them. */
  readonly hasSafeFixes?: boolean;
  /** Its fixes are guesses, which a report leaves out. */
  readonly hasOnlyGuesses?: boolean;
  /** Silencing it would hide that the file is not read at all, or is pointless, so no quick fix offers to. */
  readonly isNotToSilence?: boolean;
  /** .NET does nothing with a setting that it finds ineffective. After other rules it may: "200MB" is 200 bytes. */
  readonly meansIgnored?: boolean;
  /** An ineffective setting is to be corrected, so the editor does not fade it as something to delete. */
  readonly isNeverFaded?: boolean;
  /** In a JSON file, any JSON editor reports the same. */
  readonly isPlainJson?: boolean;
  /** For settings in files and code. Findings on environment variables come from rules/variables. */
  check?(input: RuleInput): readonly RuleDiagnostic[];
}

/** The check of a rule whose findings only the formats can make. */
export const reportFromFormat = ({ fromFormat }: RuleInput): readonly RuleDiagnostic[] => fromFormat;

/** Collects what a check finds for each item. */
export function diagnoseEach<Item>(
  items: readonly Item[],
  find: (item: Item) => RuleDiagnostic | undefined,
): RuleDiagnostic[] {
  const diagnostics: RuleDiagnostic[] = [];
  for (const item of items) {
    const diagnostic = find(item);
    if (diagnostic) diagnostics.push(diagnostic);
  }
  return diagnostics;
}
