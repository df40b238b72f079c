import { expect, test } from 'vitest';
import { variables } from '../../../server/catalog/environment/variables.json';
import { builtInCatalog } from '../../../server/src/catalog/built-in';
import { matchVariable } from '../../../server/src/catalog/variable-spelling';
import { builtInVariables, variableNamed } from '../../../server/src/catalog/variables';
import { validate } from '../../../server/src/configuration/validation';
import { VARIABLE_READERS } from '../../../server/src/runtime/variable-readers';
import { parseJson } from '../../../server/src/syntax/json/tree';

const catalog = builtInCatalog();

test("apart from its parsers, a variable fits a switch's schema", () => {
  const switches = variables.map(variable => ({ ...variable, reader: undefined, formerly: undefined }));
  const { value } = validate(parseJson(JSON.stringify({ switches }), 'host'), 'catalog', '');
  expect(value.switches).toHaveLength(variables.length);
  const readers = variables.flatMap(({ reader, formerly }) => [reader, formerly?.reader ?? reader]);
  expect(readers.filter(reader => !(reader in VARIABLE_READERS))).toEqual([]);
});

test("each of .NET's variables that a switch names has a parser", () => {
  const names = catalog.entries.flatMap(({ env = [], status }) => (status ? [] : env));
  const unknown = names.filter(name => name.startsWith('DOTNET_') && variableNamed(catalog, name).reader === 'unknown');
  expect(unknown).toEqual([]);
});

test('every variable says what it does, and refers only to known ones', () => {
  const all = builtInVariables();
  expect(all.filter(({ entry }) => !entry.description && !entry.whenTrue && !entry.whenFalse)).toEqual([]);
  expect(all.filter(({ replacedBy }) => replacedBy && !variableNamed(catalog, replacedBy))).toEqual([]);
});

test('every misprint leads to its own variable', () => {
  for (const { name, misprints = [] } of builtInVariables()) {
    for (const misprint of misprints)
      expect(matchVariable(catalog, misprint)).toMatchObject({ name, kind: 'misprint' });
  }
});
