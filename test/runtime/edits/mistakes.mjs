// What the seeded workspaces are made of: settings as people write them, rightly and wrongly.

const BOOLEANS = [
  'System.GC.RetainVM',
  'System.GC.Concurrent',
  'System.Net.DisableIPv6',
  'System.Runtime.TieredPGO',
  'System.Net.SocketsHttpHandler.Http3Support',
];

export const INSECURE = { name: 'System.Runtime.Serialization.EnableUnsafeBinaryFormatterSerialization', text: 'true' };

const lastInLowerCase = name => name.replace(/\w+$/, word => word.toLowerCase());

/** Each takes a boolean switch, and gives the entries that are meant to set it. */
const MISTAKES = [
  name => [[name, 'yes']],
  name => [[name, 'maybe']],
  name => [[lastInLowerCase(name), 'false']],
  name => [[`Switch.${name}`, 'true']],
  name => [[name.slice(0, -2) + name.slice(-1), 'true']],
  name => [
    [name, 'false'],
    [name, 'false'],
  ],
  name => [
    [name, 'true'],
    [name, 'false'],
  ],
];

/** Harmless as written, and harmful once the name is right. */
const TRAPS = [
  ['System.GC.HeapHardLimit', '512MB'],
  ['System.GC.HeapHardLimitSOH', '209715200'],
  [INSECURE.name, INSECURE.text],
];

export function shuffled(random, items) {
  const rest = [...items];
  return items.map(() => rest.splice(random.between(0, rest.length - 1), 1)[0]);
}

/** Some mistakes, a trap, and correct settings that no edit may touch, as `[name, text]` in any order. */
export function seededEntries(random, mistakeCount) {
  const [bystander, ...others] = shuffled(random, BOOLEANS);
  const [trap, text] = random.pick(TRAPS);
  const wrong = [
    ...others.slice(0, mistakeCount).map(name => [name, random.pick(MISTAKES)(name)]),
    [trap, [[lastInLowerCase(trap), text]]],
  ];
  return {
    entries: shuffled(random, [[bystander, 'false'], ['Acme.Mode', 'a b'], ...wrong.flatMap(([, entries]) => entries)]),
    intended: Object.fromEntries(wrong.flatMap(([name, entries]) => entries.map(([written]) => [written, name]))),
    trap: [trap, text],
  };
}

/** A JSON member. Booleans are bare, as people write them. */
export const member = ([name, text]) => `"${name}": ${/^(true|false)$/.test(text) ? text : `"${text}"`}`;
