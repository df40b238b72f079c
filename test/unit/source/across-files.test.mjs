import { describe, expect, test } from 'vitest';
import { namesIn, pathOf, program, read, textAt, usesIn } from './workspace.mjs';

const constant = (type, value) => `class ${type} { public const string Key = "${value}"; }`;
const FLAGS = `namespace Acme; public class Flags {
  public static bool Read(string name, bool fallback = false) => AppContext.TryGetSwitch(name, out var on) ? on : fallback;
}`;

describe('constants', () => {
  test('the use is at the expression and the literal at the constant', () => {
    const files = {
      'A.cs': program(read('Names.Key')),
      'B.cs': constant('Names', 'N'),
      'C.cs': constant('Other', 'X'),
    };
    const [use, ...others] = usesIn(files);
    expect(others).toEqual([]);
    expect(textAt(files['A.cs'], use.span)).toBe('Names.Key');
    expect([use.literal.path, textAt(files['B.cs'], use.literal.span)]).toEqual([pathOf('B.cs'), 'N']);
  });

  test.each([
    [`namespace One.Inner { ${read('Names.Key')} }`, ['1']],
    [`using Two; ${read('Names.Key')}`, ['2']],
    [`using Two; namespace One { ${read('Names.Key')} }`, ['1']],
    [read('Two.Names.Key'), ['2']],
    [`using N = Two.Names; ${read('N.Key')}`, ['2']],
    [`using static One.Names; ${read('Key')}`, ['1']],
    [`using Two; class C : Names { void M() { ${read('Key')} } }`, ['2']],
    [`namespace Two; partial class Names { void M() { ${read('this.Key')} } }`, ['2']],
    [read('Names.Key'), []],
    [`using One; ${read('Key')}`, []],
    [`using One; ${read('Names.key')}`, []],
  ])('namesakes: %s', (text, expected) => {
    const [one, two] = [`namespace One; ${constant('Names', '1')}`, `namespace Two { ${constant('Names', '2')} }`];
    expect(namesIn({ 'One.cs': one, 'Two.cs': two, 'Use.cs': text })).toEqual(expected);
  });

  test('of twin projects the nearer one counts', () => {
    const files = { 'a/N.cs': constant('Names', 'a'), 'b/N.cs': constant('Names', 'b'), 'b/x/U.cs': read('Names.Key') };
    expect(namesIn(files)).toEqual(['b']);
  });

  test('a chain crosses files and languages', () => {
    const files = {
      'A.vb': 'Public Class Roots\n  Public Const Root As String = "Acme."\nEnd Class',
      'B.cs': 'class Names { public class Grid { public const string Key = $"{Lib.Roots.Root}{nameof(Grid)}"; } }',
      'C.fs': 'let on = System.AppContext.TryGetSwitch Names.Grid.Key',
    };
    expect(namesIn(files)).toEqual(['Acme.Grid']);
  });

  test('a global using holds in its own project', () => {
    const use = name => `TryGetSwitch("${name}", out _);`;
    const files = { 'a/U.cs': use('a'), 'b/U.cs': use('b'), 'a/Usings.cs': 'global using static System.AppContext;' };
    expect(namesIn(files)).toEqual(['a']);
  });
});

