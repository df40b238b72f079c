import { describe, expect, test } from 'vitest';
import { pathOf, program, read, textAt, Workspace } from './workspace.mjs';

const LIBRARY = {
  'Use.cs': 'class Use { bool On => Flags.Read(Names.Sort); }',
  'Names.cs': 'class Names { public const string Sort = "Sort"; }',
  'Plain.cs': 'class Plain { int Size => Count(items); }',
  'Flags.cs': `class Flags {
    public static bool Read(string name) { ${read('name')} }
    public static bool Own(string name) => Read("Acme." + name);
  }`,
};
const library = () => new Workspace(LIBRARY).settle();

describe('changes', () => {
  test('marking reads nothing, and results wait for the end of settling', () => {
    const workspace = new Workspace({ ...LIBRARY, 'app.config': '' });
    expect([workspace.index.settled, workspace.reads, workspace.names]).toEqual([false, [], []]);
    workspace.settle();
    expect([workspace.index.settled, workspace.names]).toEqual([true, ['Sort']]);
    expect(workspace.reads).not.toContain('app.config');
  });

  test('only the files that a lead points to are read twice', () => {
    expect(library().reads.slice(4)).toEqual(['Use.cs', 'Names.cs']);
  });

  test.each([
    [Infinity, []],
    [LIBRARY['Use.cs'].length + 1, ['Names.cs']],
  ])('nor are those whose text has room in %d characters', (roomForTexts, again) => {
    const workspace = new Workspace(LIBRARY, { roomForTexts }).settle();
    expect([workspace.reads.slice(4), workspace.names]).toEqual([again, ['Sort']]);
  });

  test('a file that is already parsed gets the calls to a wrapper that is found later', () => {
    const workspace = new Workspace({ 'Use.cs': `${read('"A"')} Flags.Read("B");` }).settle();
    expect(workspace.write({ 'Flags.cs': LIBRARY['Flags.cs'] }).settle().names).toEqual(['A', 'B']);
  });

  test.each([0, Infinity])('the callers of a watched method are found with room for %d characters', roomForTexts => {
    const files = {
      ...LIBRARY,
      'A.cs': 'Pool.Grow(1);',
      'B.vb': 'Pool.Grow(1)',
      'C.cs': 'Pool.Shrink(1); Plant.Grow(1);',
    };
    const { index } = new Workspace(files, { roomForTexts, watched: ['Pool.Grow'] }).settle();
    expect(index.callersOfWatched).toEqual([pathOf('A.cs'), pathOf('B.vb')]);
  });

  test('an edit costs one read and reaches the uses in other files', () => {
    const workspace = library();
    workspace.reads = [];
    workspace.write({ 'Names.cs': LIBRARY['Names.cs'].replace('"Sort"', '"Order"') }).settle();
    expect([workspace.reads, workspace.names]).toEqual([['Names.cs'], ['Order']]);
  });

  test.each(['Use.cs', 'Names.cs', 'Flags.cs'])('the use comes and goes with %s', name => {
    const workspace = library();
    expect(workspace.delete(name).settle().names).toEqual([]);
    expect(workspace.write({ [name]: LIBRARY[name] }).settle().names).toEqual(['Sort']);
    expect(workspace.write({ [name]: undefined }).settle().names).toEqual([]);
  });

  test('arrays keep their identity while their content stays', () => {
    const workspace = library();
    const { index } = workspace;
    const [all, inFile] = [index.uses, index.usesIn(pathOf('Use.cs'))];
    workspace.write({ 'Use.cs': `${LIBRARY['Use.cs']} // note` }).settle();
    expect(index.uses).toBe(all);
    workspace.write({ 'More.cs': read('"More"') }).settle();
    expect(workspace.names).toEqual(['More', 'Sort']);
    expect(index.usesIn(pathOf('Use.cs'))).toBe(inFile);
  });
});

describe('unsaved text', () => {
  test('is resolved against the index and leaves it alone', () => {
    const workspace = library();
    const uses = workspace.index.usesInText(pathOf('New.cs'), 'Flags.Own(Names.Sort);');
    expect([uses.map(use => use.name), workspace.names]).toEqual([['Acme.Sort'], ['Sort']]);
  });

  test('hides the indexed version of its file', () => {
    const uses = library().index.usesInText(pathOf('Names.cs'), `${read('Names.Sort')} ${read('"New"')}`);
    expect(uses.map(use => use.name)).toEqual(['New']);
  });

  test('needs no index', () => {
    const text = program('W(Key);', `const string Key = "N"; void W(string n) { ${read('n')} }`);
    expect(new Workspace().index.usesInText(pathOf('A.cs'), text)).toMatchObject([{ name: 'N' }]);
  });
});

describe('the name argument at the cursor', () => {
  function argumentAt(name, marked) {
    const text = marked.replace('‸', '');
    const found = library().index.nameArgumentAt(pathOf(name), text, marked.indexOf('‸'));
    return found && `${found.access} ${found.type} [${textAt(text, found.span)}]`;
  }

  test.each([
    ['A.cs', program('AppContext.SetSwitch("A.‸B", true);'), 'write boolean [A.B]'],
    ['A.cs', program('AppContext.GetData("‸")'), 'read string []'],
    ['A.cs', program('AppContext.GetData("A‸"\nNext();'), 'read string [A]'],
    ['A.cs', program('AppContext.SetSwitch("A.‸, true);'), 'write boolean [A.]'],
    ['A.cs', 'AppContext.SetSwitch(switchName: @"‸', 'write boolean []'],
    ['A.cs', 'class C { [FeatureSwitchDefinition("A‸\n bool On => true; }', 'read boolean [A]'],
    ['A.cs', program('Flags.Read("A‸'), 'read boolean [A]'],
    ['A.vb', 'Sub M()\nAppContext.GetData("A‸\nLog("x")\nEnd Sub', 'read string [A]'],
    ['A.fs', 'let a = AppContext.TryGetSwitch "A‸\nlet b = 1', 'read boolean [A]'],
    ['A.cs', program('AppContext.GetData(‸"A");'), undefined],
    ['A.cs', program('AppContext.SetData("A", "‸");'), undefined],
    ['A.cs', program('AppContext.GetData("A‸" + b);'), undefined],
    ['A.cs', program('Flags.Own("‸");'), undefined],
    ['A.cs', program('// AppContext.GetData("‸");'), undefined],
  ])('%s: %j', (name, marked, expected) => {
    expect(argumentAt(name, marked)).toBe(expected);
  });
});
