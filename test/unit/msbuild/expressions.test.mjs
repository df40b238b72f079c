import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Folders } from '../../../server/src/files/folders';
import { evaluateCondition } from '../../../server/src/msbuild/conditions';
import { expand } from '../../../server/src/msbuild/expressions';
import { UNKNOWN } from '../../../server/src/msbuild/unknown';

const VALUES = { Text: 'One, (two)', Empty: '', List: 'a%3Bb' };
const scope = {
  file: 'C:/repo/eng/shared.props',
  projectFolder: 'C:/repo/app',
  folders: new Folders({ read: () => undefined, list: () => [] }),
  property: name => VALUES[name] ?? UNKNOWN,
};

test.each([
  ["$(Text.Replace(', ', '+').Replace('(', '').TrimEnd(')'))", 'One+two'],
  ["$(Text.Split(',')[0].ToUpper())", 'ONE'],
  ['$(List.Length)', '3'],
  ['$(List.ToUpper())', 'A%3bB'],
  ['$([MSBuild]::Unescape($(List)))', 'a;b'],
  ["$([MSBuild]::ValueOrDefault('$(Empty)', 'a, b'))", 'a, b'],
  ["$([MSBuild]::NormalizeDirectory('$(MSBuildThisFileDirectory)', '..\\src'))", 'C:/repo/src/'],
  ["$([System.IO.Path]::GetFullPath('bin'))", 'C:/repo/app/bin'],
  ["$(Text.StartsWith('one', StringComparison.OrdinalIgnoreCase))", 'True'],
  ["$(Text.StartsWith('one', true, null))", UNKNOWN],
  ['$(Text.Substring(99))', UNKNOWN],
  ['$(Other.Length)', UNKNOWN],
])('%s', (text, expected) => expect(expand(text, scope)).toBe(expected));

test.each([
  ["'$(List)' == 'A;B'", true],
  ["'Release|$(Other)' == 'Debug|AnyCPU'", false],
  ["'Release|$(Other)' == 'Release|AnyCPU'", undefined],
  ["'0$(Other)' == '1'", undefined],
  ["$(Text.Contains(')')) and 'a' != 'b'", true],
])('the condition %s is %s', (text, expected) => expect(evaluateCondition(text, scope, '/')).toBe(expected));

test.each([
  ["'$(Empty)' != '' and '$(Other)' == ''", false, ['Empty']],
  ["'$(Empty)' == '' or '$(Other)' == ''", true, ['Empty']],
  ["'$(Other)' == '' and '$(Empty)' != ''", false, ['Other', 'Empty']],
])('the condition %s is %s after reading %j', (text, expected, names) => {
  const read = [];
  const property = name => {
    read.push(name);
    return scope.property(name);
  };
  expect([evaluateCondition(text, { ...scope, property }, '/'), read]).toEqual([expected, names]);
});

test('no expression throws', () => {
  const pieces = `$( $(Text ) ) ( ' " , . [0] %( @( %3 .Split( .Substring( .Trim( .Replace( -1 / .. == and
    $([MSBuild]::MakeRelative( $([MSBuild]::GetPathOfFileAbove( $([System.IO.Path]::Combine( Exists(`.split(/\s+/);
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 12 }).map(parts => parts.join(''));
  const property = fc.property(text, written => {
    expect(expand(written, scope)).toBeTypeOf('string');
    expect([true, false, undefined]).toContain(evaluateCondition(written, scope, '/'));
  });
  fc.assert(property, { numRuns: 2000 });
});
