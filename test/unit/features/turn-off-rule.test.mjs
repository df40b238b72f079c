import { expect, test } from 'vitest';
import { quickFixes } from '../../../server/src/features/code-actions';
import { check } from '../../../server/src/rules/engine/check';
import { appConfig, PATHS } from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

const NAME = '.appcontext-switches.json';

function turnOff(configuration) {
  const fixture = new Fixture({
    'App/app.config': appConfig(`${PATHS}=‸yes`)['app.config'],
    ...(configuration !== undefined && { [NAME]: configuration }),
  });
  const offered = fixture.atCursor((context, start) => quickFixes(context, check(context), { start, end: start }));
  const action = offered.find(({ fix }) => fix.title === 'Turn off invalid-boolean for the team');
  return action && fixture.fixedBy(fixture.cursor, action.fix);
}

test.each([
  [undefined, '{\n  "rules": {\n    "invalid-boolean": "off"\n  }\n}\n'],
  [
    '{\n  // Ours\n  "exclude": []\n}',
    '{\n  // Ours\n  "exclude": [],\n  "rules": {\n    "invalid-boolean": "off"\n  }\n}',
  ],
  ['{ "rules": { "unknown-name": "error" } }', '{ "rules": { "unknown-name": "error", "invalid-boolean": "off" } }'],
  ['{ "rules": { "invalid-boolean": "info" } }', '{ "rules": { "invalid-boolean": "off" } }'],
])('a rule is turned off in the configuration %j', (before, after) => {
  const files = turnOff(before);
  expect([files[NAME], new Fixture(files).findings()]).toEqual([after, []]);
});

test.each(['{ "rules": ', '{ "rules": [] }'])('the broken configuration %j is left alone', text =>
  expect(turnOff(text)).toBeUndefined(),
);
