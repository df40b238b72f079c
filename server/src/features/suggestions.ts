// What the editor shows beside a completion item and in Add Switch's picker.
import type { Switch } from '../catalog/entry';
import { isRisky } from '../catalog/reading';
import { summaryOf } from '../catalog/search';
import { targetsOf } from '../effective/app';
import type { FileContext } from '../effective/context';
import type { Paragraph } from '../wording/prose';
import { describeSwitch } from './description';

export function describeSuggestion(context: FileContext, entry: Switch, label: string): Paragraph[] {
  const effect = label === 'true' ? entry.whenTrue : label === 'false' ? entry.whenFalse : undefined;
  if (!effect) return describeSwitch(entry, targetsOf(context.apps()));
  return entry.risk && String(entry.risk.value) === label ? [[effect], [`Insecure: ${entry.risk.why}`]] : [[effect]];
}

export interface SwitchChoice {
  readonly name: string;
  readonly component: string;
  readonly summary: string;
  readonly unit?: string | undefined;
  /** Empty where the value has to be typed. */
  readonly values: readonly { readonly text: string; readonly effect: string; readonly isInsecure: boolean }[];
}

export function toChoice(entry: Switch): SwitchChoice {
  const { name, component, unit, whenTrue = '', whenFalse = '' } = entry;
  const values = (entry.type === 'boolean' ? [true, false] : []).map(value => ({
    text: String(value),
    effect: value ? whenTrue : whenFalse,
    isInsecure: isRisky(entry, value),
  }));
  return { name, component, unit, summary: summaryOf(entry), values };
}
