import { defaultOf } from '../catalog/facts';
import { readValue } from '../catalog/reading';
import { targetsOf } from '../effective/app';
import type { FileContext } from '../effective/context';
import type { Setting } from '../model/setting';
import type { Diagnostic } from '../rules/engine/check';
import { series } from '../wording/phrases';
import { sizeOf } from './hover';

export interface InlayHint {
  readonly offset: number;
  readonly label: string;
}

/** At most one hint for a setting, and only where the text does not show the fact. */
export function inlayHints(context: FileContext, diagnostics: readonly Diagnostic[]): InlayHint[] {
  if (context.document.kind === 'source') return [];
  const rules = new Map(
    diagnostics.flatMap(({ rule, about = [], ineffective }) =>
      ineffective ? about.map(setting => [setting, rule] as const) : [],
    ),
  );
  return context.document.settings.flatMap(setting => {
    const rule = rules.get(setting);
    if (!setting.value || !setting.effective || (rule && rule !== 'overridden-setting')) return [];
    const label = rule
      ? 'overridden'
      : (sizeOf(context.entryOf(setting), setting) ?? restatedDefault(context, setting));
    return label ? [{ offset: setting.value.span.end, label }] : [];
  });
}

function restatedDefault(context: FileContext, setting: Setting): string | undefined {
  const entry = context.entryOf(setting);
  const text = setting.value?.text;
  if (!entry?.defaultByTarget || text === undefined) return undefined;
  const targets = targetsOf(context.appsReading(setting));
  const agreeing = targets.filter(target => String(defaultOf(entry, target)) === String(readValue(entry, text)));
  return agreeing.length > 0 ? `default for ${series(agreeing.map(target => target.moniker))}` : undefined;
}
