import { reportFromFormat, type Rule } from './engine/rule';

export const invalidConfiguration: Rule = {
  id: 'invalid-configuration',
  severity: 'error',
  summary: '`.appcontext-switches.json`, or a catalog that it loads, does not fit its schema.',
  why: 'A broken configuration is not applied in part: the defaults stay in force until it is fixed. A broken catalog is left out, and the rest of the configuration applies.',
  example: { files: { '.appcontext-switches.json': '{ "rules": { "insecure-setting": "never" } }' } },
  fix: 'Correct the value that the message names.',
  isNotToSilence: true,
  check: reportFromFormat,
};
