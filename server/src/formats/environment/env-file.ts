import { folderOf } from '../../files/paths';
import type { VariableValue } from '../../model/environment';
import { slice, span, trimSpan, type Span } from '../../text/span';
import { settingAt, type EnvironmentFile, type FileEnvironments } from './reader';
import { groupSpan } from './words';

/** A quoted value may run over several lines. */
const ASSIGNMENT = /^[ \t]*(?:export[ \t]+)?([\w.]+)[ \t]*=[ \t]*("[^"]*"|'[^']*'|.*)/dgm;

/** Readers of .env files disagree on quotes and comments. Most take them off, which gives no false alarm. */
export function readEnvFile(file: EnvironmentFile): FileEnvironments {
  const settings = [...file.text.matchAll(ASSIGNMENT)].flatMap(match =>
    settingAt(file, groupSpan(match, 1), valueOfAssignment(file.text, groupSpan(match, 2)), { scope: 0 }),
  );
  return { environments: [{ settings, program: { folder: folderOf(file.path) } }] };
}

function valueOfAssignment(text: string, written: Span): VariableValue {
  const raw = slice(text, written);
  const comment = raw.search(/(^|\s)#/);
  const content = /^(["']).*\1$/s.test(raw)
    ? span(written.start + 1, written.end - 1)
    : trimSpan(text, span(written.start, comment < 0 ? written.end : written.start + comment));
  return { span: content, text: slice(text, content) };
}
