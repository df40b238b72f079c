import fc from 'fast-check';
import { expect, test } from 'vitest';
import { languageOf } from '../../../server/src/source/languages';
import { extractFacts } from '../../../server/src/source/outline/extract';
import { Tracer } from '../../../server/src/source/resolution/tracer';
import { inOrder } from '../../../server/src/source/use-table';
import { pathOf, program, read, usesIn } from './workspace.mjs';

/** What parsing every file finds. */
function usesWithoutFilter(files) {
  const parse = ([name, text]) => extractFacts({ path: pathOf(name), language: languageOf(name), text }, () => true);
  const tracer = new Tracer(Object.entries(files).map(parse));
  Array.from(tracer.run());
  return inOrder(tracer.uses());
}

const GAPS = [
  '',
  ' ',
  '\t',
  '\n  ',
  '\r\n',
  ' /* a = { b */ ',
  ' // see (c) > d\n',
  '\n// one\n// two\n',
  ' /* "\n// */\n',
  '\n#region e\n',
];

/** The code, with anything that C# allows between two tokens at each `·`. */
function spaced(code) {
  const parts = code.split('·');
  const gaps = fc.array(fc.constantFrom(' ', ' ', ...GAPS), { minLength: parts.length, maxLength: parts.length });
  return gaps.map(chosen => parts.map((part, index) => part + chosen[index]).join(''));
}

const DECLARATIONS = [
  'public const string Name·=·"Acme.A";',
  'public const System.String Other = "b",·Name·=·"Acme.A";',
  'public static string Name·{·get·;·}·=·"Acme.A";',
  'public static string? Name·=>·"Acme.A";',
  'public static readonly Text Name·=·Prefix + "A"; const string Prefix = "Acme.";',
  'public static readonly string Name; static Names() { Name·=·"Acme.A"; }',
];

test.each(DECLARATIONS)('the filter hides no constant: %s', declaration => {
  fc.assert(
    fc.property(spaced(declaration), text => {
      const files = { 'Names.cs': `static class Names { ${text} }`, 'Program.cs': program(read('Names.Name')) };
      expect(usesIn(files)).toEqual(usesWithoutFilter(files));
    }),
  );
  const plain = { 'Names.cs': `static class Names { ${declaration.replaceAll('·', '')} }` };
  expect(usesIn({ ...plain, 'Program.cs': program(read('Names.Name')) })).toMatchObject([{ name: 'Acme.A' }]);
});

const WRAPPERS = `static class Flags {
  public static bool On(string name) => System.AppContext.TryGetSwitch(name, out var on) && on;
  public static T Get<T>(string name) => (T)System.AppContext.GetData(name);
}`;

test.each(['Flags.On·(·"Acme.A");', 'Flags.Get·<·List<int>·>·("Acme.A");', 'AppContext.GetData·("Acme.A");'])(
  'the filter hides no call: %s',
  call =>
    fc.assert(
      fc.property(spaced(call), text => {
        const files = { 'Flags.cs': WRAPPERS, 'Program.cs': program(text) };
        expect(usesIn(files)).toEqual(usesWithoutFilter(files));
        expect(usesIn(files)).toMatchObject([{ name: 'Acme.A' }]);
      }),
    ),
);

test('a global using counts below a comment with a brace', () => {
  const files = {
    'Usings.cs': '// Copyright {year}\nglobal  using static Flags;',
    'Flags.cs': WRAPPERS,
    'Program.cs': program('On("Acme.A");'),
  };
  expect(usesIn(files)).toMatchObject([{ name: 'Acme.A' }]);
});
