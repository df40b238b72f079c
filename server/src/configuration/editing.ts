import { appendMembers, objectLines } from '../syntax/json/editing';
import { asObject, parseJson, valueNamed } from '../syntax/json/tree';
import { insert, replace, type Edit } from '../text/edit';

/** Turns a rule off in a configuration's text, which may be empty. Undefined if the text is broken. */
export function turnOffRule(text: string, rule: string): Edit[] | undefined {
  const member = `"${rule}": "off"`;
  if (text.trim() === '') return [insert(0, `{\n  "rules": {\n    ${member}\n  }\n}\n`)];
  const tree = parseJson(text, 'jsonc');
  const root = asObject(tree.root);
  if (tree.syntaxError || !root) return undefined;
  const written = valueNamed(root, 'rules');
  if (!written) return appendMembers(text, root, [objectLines('rules', [[member]])]);
  const rules = asObject(written);
  const severity = valueNamed(rules, rule);
  return severity ? [replace(severity.span, '"off"')] : rules && appendMembers(text, rules, [[member]]);
}
