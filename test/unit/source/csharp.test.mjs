import { describe, expect, test } from 'vitest';
import { namesIn, pathOf, program, read, textAt, usesIn } from './workspace.mjs';

const names = text => namesIn({ 'A.cs': text });
const only = text => {
  const uses = usesIn({ 'A.cs': text });
  expect(uses).toHaveLength(1);
  return uses[0];
};

describe('calls', () => {
  test.each([
    ['AppContext.TryGetSwitch("N", out var on);', 'read', 'boolean'],
    ['var x = (string)System.AppContext.GetData("N");', 'read', 'string'],
    ['global::System.AppContext.SetSwitch("N", true);', 'write', 'boolean'],
    ['AppContext /* a */ .\n SetData ("N", 1);', 'write', 'string'],
    ['AppContext.SetSwitch(isEnabled: true, switchName: "N");', 'write', 'boolean'],
    ['AppDomain.CurrentDomain.GetData("N");', 'read', 'string'],
    ['var domain = AppDomain.CurrentDomain; domain.SetData("N", 1);', 'write', 'string'],
    ['Log($"{AppContext.GetData("N")}");', 'read', 'string'],
    ['var x = y switch { 1 => AppContext.GetData("N"), _ => null };', 'read', 'string'],
  ])('%s', (statement, access, type) => {
    expect(only(program(statement))).toMatchObject({ name: 'N', access, type, path: pathOf('A.cs') });
  });

  test.each([
    'using static System.AppContext;\nTryGetSwitch("N", out _);',
    'using Context = System.AppContext;\nContext.GetData("N");',
    'using S = System;\nS::AppContext.GetData("N");',
    'class C { [FeatureSwitchDefinition("N")] static bool On => true; }',
    'class C { [Pure, System.Diagnostics.CodeAnalysis.FeatureSwitchDefinitionAttribute("N")] bool On { get; } }',
    `namespace System { class AppContext { public static bool TryGetSwitch(string n, out bool b) { } } } ${read('"N"')}`,
    `\ufeff#region Don't\r\n${read('"N"')}\r\n#endregion`,
    program(`var quote = '"'; ${read('"N"')}`),
    program(`var text = $"{x:0'} {{ {(y ? "}" : @"\\")}"; ${read('"N"')}`),
  ])('finds the switch in %j', text => {
    expect(names(text)).toEqual(['N']);
  });

  test.each([
    program('Clipboard.GetData("N"); data.SetData("N", AppContext.BaseDirectory); GetData("N");'),
    program('AppDomain.CreateDomain("x").SetData("N", AppDomain.CurrentDomain);'),
    program('Get().AppContext.GetData("N"); request.AppContext.GetData("N");'),
    program('AppContext.GetData("N");', 'Store AppContext { get; }'),
    'namespace Shop { class AppContext { public static object GetData(string k) => k; } class C { object o = AppContext.GetData("N"); } }',
    `// ${read('"N"')}\n/* ${read('"N"')} */`,
    `var a = @"${read('""N""')}"; var b = """\n${read('"N"')}\n""";`,
    program(read('""')),
    program('AppContext.TryGetSwitch("N, out _);'),
  ])('finds nothing in %j', text => {
    expect(names(text)).toEqual([]);
  });
});

describe('names', () => {
  test.each([
    [String.raw`"A\u002eB\x2e\"\\"`, 'A.B."\\'],
    [String.raw`@"A\""B"`, 'A\\"B'],
    ['"""A"B"""', 'A"B'],
    ['"""\n    A.B\n    """', 'A.B'],
    [`("A" + '.') + "B"`, 'A.B'],
    ['$"{Prefix}{nameof(Program.Main)}"', 'Acme.Main'],
    ['$@"{Prefix}{{B}}"', 'Acme.{B}'],
    ['$$"""{{Prefix}}{B}"""', 'Acme.{B}'],
    ['Program.Prefix + nameof(List<int>)', 'Acme.List'],
  ])('%s', (expression, name) => {
    expect(names(program(read(expression), 'const string Prefix = "Acme.";'))).toEqual([name]);
  });

  test.each([
    'static readonly string Key = "N";',
    'const string Other = "X", Key = "N";',
    'static string Key => "N";',
    'static string? Key { get; } = "N";',
    'static readonly string Key; static Program() { Key = "N"; }',
    'const string Key = Later; const string Later = "N";',
  ])('follows %s', member => {
    expect(names(program(read('Key'), member))).toEqual(['N']);
  });

  test.each([
    'static string Key = "N";',
    'static string Key { get; set; } = "N";',
    'protected virtual string Key => "N";',
    'static readonly string Key = "N".ToLower();',
    'static readonly string Key = "N"; static Program() { Key = Load(); }',
    'const string Key = Other; const string Other = Key + Key;',
    '\n#if A\nconst string Key = "N";\n#else\nconst string Key = "M";\n#endif\n',
  ])('does not trust %j', member => {
    expect(names(program(read('Key'), member))).toEqual([]);
  });

  test.each(['"N" + Load()', '"N".Trim()', 'on ? "N" : "M"', '$"N{id}"', '$"{Key,5}"', '"N" + 1', 'Key[0]'])(
    'takes no part of %s for the name',
    expression => {
      expect(names(program(read(expression), 'const string Key = "K";'))).toEqual([]);
    },
  );

  test.each([
    [`const string key = "Local"; ${read('key')}`, ['Local']],
    [`{ var key = "Local"; } ${read('key')}`, ['Field']],
    [`var key = "Local"; if (x) key += "2"; ${read('key')}`, []],
    [`var key = "Local"; Load(out key); ${read('key')}`, []],
    [`foreach (var key in keys) ${read('key')}`, []],
    [`foreach (var (key, on) in keys) ${read('key')}`, []],
    [`if (!Load(out var key)) return; ${read('key')}`, []],
    [`Each(key => { ${read('key')} });`, []],
    [`Each((key, on) => { ${read('key')} });`, []],
  ])('local variables: %s', (statements, expected) => {
    expect(names(program(statements, 'const string key = "Field";'))).toEqual(expected);
  });

  test('recovers from a brace that both arms of an #if open', () => {
    const text = `class C { void M() {\n#if A\nif (a) {\n#else\nif (b) {\n#endif\n${read('Key')} } }
      private const string Key = "N"; }`;
    expect(names(text)).toEqual(['N']);
  });
});

