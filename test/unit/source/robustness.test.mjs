import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { sourceComments } from '../../../server/src/source/comments';
import { namesIn, pathOf, read, Workspace } from './workspace.mjs';

const SEEDED = { seed: 20_260_101, numRuns: 300 };

const SAMPLES = {
  'A.cs': `using static System.AppContext;
namespace Acme;
class Flags(string id) : Base("b") {
  /// <summary>Sort.</summary>
  const string Sort = $"Acme.{nameof(Sort)}", Raw = """r""";
  [FeatureSwitchDefinition(Raw)] static bool Read<T>(string name) => TryGetSwitch(@"p." + name, out _);
#if A
  void M() { if (Read<int>(Sort)) SetSwitch("s\\u0041", true); /* c */ }
#endif
}`,
  'A.vb': `Imports System
Module M
  Const Key As String = "A" & "B" ' c
  <Obsolete("x")> Sub W(name As String)
    If a Then AppContext.SetData($"p{name}", 1) : W(Key)
  End Sub
  Dim f = Function(x) W("N")
End Module`,
  'A.fs': `module M
[<Literal>]
let Key = "A" (* c *)
let w name = AppContext.TryGetSwitch($"p{name}")
type T(id) =
  member x.A = "N" |> w
do AppContext.SetSwitch(Key, true)`,
};
const FRAGMENTS = [
  ...'"\'(){}[]<>,;:.=$@\\#_\n\r ',
  '"""',
  '$"{',
  '/*',
  '(*',
  '//',
  '=>',
  'let ',
  'End ',
  'new ',
  '😀',
];

/** The spans that leave the text, out of all that the module reports for it. */
function straySpans(name, text, offset) {
  const { index } = new Workspace({ [name]: text }).settle();
  const path = pathOf(name);
  expect(index.usesInText(path, text)).toEqual(index.uses);
  return [
    ...sourceComments(path, text),
    ...index.uses.flatMap(use => [use.span, use.literal?.span, use.value?.span]),
    index.nameArgumentAt(path, text, offset)?.span,
  ].filter(span => span && !(0 <= span.start && span.start <= span.end && span.end <= text.length));
}

describe.each(Object.entries(SAMPLES))('%s', (name, sample) => {
  test('the sample has switches to lose', () => {
    expect(namesIn({ [name]: sample }).length).toBeGreaterThan(1);
  });

  test('every prefix gives spans within the text', () => {
    for (let end = 0; end <= sample.length; end++) expect(straySpans(name, sample.slice(0, end), end)).toEqual([]);
  });

  test('every mutation gives spans within the text', () => {
    const offsets = fc.nat(sample.length);
    const edits = fc.array(fc.tuple(offsets, fc.nat(8), fc.constantFrom('', ...FRAGMENTS)), { maxLength: 6 });
    const apply = (text, [at, removed, added]) => text.slice(0, at) + added + text.slice(at + removed);
    const holds = (changes, offset) => {
      expect(straySpans(name, changes.reduce(apply, sample), offset)).toEqual([]);
    };
    fc.assert(fc.property(edits, offsets, holds), SEEDED);
  });

  // Quadratic work on these would run into the test's time limit, and recursion would overflow the stack.
  test.each([
    '(',
    '{',
    '$"{',
    'a<',
    'a.',
    'f(a, ',
    'class A { ',
    'Class A\n',
    '"" + ',
    'a ',
    '[',
    '<a ',
    'fun a ',
    'let ',
  ])('survives 20,000 times %j', piece => {
    expect(namesIn({ [name]: `${sample}\n${piece.repeat(20_000)}` })).toEqual(namesIn({ [name]: sample }));
  });
});

test('constants that double at every link end', () => {
  const links = Array.from({ length: 200 }, (_, n) => `const string K${n} = K${n + 1} + K${n + 1};`);
  const text = `class C { ${links.join('\n')} const string K200 = "x"; void M() { ${read('K0')} ${read('K199')} } }`;
  expect(namesIn({ 'A.cs': text })).toEqual(['xx']);
});

test('thousands of namesakes each keep their own wrapper and constant', () => {
  const expected = Array.from({ length: 3000 }, (_, n) => `N${n}`);
  const type = name =>
    `class ${name} { const string K = "${name}"; void W(string n) { ${read('n')} } bool A => W(K); }`;
  expect(namesIn({ 'A.cs': expected.map(type).join('\n') })).toEqual(expected);
});

test('any order of edits and interrupted settling ends as a fresh index does', () => {
  const versions = {
    'Names.cs': ['class Names { public const string K = "1"; }', 'class Names { public const string K = More.K; }'],
    'More.cs': ['class More { public const string K = "2"; }', 'class More { }'],
    'Flags.cs': [`class Flags { public static void W(string n) { ${read('n')} } }`, 'class Flags { }'],
    'Outer.cs': ['class Outer { public static void V(string n) => Flags.W("x" + n); }', read('Names.K')],
    'Use.cs': ['Flags.W(Names.K);', 'Outer.V(More.K);'],
  };
  const step = fc.tuple(fc.constantFrom(...Object.keys(versions)), fc.nat(2), fc.nat(25), fc.boolean());
  const holds = steps => {
    const workspace = new Workspace();
    const files = {};
    let settling = workspace.index.settle();
    for (const [name, version, yields, restarts] of steps) {
      files[name] = versions[name][version];
      if (files[name] === undefined) workspace.delete(name);
      else workspace.write({ [name]: files[name] });
      if (restarts) settling = workspace.index.settle();
      for (let count = 0; count < yields; count++) settling.next();
    }
    expect(workspace.settle().index.uses).toEqual(new Workspace(files).settle().index.uses);
  };
  fc.assert(fc.property(fc.array(step, { maxLength: 20, size: 'max' }), holds), SEEDED);
});
