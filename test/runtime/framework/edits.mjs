// Seeded sites and desktop apps that load, and have mistakes for the fixes to work on.
import { classicProject, configuration, element, key, reading, WEAK_TLS, xml } from '../../support/files.mjs';
import { appSettings, location, section, transformText, webText } from '../../support/framework.mjs';
import { shuffled } from '../edits/mistakes.mjs';
import { randomFrom } from '../values/random.mjs';
import { doing, MATCH, NAMES } from './sites.mjs';

const SWITCHES = [
  ...NAMES,
  'Switch.System.IO.Compression.ZipFile.UseBackslash',
  'Switch.System.Net.DontEnableTlsAlerts',
  'Switch.System.Threading.UseNetCoreTimer',
  'Switch.System.Runtime.Serialization.DoNotUseECMAScriptV6EscapeControlCharacter',
];
const OWN = 'Acme.Fast';
const PROJECT = { ...classicProject('v4.8'), ...reading(OWN) };
const ORDINARY = '<add key="Acme:Mode" value="a b" />';

const miscased = name => name.replace(/\w+$/, word => word.toLowerCase());

/** Each takes a switch, and gives the entries that are meant to set it. */
const MISTAKES = [
  name => [[name, 'yes']],
  name => [[name, 'maybe']],
  name => [[name, '']],
  name => [[miscased(name), 'true']],
  name => [[`${name} `, 'true']],
  name => [[name.replace('Switch.', ''), 'true']],
  name => [[name.slice(0, -2) + name.slice(-1), 'true']],
  name => [name, name].map(written => [written, 'true']),
  name => ['true', 'false'].map(text => [name, text]),
  name => ['true', ''].map(text => [name, text]),
];

function ingredients(random) {
  const [bystander, added, misplaced, transformed, ...wrong] = shuffled(random, SWITCHES);
  const mistakes = [
    ...wrong.map(name => [name, random.pick(MISTAKES)(name)]),
    // Harmless as written, and insecure once the name is right.
    [WEAK_TLS, [[miscased(WEAK_TLS), 'true']]],
  ];
  return {
    entries: [[bystander, 'true'], [OWN, 'true'], ...mistakes.flatMap(([, entries]) => entries)],
    intended: Object.fromEntries([
      ...mistakes.flatMap(([name, entries]) => entries.map(([written]) => [written, name])),
      [transformed, transformed],
    ]),
    forbidden: [{ name: WEAK_TLS, text: 'true' }],
    // Add Switch changes a value in some workspaces, and adds one in the others.
    add: { file: 'App.csproj', name: random.pick([added, bystander]), value: 'false' },
    misplaced: random.pick([misplaced, misplaced, bystander]),
    transformed,
    spelledWrongly: mistakes.flatMap(([name, entries]) => entries.filter(([written]) => written !== name))[0][0],
  };
}

const keysOf = entries => entries.map(([name, text]) => key(name, text));

/** Each gives web.config's section and the other files. */
const SECTIONS = [
  keys => [section(...keys)],
  keys => [location('.', section(...keys))],
  keys => [appSettings('file="keys.xml"', ...keys.slice(2)), { 'keys.xml': section(...keys.slice(0, 2)) }],
  keys => ['<appSettings configSource="Config\\App.Keys.config" />', { 'Config/App.Keys.config': section(...keys) }],
];

/** Each gives more lines for web.config, and more files. */
const MISPLACED_KEYS = [
  name => [xml('runtime', element(`${name}=false`))],
  name => [location('admin', section(key(name, false)))],
  name => ['', { 'Views/Web.config': configuration(section(key(name, false))) }],
];

export function siteWorkspaces(seed, count) {
  return Array.from({ length: count }, (_, index) => {
    const random = randomFrom(`site edits ${seed} ${index}`);
    const { entries, misplaced, transformed, spelledWrongly, ...rest } = ingredients(random);
    const layout = index % SECTIONS.length;
    const [own, sectionFiles] = SECTIONS[layout]([...keysOf(shuffled(random, entries)), ORDINARY]);
    const [more, moreFiles] = MISPLACED_KEYS[index % MISPLACED_KEYS.length](misplaced);
    const removing = name => doing(`xdt:Transform="RemoveAll" ${MATCH}`, key(name, 'true'));
    const release = section(
      removing(spelledWrongly),
      removing(OWN),
      doing('xdt:Transform="Insert"', key(transformed, 'on')),
    );
    const files = {
      'Web.config': webText(more, own),
      ...sectionFiles,
      ...moreFiles,
      ...(layout === 0 && { 'Web.Release.config': transformText(release) }),
      ...PROJECT,
    };
    const file = Object.keys(files).find(name => files[name].includes(OWN));
    return { files, ...rest, rename: { file, from: OWN, to: 'Acme.Quick' } };
  });
}

const listOf = (entries, separator) => entries.map(entry => entry.join('=')).join(separator);

/** Each gives more lines for App.config's root, and for its <runtime>. */
const MISPLACED_ENTRIES = [
  name => [section(key(name, false), ORDINARY), ''],
  name => [element(`${name}=false`), ''],
  name => ['', element(`${name}=false`)],
  name => ['', xml('assemblyBinding', element(`${name}=false`))],
];

export function desktopWorkspaces(seed, count) {
  return Array.from({ length: count }, (_, index) => {
    const random = randomFrom(`desktop edits ${seed} ${index}`);
    const { entries, misplaced, intended, forbidden, add } = ingredients(random);
    // A list without mistakes is the one that can be put on several lines.
    const list = listOf(index % 3 === 0 ? entries.slice(0, 2) : shuffled(random, entries), random.pick([';', '\n;']));
    const [inRoot, inRuntime] = MISPLACED_ENTRIES[index % MISPLACED_ENTRIES.length](misplaced);
    const files = { 'App.config': configuration(inRoot, xml('runtime', element(list), inRuntime)), ...PROJECT };
    return { files, intended, forbidden, add, rename: { file: 'App.config', from: OWN, to: 'Acme.Quick' } };
  });
}

/** A transform's element outside <runtime>, with each kind of file that it can change. */
export function misplacedInTransforms() {
  const [name] = NAMES;
  const bases = {
    Insert: [configuration(), configuration(xml('runtime'))],
    InsertIfMissing: [configuration(), configuration(xml('runtime'))],
    SetAttributes: [configuration(xml('runtime', element(`${name}=false`)))],
    Replace: [configuration(xml('runtime', element(`${name}=false`)))],
  };
  return Object.entries(bases).flatMap(([verb, texts]) =>
    texts.flatMap(text =>
      ['', xml('runtime')].map(beside => ({
        'App.config': text,
        'App.Release.config': transformText(beside, doing(`xdt:Transform="${verb}"`, element(`${name}=true`))),
      })),
    ),
  );
}
