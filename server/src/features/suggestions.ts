// What the editor shows beside a completion item.
import type { Switch } from '../catalog/entry';
import { variableNamed } from '../catalog/variables';
import { targetsOf } from '../effective/app';
import type { FileContext } from '../effective/context';
import type { Paragraph } from '../wording/prose';
import { describeSwitch } from './description';
import { describeVariable } from './variables/description';

export function describeSuggestion(context: FileContext, entry: Switch, label: string): Paragraph[] {
  const variable = variableNamed(context.catalog, label);
  if (variable) return describeVariable(variable);
  const effect = label === 'true' ? entry.whenTrue : label === 'false' ? entry.whenFalse : undefined;
  if (!effect) return describeSwitch(entry, targetsOf(context.apps()));
  return entry.risk && String(entry.risk.value) === label ? [[effect], [`Insecure: ${entry.risk.why}`]] : [[effect]];
}
