// Generated input for the property tests.
import fc from 'fast-check';
import {
  configuration,
  element,
  hostFile,
  INVARIANT,
  itemGroup,
  json,
  key,
  KEY_32,
  KEY_64,
  LONG,
  option,
  PATHS,
  project,
  projectText,
  properties,
  registryText,
  WEAK_TLS,
  xml,
} from './files.mjs';

const members = [
  '"System.GC.Server": true',
  `/* a */ "${INVARIANT}": "True"`,
  '"System.GC.HeapHardLimit": "0xC800000"',
  '"x": [1.5, { "y": null }]',
];

/** A valid file of each format. */
export const SAMPLES = {
  'app.config': `<?xml version="1.0"?>\n${configuration('<!-- é😀 -->', xml('runtime', "<gcServer enabled='true' />", element(`${PATHS}=false;${LONG}&#61;false`)))}`,
  'web.config': configuration(
    xml('appSettings', key(PATHS, 'false'), '<add key="a" value="&lt;" />'),
    '<httpRuntime targetFramework="4.8" />',
  ),
  'App.runtimeconfig.json': hostFile(...members)['App.runtimeconfig.json'],
  'runtimeconfig.template.json': `// b\n${json('', properties(...members))}`,
  'App.csproj': projectText({
    target: 'net48;net8.0',
    set: [`<TieredPGO Condition="!('$(TargetFramework.StartsWith('net4'))' == 'true' or 1 > 2)">$(A)</TieredPGO>`],
    rest: [
      '<Import Project="*.props" />',
      itemGroup(
        option(INVARIANT, 'true'),
        xml('RuntimeHostConfigurationOption Include="a;b"', '<Value><![CDATA[1]]></Value>'),
      ),
    ],
  }),
  'a.reg': registryText(
    `[${KEY_64}]`,
    `"${PATHS}"="true"`,
    '; c',
    `[${KEY_32}]`,
    `"${PATHS}"=hex(1):74,00,\\\r\n  72,00`,
  ),
  '.appcontext-switches.json':
    '{ "switches": [{ "name": "A", "range": { "min": 1 } }], "exclude": ["a/**"], "catalogs": [], "rules": {} }',
};

const PIECES = [
  ...'<>/"\'=;,:{}[]()\\&$%*!-. \t\n\r\0\u00a0😀a1',
  '<!--',
  '-->',
  '<![CDATA[',
  '/*',
  '//',
  '&#x',
  '$(',
  'yes',
  '<runtime>',
  '"configProperties":{',
  '"runtimeOptions":{',
];

/** The text after a few insertions, deletions and repeats. */
export function mutationsOf(text) {
  const mutation = fc.record({
    at: fc.nat(text.length),
    removed: fc.nat(6),
    repeated: fc.oneof(fc.constant(0), fc.nat(80)),
    inserted: fc.constantFrom('', ...PIECES),
  });
  const apply = (current, { at, removed, repeated, inserted }) =>
    current.slice(0, at + repeated) + inserted + current.slice(at + (repeated > 0 ? 0 : removed));
  return fc.array(mutation, { minLength: 1, maxLength: 4 }).map(mutations => mutations.reduce(apply, text));
}

const spellingsOf = (...names) =>
  fc
    .constantFrom(...names)
    .chain(name => fc.constantFrom(name, name, ` ${name}`, name.toLowerCase(), name.slice(0, -1)));
const pairsOf = (names, values) =>
  fc.array(fc.tuple(spellingsOf(...names), fc.constantFrom(...values)), { minLength: 1, maxLength: 4 });
const framework = pairsOf([PATHS, LONG, WEAK_TLS, INVARIANT], ['true', 'False', 'yes', '0', 'maybe', '']);
const core = pairsOf(
  [INVARIANT, 'System.GC.Server', 'System.GC.HeapHardLimit', LONG],
  ['true', '"True"', '"no"', '1', '"200MB"'],
);
const inJson = core.map(pairs => pairs.map(([name, value]) => `"${name}": ${value}`));
const list = fc
  .tuple(framework, fc.constantFrom(';', ';', ','))
  .map(([pairs, separator]) => element(pairs.map(pair => pair.join('=')).join(separator)));

const shapes = [
  (first, second) => json('', properties(...first, ...second)),
  (first, second) => json('', json('runtimeOptions', properties(...first)), properties(...second)),
  (first, second) => json('', json('runtimeOptions', ...first), ...second),
  (first, second) => json('', json('runtimeOptions', '"tfm": "net8.0"', properties(...first, ...second)), '"other": 1'),
  (first, second) => json('', properties(...first), json('runtimeOptions', '"rollForward": "Major"'), ...second),
];

const files = fc.oneof(
  fc
    .tuple(
      fc.constantFrom('app.config', 'web.config'),
      fc.array(list, { maxLength: 2 }),
      fc.array(list, { maxLength: 1 }),
    )
    .map(([name, inside, outside]) => ({ [name]: configuration(xml('runtime', ...inside), ...outside) })),
  fc
    .tuple(fc.constantFrom('app.config', 'web.config'), framework)
    .map(([name, pairs]) => ({ [name]: configuration(xml('appSettings', ...pairs.map(pair => key(...pair)))) })),
  fc
    .tuple(
      fc.constantFrom('App.runtimeconfig.json', 'runtimeconfig.template.json', 'runtimeconfig.json'),
      fc.constantFrom(...shapes),
      inJson,
      inJson,
    )
    .map(([name, shape, ...lines]) => ({ [name]: shape(...lines) })),
  core.map(pairs =>
    project({ rest: [itemGroup(...pairs.map(([name, value]) => option(name, value.replaceAll('"', ''))))] }),
  ),
  framework.map(pairs => ({
    'a.reg': registryText(`[${KEY_64}]`, ...pairs.map(([name, value]) => `"${name}"="${value}"`)),
  })),
);

const layouts = [
  text => text,
  text => text.replace(/\r?\n/g, '\r\n'),
  text => (text.startsWith('Windows') ? text : text.replace(/\n */g, '')),
];

/** A well-formed file full of mistakes, in some layout, perhaps with a project beside it. */
export const mistakes = fc
  .tuple(files, fc.constantFrom(...layouts), fc.constantFrom({}, project(), project({ sdk: 'Microsoft.NET.Sdk.Web' })))
  .map(([file, layOut, beside]) => {
    const [[name, text]] = Object.entries(file);
    return Object.assign({ [name]: '' }, beside, { [name]: layOut(text) });
  });
