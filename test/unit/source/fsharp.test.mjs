import { expect, test } from 'vitest';
import { namesIn, usesIn } from './workspace.mjs';

const SET = 'AppContext.SetSwitch("N", true)';

test.each([
  ['let old () =\n  match AppContext.TryGetSwitch "N" with\n  | true, on -> on\n  | _ -> false', ['N']],
  ['let a = System.AppContext.GetData(name = "N") :?> string', ['N']],
  ['let a = "N" |> AppContext.GetData\nlet b = AppContext.GetData <| "M"', ['N', 'M']],
  ['let a = "A" + "B" |> AppContext.GetData\nlet b = AppContext.GetData <| "A" + "B"', []],
  ['let a = f "A" |> AppContext.GetData', []],
  ['open type System.AppContext\nlet a = TryGetSwitch """N"""', ['N']],
  ['[<Literal>]\nlet Key = "N"\nlet a = AppContext.GetData Key', ['N']],
  ['let [<Literal>] private P : string =\n  "A."\nlet a = AppContext.GetData $"%s{P}{nameof a}"', ['A.a']],
  ['let ``the key`` = "N"\nlet f (x: \'T) = \'"\', AppContext.GetData ``the key``', ['N']],
  ['let key = "N".ToLower()\nlet a = AppContext.GetData key', []],
  ['let mutable key = "N"\nlet a = AppContext.GetData key', []],
  ['let key = "N"\nlet a = keys |> List.map (fun key -> AppContext.GetData key)', []],
  ['let key = "N"\nfor key in keys do\n  AppContext.GetData key', []],
  ['let f key =\n  let key = "A." + key\n  AppContext.GetData key\nlet a = f "B"', ['A.B']],
  ['let f fallback (key: string) = AppContext.GetData key\nlet a = not (f "X" "N")', ['N']],
  ['let f key = AppContext.GetData key\nlet a = "N" |> f\nprintfn "%A %s" f "X"', ['N']],
  ['type T() =\n  member _.Has(key: string) = AppContext.GetData key\n  member x.A = x.Has "N"', ['N']],
  ['type T =\n  [<FeatureSwitchDefinition("N")>]\n  static member A = true', ['N']],
  [`// ${SET}\n(* (* *) "*)" ${SET} *)\nlet product = (*) 1 2\nAppContext.GetData "M"`, ['M']],
  ['let = \nlet\ntype\nmodule\nAppContext.GetData "N"', ['N']],
])('%j', (text, expected) => {
  expect(namesIn({ 'a.fsx': text })).toEqual(expected);
});

test('modules keep their constants apart, across files', () => {
  const files = {
    'Use.fs': 'module Use\nopen Acme.Two\nmodule O = Acme.One\nlet a = isOn Key, isOn O.Key, isOn Plain.Key',
    'Names.fs': 'namespace Acme\nmodule One =\n  let Key = "1"\nmodule Two =\n  /// Second.\n  let Key = "2"',
    'plain.fs': 'let Key = "3"',
    'Flags.fs': '[<AutoOpen>]\nmodule Flags\nlet isOn name = fst (System.AppContext.TryGetSwitch name)',
  };
  expect(usesIn(files)).toMatchObject([{ name: '2', documentation: 'Second.' }, { name: '1' }, { name: '3' }]);
});

test.each([
  [`do ${SET}`, true],
  [`let main _ =\n  if a then\n    b ()\n  ${SET}`, true],
  [`try\n  ${SET}\nwith _ -> ()`, true],
  [`if a then ${SET}`, false],
  [`if a then\n  b ()\nelse\n  ${SET}`, false],
  [`match a with\n| 1 ->\n  ${SET}`, false],
  [`run (fun () ->\n  ${SET})`, false],
  [`#if DEBUG\n${SET}\n#endif`, false],
])('%j is unconditional: %s', (text, unconditional) => {
  expect(usesIn({ 'A.fs': text })).toMatchObject([{ unconditional, value: { text: 'true' } }]);
});
