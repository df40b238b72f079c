import type { Reading } from '../catalog/reading';
import { writeVariable } from '../catalog/variable-reading';
import type { VariableSetting } from '../model/environment';
import type { Fix } from '../model/fix';
import { replace } from '../text/edit';

/** The text that replaces a value's span. Only booleans, numbers and unquoted text are ever written. */
export function writeVariableValue({ match, value }: VariableSetting, reading: Reading): string {
  const text = writeVariable(match.variable, reading);
  return value.needsQuotes ? `"${text}"` : text;
}

export function setVariableTo(setting: VariableSetting, reading: Reading, weight: Partial<Fix> = {}): Fix {
  const text = writeVariableValue(setting, reading);
  return { title: `Change to ${text}`, edits: [replace(setting.value.span, text)], ...weight };
}
