import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import oniguruma from 'vscode-oniguruma';
import textmate from 'vscode-textmate';
import { describe, expect, test } from 'vitest';

// Stand-ins for VS Code's own grammars, with the scopes and rule names that the injections rely on.
const include = (...rules) => rules.map(rule => ({ include: `#${rule}` }));
const between = (begin, end, name, patterns = []) => ({ begin, end, name, patterns });

const XML_HOST = {
  scopeName: 'text.xml',
  patterns: [
    between('<!--', '-->', 'comment.block.xml'),
    between('<!\\[CDATA\\[', ']]>', 'string.unquoted.cdata.xml'),
    between('</?[-\\w.:]+', '/?>', 'meta.tag.xml', include('tagStuff')),
  ],
  repository: {
    tagStuff: {
      patterns: [
        { match: '(?:^|\\s+)([-\\w.:]+)\\s*=', captures: { 1: { name: 'entity.other.attribute-name.localname.xml' } } },
        ...Object.entries({ double: '"', single: "'" }).map(([kind, quote]) => ({
          ...between(quote, quote, `string.quoted.${kind}.xml`, include('entity', 'bare-ampersand')),
          beginCaptures: { 0: { name: 'punctuation.definition.string.begin.xml' } },
          endCaptures: { 0: { name: 'punctuation.definition.string.end.xml' } },
        })),
      ],
    },
    entity: { match: '&#?\\w+;', name: 'constant.character.entity.xml' },
    'bare-ampersand': { match: '&', name: 'invalid.illegal.bad-ampersand.xml' },
  },
};

const jsonHost = scopeName => ({
  scopeName,
  patterns: include('value'),
  repository: {
    value: { patterns: include('string', 'array', 'object', 'comments') },
    string: between('"', '"', 'string.quoted.double.json'),
    array: between('\\[', '\\]', 'meta.structure.array.json', include('value')),
    object: between('\\{', '\\}', 'meta.structure.dictionary.json', [
      between('"', '"', 'string.json support.type.property-name.json'),
      between(':', ',|(?=\\})', 'meta.structure.dictionary.value.json', include('value')),
      ...include('comments'),
    ]),
    comments: { patterns: [between('/\\*', '\\*/', 'comment.block.json'), between('//', '$', 'comment.line.json')] },
  },
});

const HOSTS = [XML_HOST, jsonHost('source.json'), jsonHost('source.json.comments')];

const syntaxes = new URL('../../syntaxes/', import.meta.url);
const INJECTIONS = readdirSync(syntaxes).map(file => JSON.parse(readFileSync(new URL(file, syntaxes), 'utf8')));

await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve('vscode-oniguruma/release/onig.wasm')));

function createRegistry(injections) {
  return new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async scope => [...HOSTS, ...injections].find(grammar => grammar.scopeName === scope),
    getInjections: host =>
      injections.map(grammar => grammar.scopeName).filter(scope => scope.split('.')[1] === host.split('.')[1]),
  });
}
const injected = createRegistry(INJECTIONS);
const plain = createRegistry([]);

async function tokenize(registry, host, text) {
  const grammar = await registry.loadGrammar(host);
  let state = textmate.INITIAL;
  return text.split('\n').flatMap(line => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex), scopes }));
  });
}

const isOurs = scope => scope.endsWith('.appcontext');
const ROLES = {
  'entity.name.type.switch.appcontext': 'name',
  'keyword.other.prefix.appcontext': 'prefix',
  'keyword.operator.assignment.appcontext': 'operator',
  'punctuation.separator.appcontext': 'separator',
  'constant.language.boolean.appcontext': 'boolean',
  'constant.numeric.appcontext': 'number',
  'constant.other.appcontext': 'other',
};

/** Asserts what the injections colour, as "role(text) …", and that every character keeps its host's scopes. */
async function check(host, text, expected) {
  const tokens = await tokenize(injected, host, text);
  const coloured = tokens.flatMap(({ text, scopes }) => {
    const role = ROLES[scopes.at(-1)];
    return role ? [`${role}(${text})`] : [];
  });
  expect(coloured.join(' ')).toBe(expected);
  expect(hostScopesByCharacter(tokens)).toEqual(hostScopesByCharacter(await tokenize(plain, host, text)));
}

function hostScopesByCharacter(tokens) {
  return tokens.flatMap(({ text, scopes }) =>
    [...text].map(character => [character, ...scopes.filter(scope => !isOurs(scope))].join(' ')),
  );
}

