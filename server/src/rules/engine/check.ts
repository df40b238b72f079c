import { RULES } from '..';
import { isRisky } from '../../catalog/reading';
import { cached } from '../../collections/caching';
import { groupBy } from '../../collections/grouping';
import type { FileContext } from '../../effective/context';
import { intendedEntry } from '../../effective/intended-entry';
import type { Finding, Flaw, Severity } from '../../model/diagnostic';
import type { Fix } from '../../model/fix';
import type { Setting } from '../../model/setting';
import { intendedBoolean, intendedInteger } from '../../runtime/intent';
import type { Subject } from './rule';
import { Suppressions } from './suppression';

export interface Diagnostic extends Finding, Pick<Flaw, 'plainJson'> {
  readonly rule: string;
  readonly severity: Severity;
}

/** Runs every rule over a file. Findings come in the order of the text. */
export function check(context: FileContext): Diagnostic[] {
  const { document, workspace } = context;
  const { severities } = workspace.configurationFor(document.path);
  const flaws = groupBy<Flaw, string>(document.flaws(), flaw => flaw.rule);
  const suppressions = new Suppressions(document);
  const written: Subject[] = [];
  for (const setting of document.settings) {
    if (setting.value) written.push({ setting, value: setting.value, entry: context.entryOf(setting) });
  }
  let active = written.filter(({ setting }) => setting.live);

  const diagnostics: Diagnostic[] = [];
  // A rule that is turned off still runs, so that its findings do not come back under another rule's name.
  for (const rule of RULES) {
    const findings = rule.check({ context, written, active, suppressions, flaws: flaws.get(rule.id) ?? [] });
    if (findings.length === 0) continue;
    active = stillActive(active, findings);
    for (const finding of findings) {
      const severity = severities.get(rule.id) ?? finding.severity ?? rule.severity;
      if (!suppressions.silences(rule.id, finding.span.start) && severity !== 'off')
        diagnostics.push(Object.assign({}, finding, { rule: rule.id, severity }));
    }
  }
  return diagnostics.sort((a, b) => a.span.start - b.span.start);
}

function stillActive(active: Subject[], findings: readonly Finding[]): Subject[] {
  // Findings may share one long list of settings.
  const lists = new Set(findings.filter(finding => finding.dead).map(finding => finding.about));
  if (lists.size === 0) return active;
  const dead = new Set<Setting>();
  for (const list of lists) list?.forEach(setting => dead.add(setting));
  return active.filter(({ setting }) => !dead.has(setting));
}

const dangers = new WeakMap<readonly Setting[], boolean>();

/** A finding's fixes. None is certain if it could put an insecure or fatal value into effect. */
export function fixesOf(context: FileContext, { fixes, about = [] }: Diagnostic): readonly Fix[] {
  const offered = fixes?.() ?? [];
  if (!offered.some(fix => fix.certain)) return offered;
  const isDangerous = cached(dangers, about, () => about.some(setting => isDangerousInEffect(context, setting)));
  return offered.map(fix =>
    fix.certain && isDangerous ? { ...fix, certain: false } : fix.certain ? { ...fix, preferred: true } : fix,
  );
}

const FIXABLE = new Set(RULES.filter(rule => rule.hasCertainFixes).map(rule => rule.id));

/** The fix that `--fix` and fix-all apply. */
export function certainFixOf(context: FileContext, diagnostic: Diagnostic): Fix | undefined {
  return FIXABLE.has(diagnostic.rule) ? fixesOf(context, diagnostic).find(fix => fix.certain) : undefined;
}

function isDangerousInEffect(context: FileContext, setting: Setting): boolean {
  const entry = intendedEntry(context, setting);
  const text = setting.value?.text;
  if (entry?.status === 'reserved') return true;
  if (!entry?.risk) return false;
  return (
    text === undefined ||
    isRisky(entry, entry.type === 'boolean' ? intendedBoolean(text) : (intendedInteger(text) ?? text))
  );
}
