import fc from 'fast-check';
import ignore from 'ignore';
import { expect, test } from 'vitest';
import { IgnoreFile } from '../../../server/src/workspace/ignore-file';

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map(parts => parts.join(''));

const PATTERN = joined(
  ['a', 'B', '.c', '*', '**', '/', '/', '?', '[Aa]', '!', ' ', '#', '$', '[a-c]', '[', ']', '\\ '],
  5,
);
const NAME = joined(['a', 'A', 'b', '.c', ' ', '$', '!'], 3);

test('the shortcut never changes what a .gitignore says about a path', () => {
  const lists = [fc.array(PATTERN, { maxLength: 3 }), fc.array(NAME, { minLength: 1, maxLength: 3 })];
  const property = fc.property(...lists, fc.boolean(), (patterns, names, isFolder) => {
    const [text, path] = [patterns.join('\n'), names.join('/')];
    const { ignored, unignored } = ignore({ allowRelativePaths: true })
      .add(text)
      .test(isFolder ? `${path}/` : path);
    const verdict = new IgnoreFile('/repo', text).ignores(`/repo/${path}`, isFolder);
    expect(verdict).toBe(ignored || unignored ? ignored : undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
