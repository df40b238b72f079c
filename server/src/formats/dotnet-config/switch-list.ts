import type { FormatDiagnostic } from '../../model/diagnostic';
import type { Fix } from '../../model/fix';
import type { Setting } from '../../model/setting';
import { hasPlaceholder } from '../../runtime/intent';
import type { Decoded } from '../../syntax/xml/text';
import { insert, remove, replace } from '../../text/edit';
import { span, type Span } from '../../text/span';
import { quote } from '../../wording/phrases';

type Shared = Pick<Setting, 'syntax' | 'holder' | 'scope' | 'effective' | 'inserted'>;

export interface SwitchList {
  readonly settings: Setting[];
  readonly diagnostics: FormatDiagnostic[];
}

const NEXT_NAME = String.raw`(?=[^\s=,]{1,500}\s*=)`;

/** What follows a value in place of `;`: other punctuation, white space, a final comma, or nothing at all. */
const WRONG_SEPARATOR = new RegExp(
  String.raw`(?<==\s{0,200}\w{1,20})(?:(?:\s*[,:|]\s*|\s+)${NEXT_NAME}|\s*,\s*$)|(?<==(?:true|false))(?=[a-z])${NEXT_NAME}`,
  'gi',
);

/** Reads `a=true;b=false` as .NET Framework does: split at `;`, then at the first `=`, with no name trimmed. */
export function parseSwitchList(list: Decoded, shared: Shared): SwitchList {
  const result: SwitchList = { settings: [], diagnostics: [] };
  // The native config reader trims the attribute as a whole.
  const first = Math.max(list.text.search(/[^ \t\r\n]/), 0);
  for (const part of list.text.slice(first).matchAll(/[^;]+/g)) {
    if (part[0].trim() !== '') addPart(result, list, first + part.index, part[0], shared);
  }
  return result;
}

function addPart(result: SwitchList, list: Decoded, start: number, part: string, shared: Shared): void {
  const separators = hasPlaceholder(part) ? [] : [...part.matchAll(WRONG_SEPARATOR)];
  const context = separators.length > 0 ? { ...shared, effective: false } : shared;
  const before = result.settings.length;
  let from = 0;
  for (const separator of separators) {
    addEntry(result, list, span(start + from, start + separator.index), context);
    from = separator.index + separator[0].length;
  }
  if (from < part.length) addEntry(result, list, span(start + from, start + part.length), context);

  const about = result.settings.slice(before);
  for (const { index, 0: text } of separators) {
    const at = list.spanOf(start + index, start + index + text.length);
    const found = text.trim() === '' ? 'white space' : quote(text.trim());
    const cause = text === '' ? "a ';' is missing here" : `${found} is not a separator`;
    result.diagnostics.push({
      rule: 'malformed-entry',
      span: at,
      about,
      message: `Ignored: ${cause}. Separate switches with ';'.`,
      fixes: () => [{ title: "Separate with ';'", edits: [replace(at, ';')], safe: true }],
    });
  }
}

function addEntry({ settings, diagnostics }: SwitchList, list: Decoded, { start, end }: Span, shared: Shared): void {
  const entry = list.text.slice(start, end).trimEnd();
  const whole = list.spanOf(start, start + entry.length);
  const equals = entry.indexOf('=');
  const name = equals < 0 ? entry : entry.slice(0, equals);
  if (hasPlaceholder(name)) return;
  const malformed = (message: string, fixes: () => Fix[], about: Setting[] = []) =>
    diagnostics.push({ rule: 'malformed-entry', span: whole, message, fixes, about });
  if (name.trim() === '') {
    malformed('Ignored: this entry has no name. Write name=true or name=false.', () => [
      { title: 'Remove this entry', edits: [remove(whole)] },
    ]);
    return;
  }

  const text = equals < 0 ? '' : entry.slice(equals + 1);
  const valueStart = start + entry.length - text.trimStart().length;
  const valueSpan = list.spanOf(valueStart, valueStart + text.trim().length);
  const value = text.trim() === '' ? undefined : { span: valueSpan, text: hasPlaceholder(text) ? undefined : text };
  const nameSpan = list.spanOf(start, start + name.length);
  const setting = { ...shared, name, nameSpan, value, span: whole, effective: shared.effective && value !== undefined };
  settings.push(setting);
  if (value) return;

  const wrongEquals = /[\s:,]{1,20}(?=(true|false)$)/i.exec(name);
  if (wrongEquals) {
    const at = list.spanOf(start + wrongEquals.index, start + wrongEquals.index + wrongEquals[0].length);
    const message = "Ignored: the '=' is missing. Write name=true or name=false.";
    malformed(message, () => [{ title: "Join with '='", edits: [replace(at, '=')], preferred: true }], [setting]);
  } else {
    const complete = (choice: boolean): Fix => ({
      title: `Set to ${choice}`,
      edits: [insert(whole.end, `${equals < 0 ? '=' : ''}${choice}`)],
    });
    const message = `Ignored: ${quote(name.trim())} has no value. Add '=true' or '=false'.`;
    malformed(message, () => [true, false].map(complete), [setting]);
  }
}
