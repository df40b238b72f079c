import { expect, test } from 'vitest';
import { check } from '../../../server/src/rules/engine/check';
import { projectText, propertyGroup, xml } from '../../support/files.mjs';
import { Fixture } from '../../support/fixture.mjs';

const PROJECTS = Array.from({ length: 50 }, (_, index) => `P${index}/P${index}.csproj`);

/** The rules that report in a Directory.Build.props, and how many projects were read to tell. */
function checkProps(property, targetOf) {
  const fixture = new Fixture({
    'Directory.Build.props': xml('Project', propertyGroup(property)),
    ...Object.fromEntries(PROJECTS.map((name, index) => [name, projectText({ target: targetOf(index) })])),
  });
  const read = new Set();
  fixture.files = new Proxy(fixture.files, { get: (files, name) => (read.add(name), files[name]) });
  const rules = check(fixture.contextOf('Directory.Build.props')).map(({ rule }) => rule);
  return { rules, projects: PROJECTS.filter(name => read.has(name)).length };
}

test.each([
  ['true', []],
  ['ture', ['invalid-boolean']],
])('the first project that reads a shared setting of %s spares evaluating the rest', (value, rules) =>
  expect(checkProps(`<TieredPGO>${value}</TieredPGO>`, () => 'net8.0')).toEqual({ rules, projects: 1 }),
);

test('a shared setting is reported only if the last project ignores it too', () => {
  const property = '<TieredPGO>true</TieredPGO>';
  expect(checkProps(property, () => 'net48')).toEqual({ rules: ['wrong-runtime'], projects: PROJECTS.length });
  expect(checkProps(property, index => (index === PROJECTS.length - 1 ? 'net8.0' : 'net48')).rules).toEqual([]);
});
