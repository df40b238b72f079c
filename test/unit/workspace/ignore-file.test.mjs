import fc from 'fast-check';
import ignore from 'ignore';
import { expect, test } from 'vitest';
import { IgnoreFile } from '../../../server/src/workspace/git/ignore-file';

const joined = (pieces, maxLength) =>
  fc.array(fc.constantFrom(...pieces), { minLength: 1, maxLength }).map(parts => parts.join(''));

const PATTERN = joined(
  ['a', 'B', '.c', '*', '**', '/', '/', '?', '[Aa]', '!', ' ', '#', '$', '[a-c]', '[', ']', '\\ ', '\\.', '[._]'],
  5,
);
const NAME = joined(['a', 'A', 'b', '.c', ' ', '$', '!'], 3);

test('the shortcut never changes what a .gitignore says about a path', () => {
  const lists = [fc.array(PATTERN, { maxLength: 3 }), fc.array(NAME, { minLength: 1, maxLength: 3 })];
  const property = fc.property(...lists, fc.boolean(), (patterns, names, isFolder) => {
    const [text, path] = [patterns.join('\n'), names.join('/')];
    const rules = ignore({ allowRelativePaths: true }).add(text);
    // A walk asks only about the entries of folders that it has entered.
    fc.pre(names.length === 1 || !rules.ignores(`${names.slice(0, -1).join('/')}/`));
    const { ignored, unignored } = rules.test(isFolder ? `${path}/` : path);
    const answer = new IgnoreFile('/repo', text, true).ignores(['/repo', ...names.slice(0, -1)].join('/'), {
      name: names.at(-1),
      isFolder,
    });
    expect(answer).toBe(ignored || unignored ? ignored : undefined);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