describe('wrappers', () => {
  test.each([
    ['Flags.Read("N");', ['N']],
    ['Acme.Flags.Read(fallback: true, name: "N");', ['N']],
    ['using static Acme.Flags; Read("N");', ['N']],
    ['class C : Flags { bool On => Read("N"); }', ['N']],
    ['class C { bool Mine(int a, string b) => Flags.Read(b); bool On => Mine(Max<int, int>(1, 2), "N"); }', ['N']],
    ['using Acme; Read("N"); stream.Read("N"); Other.Flags.Read("N");', []],
    ['using static Acme.Flags; class C { bool Read(string file) => true; bool On => Read("N"); }', []],
    ['using static Acme.Flags; class C { bool M(Func<string, bool> Read) => Read("N"); }', []],
  ])('%s', (text, expected) => {
    expect(namesIn({ 'Use.cs': text, 'Flags.cs': FLAGS })).toEqual(expected);
  });

  test.each([
    [
      'only the parameter that reaches the call',
      `void W(string env, string n) { ${read('n')} }`,
      'W("E", "N");',
      ['N'],
    ],
    ['a prefix', `void W(string n) { ${read('"Acme." + n')} }`, 'W(nameof(Main));', ['Acme.Main']],
    ['two parameters', `void W(string a, string b) { var n = $"{a}.{b}"; ${read('n')} }`, 'W("A", "B");', ['A.B']],
    ['a changed parameter', `void W(string n) { n = n.ToUpper(); ${read('n')} }`, 'W("n");', []],
    ['type arguments', 'T W<T>(string n) where T : class => (T)AppContext.GetData(n);', 'W<List<int>>("N");', ['N']],
    ['a local function', '', `W("N"); static void W(string n) { ${read('n')} }`, ['N']],
    ['a local function elsewhere', `void M() { void W(string n) { ${read('n')} } }`, 'W("N");', []],
    ['overloads', `void W(string n) { ${read('n')} } void W(string a, int b) { }`, 'W("N"); W("X", 1);', ['N']],
    ['overloads by type', `void W(string n, bool b) { ${read('n')} } void W(string a, int b) { }`, 'W("X", 1);', []],
    ['a cycle', `void W(string n) { ${read('n')} V(n); } void V(string n) { W("x" + n); }`, 'W("N");', ['N']],
  ])('%s', (_, members, statements, expected) => {
    expect(namesIn({ 'A.cs': program(statements, members) })).toEqual(expected);
  });

  test('wrappers of wrappers, each in its own file', () => {
    const files = {
      'Use.cs': 'Grid.Has<int>(Names.Key);',
      'Names.cs': constant('Names', 'Sort'),
      'Grid.cs': 'class Grid { internal static bool Has<T>(string name) => Flags.Read("Grid." + name); }',
      'Flags.cs': FLAGS,
    };
    const [use] = usesIn(files);
    expect(use).toMatchObject({ name: 'Grid.Sort', access: 'read', type: 'boolean', path: pathOf('Use.cs') });
    expect(use.literal).toBeUndefined();
  });

  test('a private wrapper serves the other parts of its class', () => {
    const files = {
      'A.cs': 'partial class C { bool On => W("N"); }',
      'B.cs': `partial class C { bool W(string n) { ${read('n')} } }`,
    };
    expect(namesIn(files)).toEqual(['N']);
  });

  test.each([
    'class C { readonly Store store; bool On => this.store.Has("N"); }',
    'class C { bool M(Store store) => store.Has("N"); }',
    'var store = new Store(); store.Has("N");',
    'new Store().Has("N"); cache.Has("X");',
    'Store.Instance.Has("N");',
  ])('an instance method: %s', text => {
    const store = `class Store { public static Store Instance { get; } = new(); public bool Has(string n) { ${read('n')} } }`;
    expect(namesIn({ 'Use.cs': text, 'Store.cs': store })).toEqual(['N']);
  });

  describe.each([
    `class Flag { public Flag(string name) { ${read('name')} } }`,
    `class Flag(string name) { void M() { ${read('name')} } }`,
    `class Flag { void M() { ${read('name')} } readonly string name; public Flag(string name) => this.name = name; }`,
  ])('a constructor: %s', flag => {
    test.each([
      'var flag = new Flag("N");',
      'class C { static readonly Flag Sort = new("N"); }',
      'class C : Flag { C() : base("N") { } }',
      'class C() : Flag("N");',
    ])('%s', text => {
      expect(namesIn({ 'Use.cs': text, 'Flag.cs': flag })).toEqual(['N']);
    });
  });

  test('a write keeps its value, and is unconditional only if every step is', () => {
    const members = `void Set(bool on, string n) => AppContext.SetSwitch(n, on);
      void Maybe(string n, bool on) { if (Ready) Set(on, n); }`;
    const uses = usesIn({ 'A.cs': program('Set(true, "A"); Maybe("B", false); if (x) Set(y, "C");', members) });
    expect(uses.map(use => [use.name, use.value?.text, use.unconditional])).toEqual([
      ['A', 'true', true],
      ['B', 'false', false],
      ['C', undefined, false],
    ]);
  });

  test('a wrapper that writes twice leaves the value open', () => {
    const members =
      'void With(string n, bool on) { AppContext.SetSwitch(n, on); Run(); AppContext.SetSwitch(n, old); }';
    const uses = usesIn({ 'A.cs': program('With("A", true);', members) });
    expect(uses.map(use => [use.name, use.value])).toEqual([['A', undefined]]);
  });
});

test('identifiers beyond ASCII are found in other files', () => {
  const files = {
    'A.cs': 'Größen.Prüfe(Größen.Maß);',
    'B.cs': `class Größen { public const string Maß = "N"; public static void Prüfe(string n) { ${read('n')} } }`,
  };
  expect(namesIn(files)).toEqual(['N']);
});

test.each([
  'public const string Other = "X",\n Key = "N";',
  'public static readonly System.String? Key = "N";',
  'public static string Key { get; } = "N";',
  'public static string Key => "N";',
])('the word filter lets through %j', member => {
  expect(namesIn({ 'A.cs': read('Names.Key'), 'B.cs': `class Names { ${member} }` })).toEqual(['N']);
});
