import { expect, test } from 'vitest';
import { namesIn, usesIn } from './workspace.mjs';

const module = (statements, members = '') => `Module M\n${members}\nSub Main()\n${statements}\nEnd Sub\nEnd Module\n`;
const SET = 'AppContext.SetSwitch("N", True)';

test.each([
  [module('If appcontext.trygetswitch("N", flag) Then Return'), ['N']],
  [module('Global.System.AppContext.SetSwitch(isEnabled:=True, SWITCHNAME:="N")'), ['N']],
  [module('AppContext.GetData( _\n"A""\\" & _\n"."c &\n"B")'), ['A"\\.B']],
  [module('AppContext.GetData($"{prefix}{NameOf(Main)}")', 'Private Const Prefix As String = "A."'), ['A.Main']],
  [module('Dim a = 1, key = "N" : AppContext.GetData(key)'), ['N']],
  [module('Dim key = "N"\nIf key = "M" Then Stop\nAppContext.GetData(key)'), ['N']],
  [module('Dim key = "N"\nIf x Then key &= "M"\nAppContext.GetData(key)'), []],
  [module('For Each key In keys\nAppContext.GetData(key)\nNext', 'Const Key = "N"'), []],
  [module('Run(Function(key) AppContext.GetData(key))', 'Const Key = "N"'), []],
  [module('AppContext.GetData(Key)', 'Public Key As String = "N"'), []],
  [module(`' ${SET}\nREM ${SET}\nClipboard.GetData("N")`), []],
  [`Imports System.AppContext\n${module('GetData("N")')}`, ['N']],
  [`Imports C = System.AppContext\n${module('c.GetData("N")')}`, ['N']],
  ['Class C\n<FeatureSwitchDefinition("N")>\nShared ReadOnly Property A As Boolean\nEnd Class', ['N']],
])('%j', (text, expected) => {
  expect(namesIn({ 'A.VB': text })).toEqual(expected);
});

test('wrappers and constants of a module need no qualifier', () => {
  const library = `Namespace Acme
    Public Module Flags
      ''' <summary>Old sort.</summary>
      Public Const Sort = "N"
      Function IsOn(Of T)(ByVal fallback As Boolean, Optional name As String = Nothing) As Boolean
        Return AppContext.TryGetSwitch(name, fallback)
      End Function
    End Module
  End Namespace`;
  const user = 'Class C\nReadOnly Property A\nGet\nReturn ison(Of C)(True, SORT)\nEnd Get\nEnd Property\nEnd Class';
  expect(usesIn({ 'A.vb': user, 'B.vb': library })).toMatchObject([{ name: 'N', documentation: 'Old sort.' }]);
});

test('constructors are wrappers', () => {
  const files = {
    'A.vb': 'Class C\nInherits Flag\nDim f As New Flag("A")\nSub New()\nMyBase.New("B")\nEnd Sub\nEnd Class',
    'B.vb': 'Class Flag\nSub New(name As String)\nAppContext.GetData(name)\nEnd Sub\nEnd Class',
  };
  expect(namesIn(files)).toEqual(['A', 'B']);
});

test.each([
  [SET, true],
  [`If a Then\nB()\nElse\nC()\nEnd If\nIf a Then B()\n${SET}`, true],
  [`For i = 1 To 2\nNext\nDo\nLoop While a\n${SET}`, true],
  [`Try\nCatch\nFinally\n${SET}\nEnd Try`, true],
  [`Run(Function()\nReturn 1\nEnd Function)\n${SET}`, true],
  [`If a Then B() : ${SET}`, false],
  [`If a AndAlso\nb Then\n${SET}\nEnd If`, false],
  [`Select Case a\nCase 1\n${SET}\nEnd Select`, false],
  [`Try\nCatch e As Exception\n${SET}\nEnd Try`, false],
  [`Run(Sub() ${SET})`, false],
  [`Run(Sub()\n${SET}\nEnd Sub)`, false],
  [`If a Then Exit Sub\n${SET}`, false],
  [`#If DEBUG Then\n${SET}\n#End If`, false],
])('%j is unconditional: %s', (statements, unconditional) => {
  expect(usesIn({ 'A.vb': module(statements) })).toMatchObject([{ unconditional, value: { text: 'true' } }]);
});
