import type { VariableSetting, VariableValue } from '../../model/environment';
import { intendedInteger } from '../../runtime/intent';
import { slice, span, type Span } from '../../text/span';
import { settingAt, type EnvironmentFile, type FileEnvironments } from './reader';
import { groupSpan, literalAssignment } from './words';

/** `set NAME=value` takes quotes and trailing spaces into the value; `set "NAME=value"` does not. */
const SET = /^[ \t@]*set[ \t]+(?:"([^"\r\n]*)"|([^"\s/][^\r\n&|<>)^]*))/dgim;

export function readBatchFile(file: EnvironmentFile): FileEnvironments {
  const settings = [...file.text.matchAll(SET)].flatMap(match =>
    literalAssignment(file, groupSpan(match, match[1] === undefined ? 2 : 1)),
  );
  return { environments: [{ settings, system: 'windows' }] };
}

/** Comments and strings are matched too, so that nothing inside them is taken for an assignment. */
const POWERSHELL =
  /<#[^]*?(?:#>|$)|#.*|@(["'])\r?\n[^]*?(?:\n\1@|$)|'[^']*'|"[^"`]*(?:`[^][^"`]*)*"|\$env:(\w+)[ \t]*=[ \t]*("[^"\r\n]*"|'[^'\r\n]*'|[\w$.]*)(?=[ \t]*(?:[;}#\r\n]|$))/dgi;

/** PowerShell runs everywhere, so the system is not known. */
export const readPowerShellScript = (file: EnvironmentFile): FileEnvironments => ({
  environments: [{ settings: powerShellSettings(file, span(0, file.text.length)) }],
});

export function powerShellSettings(file: EnvironmentFile, code: Span): VariableSetting[] {
  const inFile = ({ start, end }: Span) => span(code.start + start, code.start + end);
  return [...slice(file.text, code).matchAll(POWERSHELL)]
    .filter(match => match[2] !== undefined)
    .flatMap(match =>
      settingAt(file, inFile(groupSpan(match, 2)), valueOfLiteral(file.text, inFile(groupSpan(match, 3)))),
    );
}

function valueOfLiteral(text: string, literal: Span): VariableValue {
  const raw = slice(text, literal);
  if (/^["']/.test(raw)) return { span: span(literal.start + 1, literal.end - 1), text: raw.slice(1, -1) };
  const converted = textOfLiteral(raw);
  return {
    span: literal,
    text: converted,
    needsQuotes: true,
    convertedBy: converted === raw ? undefined : 'PowerShell',
  };
}

/** PowerShell evaluates `$false`, `0x4B` and `200MB`, and hands over "False" or the number in decimal. */
function textOfLiteral(raw: string): string | undefined {
  if (/^\$(true|false)$/i.test(raw)) return /true/i.test(raw) ? 'True' : 'False';
  return /^(0x[\da-f]+|\d+([kmgt]b)?)$/i.test(raw) ? intendedInteger(raw, 'bytes')?.toString() : undefined;
}