describe('<AppContextSwitchOverrides>', () => {
  const A_IS_TRUE = 'name(A.B) operator(=) boolean(true)';

  test.each([
    ['double quotes', 'value="A.B=true"', A_IS_TRUE],
    ['single quotes', "value='A.B=true'", A_IS_TRUE],
    ['any case of the attribute', 'VALUE="A.B=true"', A_IS_TRUE],
    ['white space and line breaks', '\nvalue =\n"\n  A.B =\n  true\n"', A_IS_TRUE],
    ['other attributes', 'xdt:Transform="a>b" value="A.B=true" oldvalue="C=true"', A_IS_TRUE],
    [
      'a list',
      'value="A.B=true;\nC=FALSE;"',
      `${A_IS_TRUE} separator(;) name(C) operator(=) boolean(FALSE) separator(;)`,
    ],
    ['a value that only starts as a boolean', 'value="A=true,B=true"', 'name(A) operator(=) other(true,B=true)'],
    ['a name that looks like a value', 'value="true;A="', 'name(true) separator(;) name(A) operator(=)'],
    ['an entity, whose ; separates nothing', 'value="A.B=true&#10;"', A_IS_TRUE],
    ['an empty value', 'value=""', ''],
    ['no value', 'value=', ''],
    ['an unclosed quote', 'value="A.B=true', A_IS_TRUE],
    ['nothing but an opening quote', 'value="', ''],
  ])('%s', (_, attributes, expected) =>
    check('text.xml', `<AppContextSwitchOverrides ${attributes}/>\n<next value="C=true;D"/>`, expected),
  );

  test('an end tag', () =>
    check('text.xml', '<AppContextSwitchOverrides value="A.B=true"></AppContextSwitchOverrides>', A_IS_TRUE));
});

describe('AppContext.SetSwitch: keys', () => {
  const KEY = 'prefix(AppContext.SetSwitch:) name(A.B)';

  test.each([
    ['the key first', 'key="AppContext.SetSwitch:A.B" value="true"', `${KEY} boolean(true)`],
    ['the value first', "value='yes' key='AppContext.SetSwitch:A.B'", `other(yes) ${KEY}`],
    ['a line each', '\n  key="AppContext.SetSwitch:A.B"\n  value="true"', `${KEY} boolean(true)`],
    ['any case of the prefix', 'key="appcontext.setswitch:A"', 'prefix(appcontext.setswitch:) name(A)'],
    ['an unclosed quote', 'key="AppContext.SetSwitch:A.B', KEY],
  ])('%s', (_, attributes, expected) =>
    check('text.xml', `<add ${attributes}/>\n<add key="Other" value="true"/>`, expected),
  );
});

describe('<RuntimeHostConfigurationOption>', () => {
  test.each([
    ['a boolean', 'Include="A.B" Value="True" Trim="true"', 'name(A.B) boolean(True)'],
    ['a number', `Condition="'$(X)' > '1'"\nUpdate='A.B'\nValue='0x1F'`, 'name(A.B) number(0x1F)'],
    ['a number with a unit', 'Include="A.B" Value="200MB"', 'name(A.B) other(200MB)'],
    ['several names', 'Remove="A;B"', 'name(A) separator(;) name(B)'],
  ])('%s', (_, attributes, expected) =>
    check('text.xml', `<RuntimeHostConfigurationOption ${attributes}/>\n<Compile Include="C"/>`, expected),
  );
});

test.each([
  '<!-- <AppContextSwitchOverrides value="A=true"/> <add key="AppContext.SetSwitch:A"/> -->',
  '<![CDATA[ <AppContextSwitchOverrides value="A=true"/> ]]>',
  '<AppContextSwitchOverridesToo value="A=true"/>',
  '<add key="A" value="AppContext.SetSwitch:A"/>',
  `<a title=' key="AppContext.SetSwitch:A"'> key="AppContext.SetSwitch:A"</a>`,
])('other XML is left alone: %s', text => check('text.xml', text, ''));

test.each([
  '<AppContextSwitchOverrides value="typed"/>',
  '<AppContextSwitchOverrides value="A=true;\ntyped/>',
  '<AppContextSwitchOverrides value="A=typed"/>',
  '<add key="AppContext.SetSwitch:typed"/>',
  '<add key="AppContext.SetSwitch:A" value="typed"/>',
  '<RuntimeHostConfigurationOption Include="typed"/>',
])('VS Code takes the text for code, where it suggests as you type: %j', async text => {
  const { scopes } = (await tokenize(injected, 'text.xml', text)).find(token => token.text === 'typed');
  const decidingScope = scopes.findLast(scope => /\b(comment|string|regex|meta\.embedded)\b/.test(scope));
  expect(decidingScope).toBe('meta.embedded.appcontext');
});

describe.each(['source.json', 'source.json.comments'])('configProperties in %s', host => {
  test.each([
    [
      'a runtimeconfig',
      '{"runtimeOptions": {"configProperties": {"A.B": "C.D", "E": 1}, "F": {"G": 1}}}',
      'name(A.B) name(E)',
    ],
    ['a template', '{\n"configProperties" : // why\n{\n"A.B": true\n},\n"C": 1\n}', 'name(A.B)'],
    ['nested keys', '{"configProperties": {"A": {"B": true}, "C": [{"D": 1}]}}', 'name(A) name(C)'],
    ['comments inside', '{"configProperties": {\n// "A": 1\n/* "B": 1 */ "C": 1}}', 'name(C)'],
    ['an unclosed quote', '{"configProperties": {\n"A.B\nC\n}, "D": 1}', 'name(A.B)'],
    ['no object', '{"configProperties": [{"A": 1}], "B": {"configProperties": }, "C": {"D": 1}}', ''],
    ['a comment around it', '{"a": /* "configProperties": {"A": 1} */ {"B": 1}}', ''],
    ["another tool's keys", '{"configProperties": {"server.Port": 80}}', ''],
    ['other JSON', '{"dependencies": {"System.Text.Json": "8.0.0"}, "ConfigProperties": {"A": 1}}', ''],
  ])('%s', (_, text, expected) => check(host, text, expected));
});
