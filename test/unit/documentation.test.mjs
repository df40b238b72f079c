import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import schema from '../../server/schemas/configuration.schema.json';
import { RULES, RULES_BY_ID } from '../../server/src/rules';
import { rulesPage } from '../../server/src/rules/engine/documentation';
import { Fixture } from '../support/fixture.mjs';

test('docs/rules.md is current (npm run docs:rules)', () =>
  expect(readFileSync('docs/rules.md', 'utf8')).toBe(rulesPage(RULES)));

test("the configuration's schema lists every rule", () => {
  expect(schema.properties.rules.propertyNames.enum.toSorted()).toEqual(RULES.map(({ id }) => id).sort());
});

test.each(RULES.filter(rule => rule.example))('the example of $id has that finding and no other', ({ id, example }) => {
  expect(new Fixture(example.files).findings().map(({ rule }) => rule)).toEqual([id]);
});

test('each rule is listed under its own id', () => expect(Object.keys(RULES_BY_ID)).toEqual(RULES.map(({ id }) => id)));
