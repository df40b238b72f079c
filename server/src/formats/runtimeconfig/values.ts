import type { SettingSyntax } from '../../model/setting';
import { hasPlaceholder } from '../../runtime/intent';
import { escapeJson } from '../../syntax/json/editing';
import type { JsonNode } from '../../syntax/json/tree';

export const CONFIG_PROPERTIES: SettingSyntax = {
  label: 'runtimeconfig',
  origin: 'runtimeconfig',
  runtime: 'core',
  writeName: escapeJson,
  writeValue: value => (typeof value === 'string' ? JSON.stringify(value) : String(value)),
};

/** The string that the host makes of a JSON value. Undefined for a deployment placeholder. */
export function hostText(node: JsonNode): string | undefined {
  if ('members' in node) return compact(node);
  if (node.text === 'true' || node.text === 'false') return node.text;
  if (hasPlaceholder(node.text)) return undefined;
  // The host hands on C strings.
  return node.kind === 'string' ? node.text.split('\0', 1)[0] : wordText(node.text);
}

function compact(node: JsonNode | undefined): string {
  if (!node) return 'null';
  if ('text' in node) return node.kind === 'string' ? quoted(node.text) : wordText(node.text);
  const members = node.members.map(({ key, value }) => (key ? `${quoted(key.text)}:` : '') + compact(value));
  return node.kind === 'object' ? `{${members.join(',')}}` : `[${members.join(',')}]`;
}

/** The host writes the digits of an escape in capitals. */
const quoted = (text: string): string =>
  JSON.stringify(text).replace(/\\(?:u(\w{4})|.)/g, (escape, code?: string) =>
    code ? `\\u${code.toUpperCase()}` : escape,
  );

/** Numbers are parsed and printed again. Hex and octal ones pass only through the SDK, which prints them in decimal. */
function wordText(word: string): string {
  if (/^(0x[\da-f]+|0[0-7]+)$/i.test(word)) return String(BigInt(word.replace(/^0(?=\d)/, '0o')));
  if (/^-?\d{1,20}$/.test(word) && BigInt(word) < 2n ** 64n && BigInt(word) >= -(2n ** 63n))
    return String(BigInt(word));
  if (!/^-?[\d.]/.test(word) || !Number.isFinite(Number(word))) return word;
  const printed = Object.is(Number(word), -0) ? '-0' : String(Number(word)).replace('e+', 'e');
  return /[.e]/.test(printed) ? printed : `${printed}.0`;
}