describe('spans', () => {
  test('a literal is its own source', () => {
    const text = program('/* 😀 */ AppContext.SetSwitch(@"A.B", false);');
    const { span, literal, value } = only(text);
    expect([textAt(text, span), textAt(text, value.span)]).toEqual(['A.B', 'false']);
    expect(literal).toEqual({ path: pathOf('A.cs'), span });
  });

  test('a name built from parts has no literal', () => {
    const text = program(read('$"A.{nameof(B)}"'));
    expect(textAt(text, only(text).span)).toBe('$"A.{nameof(B)}"');
    expect(only(text).literal).toBeUndefined();
  });
});

describe('writes', () => {
  const SET = 'AppContext.SetSwitch("N", true);';

  test.each([
    ['true', 'true'],
    ['"a\\tb"', 'a\tb'],
    ['-1_000L', '-1000'],
    ['0x1F', '31'],
    ['1.50', '1.5'],
    ['null', undefined],
    ['!true', undefined],
    ['1 + 1', undefined],
  ])('the value of %s', (written, text) => {
    expect(only(program(`AppContext.SetData("N", ${written});`)).value?.text).toBe(text);
  });

  test.each([
    SET,
    `if (a) { B(); } else C(); ${SET}`,
    `for (var i = 0; i < 3; i++) B(); ${SET}`,
    `try { ${SET} } catch { }`,
    `try { } finally { ${SET} }`,
    `using (Open()) lock (gate) { ${SET} }`,
    `Run(() => { return 1; }); int Local() { return 1; } ${SET}`,
    `\n#if A\nB();\n#endif\n${SET}`,
  ])('unconditional: %j', statements => {
    expect(only(program(statements, 'int Before() { return 1; }')).unconditional).toBe(true);
  });

  test.each([
    `if (a) ${SET}`,
    `if (a is { B: 1 }) { { ${SET} } }`,
    `if (a) B(); else ${SET}`,
    `for (;;) ${SET}`,
    `while (a) { B(); ${SET} }`,
    `switch (a) { case 1: B(); ${SET} break; }`,
    `try { } catch (Exception) { ${SET} }`,
    `Run(() => { B(); ${SET} });`,
    `Run(delegate { ${SET} });`,
    `if (a) return; ${SET}`,
    `\n#if DEBUG\n${SET}\n#endif\n`,
    `if (a) try { B(); } finally { ${SET} }`,
  ])('conditional: %j', statements => {
    expect(only(program(statements)).unconditional).toBe(false);
  });

  test('top-level statements and expression bodies are unconditional', () => {
    const uses = usesIn({ 'A.cs': `${SET}\nclass C { static C() => ${SET} }` });
    expect(uses.map(use => use.unconditional)).toEqual([true, true]);
  });
});

describe('documentation', () => {
  test('is the plain summary at the constant', () => {
    const comment = `/// <summary>
      /// Sorts a <see cref="T:Grid"/> <c>as before</c> &amp; slower.
      /// </summary>
      /// <remarks>More.</remarks>`;
    const text = program(read('Key'), `${comment}\n[Obsolete] const string Key = "N";`);
    expect(only(text).documentation).toBe('Sorts a Grid as before & slower.');
  });

  test('falls back on the member that reads the switch', () => {
    expect(only(`class C { /** Old sort. */ bool On { get { ${read('"N"')} } } }`).documentation).toBe('Old sort.');
  });

  test.each([`${read('"N"')} ${read('"M"')}`, 'AppContext.SetSwitch("N", true);'])(
    'is not that of a method about more: %s',
    body => {
      expect(usesIn({ 'A.cs': `class C {\n/// Starts.\nvoid M() { ${body} } }` })[0].documentation).toBeUndefined();
    },
  );
});
