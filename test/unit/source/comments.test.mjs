import { expect, test } from 'vitest';
import { sourceComments } from '../../../server/src/source/comments';
import { isSourcePath } from '../../../server/src/source/languages';
import { textAt } from './workspace.mjs';

test.each([
  [
    'a.cs',
    'a("// no"); // one\r\n/* two */ $"{b /* three */}//"; /* open',
    ['// one', '/* two */', '/* three */', '/* open'],
  ],
  ['a.vb', 'a("\' no") \' one\nrem two\nRemove()', ["' one", 'rem two']],
  ['a.fs', '(*) "(* no *)" (* one (* two *) *) // three', ['(* one (* two *) *)', '// three']],
  ['a.js', '// other', []],
])('comments of %s', (path, text, expected) => {
  expect(sourceComments(path, text).map(span => textAt(text, span))).toEqual(expected);
});

test('source files are known by their extension', () => {
  const sources = ['/a.cs', '/a.CSX', '/a.Vb', '/a.fs', '/a.b.fsx'];
  expect([...sources, '/a.csproj', '/a.cs/b', '/cs', '/a.fsi'].filter(isSourcePath)).toEqual(sources);
});
