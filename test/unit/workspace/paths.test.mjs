import fc from 'fast-check';
import { expect, test } from 'vitest';
import { resolvePath } from '../../../server/src/files/paths';
import { parseUri } from '../../../server/src/lsp/uris';
import { element, inRuntime, PATHS, projectText, propertyGroup, xml } from '../../support/files.mjs';
import { check } from '../../support/fixture.mjs';

test.each([
  ['file:///c%3A/Src/My%20App/app.config', 'C:/Src/My App/app.config'],
  ['file:///C:/Src/app.config', 'C:/Src/app.config'],
  ['file:///c:%5CSrc%5Capp.config', 'C:/Src/app.config'],
  ['file:///c%3A/', 'C:/'],
  ['file:///', '/'],
  ['file://server/share/app.config', '//server/share/app.config'],
  ['file:///home/a%23b/', '/home/a#b'],
  ['untitled:app.config', '/<untitled>/app.config'],
])('%s is %s', (uri, path) => expect(parseUri(uri)).toBe(path));

test('a path resolves alike with either kind of slash, and with a detour', () => {
  const parts = fc.array(fc.constantFrom('a', 'B.c', '.d', '..', '.', 'e f'), { minLength: 1 });
  const folder = fc.constantFrom('/', '/repo', 'C:/', 'C:/Src', '//server/share');
  fc.assert(
    fc.property(folder, fc.constantFrom('', '/', 'D:/', 'd:/'), parts, (from, root, names) => {
      const written = root + names.join('/');
      const resolved = resolvePath(from, written);
      expect(resolvePath(from, written.replaceAll('/', '\\'))).toBe(resolved);
      expect(resolvePath(from, `${written}/x/..`)).toBe(resolved);
    }),
    { numRuns: 2000 },
  );
});

test.each(['C:/Src/My App', '//server/share', '/odd [folder] (é) #1'])(
  'a project is found under %s, with backslashes and in any case',
  root => {
    const files = {
      'Eng/Common.props': xml('Project', propertyGroup('<TargetFramework>net8.0</TargetFramework>')),
      'App/App.CSPROJ': projectText({ target: '', rest: ['<Import Project="..\\eng\\common.props" />'] }),
      'App/APP.CONFIG': inRuntime(`«${element(`${PATHS}=true`)}»`),
    };
    check(files, { rule: 'wrong-runtime', message: /\.NET 8/ }, { root });
  },
);

test('a nested .gitignore can take back what an outer one ignores', () => {
  const broken = inRuntime(element('«broken»'));
  const ignored = broken.replace(/[«»]/g, '');
  const files = {
    '.gitignore': '*.config\n',
    'a/.gitignore': '!app.config\n',
    'a/app.config': broken,
    'a/web.config': ignored,
    'b/app.config': ignored,
  };
  check(files, { rule: 'malformed-entry', message: /no value/ });
});
