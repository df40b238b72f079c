// Seeded sites and transforms, for comparing what the tool predicts with what is loaded.
import { classicProject, configuration, element, key, xml } from '../../support/files.mjs';
import { appSettings, location, section, transformText, webText } from '../../support/framework.mjs';
import { randomFrom } from '../values/random.mjs';

export const NAMES = [
  'Switch.System.IO.UseLegacyPathHandling',
  'Switch.System.IO.BlockLongPaths',
  'Switch.System.Globalization.NoAsyncCurrentCulture',
];

export const doing = (attributes, tag) => tag.replace(' />', ` ${attributes} />`.replace('  ', ' '));
export const MATCH = 'xdt:Locator="Match(key)"';

const times = (count, make) => Array.from({ length: count }, make);

/** Each is a child of <appSettings>. The plain ones come twice, to be met more often. */
const CHILDREN = [
  ...times(2, () => [name => key(name, 'true'), name => key(name, 'false')]).flat(),
  name => key(name, ' True '),
  name => key(name, ''),
  name => key(name, 'yes'),
  name => key(name.toLowerCase(), 'true'),
  name => key(`${name} `, 'true'),
  name => key(name, 'true').replace('AppContext.SetSwitch', 'appcontext.setswitch'),
  name => key(name, 'true').replace(' value="true"', ''),
  name => `<add key="${name}" value="true" />`,
  name => `<remove key="AppContext.SetSwitch:${name}" />`,
  name => `<remove key="APPCONTEXT.SETSWITCH:${name.toUpperCase()}" />`,
  () => '<clear />',
];

const REJECTED = [
  name => key(name, 'true').replace('key=', 'name='),
  name => key(name, 'true').replace('value=', 'Value='),
];

/** A site that sets no switch is not checked for loading. */
const LAST = key(NAMES[0], 'true');

/** Each takes a source of children, and gives web.config's sections and the other files. */
const LAYOUTS = [
  some => [[section(...some())]],
  some => [[appSettings('file="Missing.config"', ...some())]],
  some => [[appSettings('file="keys.xml"', ...some())], { 'keys.xml': section(...some()) }],
  some => [[appSettings('file="Config\\Mine.config"', ...some())], { 'Config/Mine.config': section(...some()) }],
  some => [['<appSettings configSource="App.Keys.config" />'], { 'App.Keys.config': section(...some()) }],
  some => [
    ['<appSettings configSource="Config\\Keys.config" />'],
    {
      'Config/Keys.config': appSettings('file="More.config"', ...some()),
      'Config/More.config': section(...some()),
      'More.config': section(...some()),
    },
  ],
  some => [[location('.', section(...some()))]],
  some => [[location('', appSettings('file="keys.xml"', ...some()))], { 'keys.xml': section(...some()) }],
  some => [[location('admin', section(...some())), section(...some())]],
  some => [[xml('runtime', section(...some()))]],
  some => [[section(...some())], { 'Views/Web.config': configuration(section(...some())) }],
  // .NET rejects these.
  some => [[appSettings('configSource="Keys.config"', ...some(), LAST)], { 'Keys.config': section(...some(), LAST) }],
  some => [['<appSettings configSource="Keys.config" file="a.config" />'], { 'Keys.config': section(...some(), LAST) }],
  some => [[section(...some(), LAST), location('.', section(...some(), LAST))]],
  some => [
    [appSettings('file="Keys.config"', ...some(), LAST)],
    { 'Keys.config': configuration(section(...some(), LAST)) },
  ],
  some => [['<appSettings configSource="Keys.config" />'], { 'Keys.config': configuration(section(...some(), LAST)) }],
  some => [
    [appSettings('file="Keys.config"', ...some(), LAST)],
    { 'Keys.config': appSettings('file="a"', ...some(), LAST) },
  ],
];

export function sites(seed, count) {
  return times(count, (_, index) => {
    const random = randomFrom(`site ${seed} ${index}`);
    const child = choices => random.pick(choices)(random.pick(NAMES));
    const some = () => times(random.between(1, 5), () => child(CHILDREN));
    const layout = LAYOUTS[index % LAYOUTS.length];
    const isSpoiled = layout === LAYOUTS[0] && random.between(0, 1) === 0;
    const [sections, others] = layout(isSpoiled ? () => [child(REJECTED), ...some()] : some);
    return { 'Web.config': webText(...sections), ...others, ...(index % 2 === 0 && classicProject('v4.8')) };
  });
}

const verb = name => (name ? `xdt:Transform="${name}"` : '');

/** Every transform of a section with every transform of a child. The file says false, and the transform true. */
export function transforms() {
  const [name] = NAMES;
  const outer = ['', 'SetAttributes', 'RemoveAttributes(other)'];
  const inner = ['', 'SetAttributes', 'SetAttributes(value)', 'SetAttributes(lockItem)', 'RemoveAttributes(value)'];
  const pairs = [
    ...outer.flatMap(around => [...inner, 'Replace', 'Insert', 'Remove', 'RemoveAll'].map(own => [around, own])),
    ...['Replace', 'Remove', 'RemoveAll'].map(around => [around, '']),
  ];
  return pairs.flatMap(([around, own]) => [
    {
      'Web.config': webText(section(key(name, false))),
      'Web.Release.config': transformText(appSettings(verb(around), doing(`${verb(own)} ${MATCH}`, key(name, true)))),
    },
    {
      'App.config': configuration(xml('runtime', element(`${name}=false`))),
      'App.Release.config': transformText(xml(`runtime ${verb(around)}`, doing(verb(own), element(`${name}=true`)))),
    },
  ]);
}
