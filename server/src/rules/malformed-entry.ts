import { appConfig } from './engine/examples';
import { reportFromFormat, type Rule } from './engine/rule';

export const malformedEntry: Rule = {
  id: 'malformed-entry',
  severity: 'error',
  summary: 'An entry lacks its name, its `=`, its value or an attribute, or has a comma or a space where `;` belongs.',
  why: '.NET Framework splits the list at `;` and each part at its first `=`. With a comma between two switches, the first gets a value that is not a boolean, and both are lost.',
  example: appConfig('Switch.System.IO.UseLegacyPathHandling=false,Switch.System.IO.BlockLongPaths=false'),
  fix: '`--fix` fixes the separator. Quick fixes supply a missing value or attribute.',
  hasSafeFixes: true,
  check: reportFromFormat,
};
