// Environments, each with what its author meant. Nothing here is taken from the product.
import { randomFrom } from '../values/random.mjs';

const MIB = 1024 ** 2;
const hex = number => number.toString(16).toUpperCase();

const BOOLEAN_SPELLINGS = [
  ...['1', 'true', 'True', 'yes', 'on', 'enabled', '"1"', ' 1', '1 ', '2'].map(text => ({ text, meant: true })),
  ...['0', 'false', 'FALSE', 'no', 'off', 'disabled', "'0'", '0 ', '00'].map(text => ({ text, meant: false })),
];

/** Ways of writing a number. Bare digits say a decimal number. */
function spellingsOf(meant, unit) {
  const withUnit = { bytes: [`${meant / MIB}MB`, `${meant / MIB}Mi`], percent: [`${meant}%`] }[unit] ?? [];
  const bareHex = /[A-F]/.test(hex(meant)) ? [hex(meant)] : [];
  const padded = [` 0x${hex(meant)}`, `0x${hex(meant)} # a comment`, `"${meant}"`];
  const texts = [`${meant}`, `0x${hex(meant)}`, `0X${hex(meant)}`, ...bareHex, ...padded, ...withUnit];
  return texts.map(text => ({ text, meant }));
}

const boolean = (name, key) => ({ name, key, inFile: [true, false], spellings: BOOLEAN_SPELLINGS });
const integer = (name, key, inFile, numbers, unit) => ({
  name,
  key,
  inFile: [inFile],
  spellings: numbers.flatMap(number => spellingsOf(number, unit)),
});

const SUBJECTS = [
  boolean('gcServer', 'System.GC.Server'),
  boolean('gcConcurrent', 'System.GC.Concurrent'),
  boolean('GCRetainVM', 'System.GC.RetainVM'),
  { ...boolean('GCNoAffinitize', 'System.GC.NoAffinitize'), needs: { 'System.GC.Server': true } },
  boolean('TieredCompilation', 'System.Runtime.TieredCompilation'),
  boolean('HillClimbing_Disable', 'System.Threading.ThreadPool.HillClimbing.Disable'),
  boolean('SYSTEM_GLOBALIZATION_INVARIANT', 'System.Globalization.Invariant'),
  boolean('SYSTEM_GLOBALIZATION_PREDEFINED_CULTURES_ONLY', 'System.Globalization.PredefinedCulturesOnly'),
  boolean('SYSTEM_NET_HTTP_SOCKETSHTTPHANDLER_HTTP2SUPPORT', 'System.Net.Http.SocketsHttpHandler.Http2Support'),
  boolean('SYSTEM_NET_SOCKETS_INLINE_COMPLETIONS'),
  integer('GCHeapHardLimit', 'System.GC.HeapHardLimit', 320 * MIB, [200 * MIB, 512 * MIB], 'bytes'),
  integer('GCHeapHardLimitPercent', 'System.GC.HeapHardLimitPercent', 30, [8, 50, 80], 'percent'),
  integer('GCHighMemPercent', 'System.GC.HighMemoryPercent', 55, [40, 70], 'percent'),
  integer('ThreadPool_ForceMinWorkerThreads', 'System.Threading.ThreadPool.MinThreads', 5, [8, 200, 10000]),
  integer('ThreadPool_ForceMaxWorkerThreads', 'System.Threading.ThreadPool.MaxThreads', 50, [100, 9000]),
  integer('ThreadPool_ThreadTimeoutMs', 'System.Threading.ThreadPool.ThreadTimeoutMs', 500, [1000]),
  integer(
    'SYSTEM_NET_HTTP_SOCKETSHTTPHANDLER_MAXCONNECTIONSPERSERVER',
    'System.Net.SocketsHttpHandler.MaxConnectionsPerServer',
    5,
    [26],
  ),
  integer('PROCESSOR_COUNT', undefined, undefined, [12]),
  { ...integer('DefaultStackSize', 'DEFAULT_STACK_SIZE', undefined, [2 * MIB], 'bytes'), roundsUp: true },
  {
    ...integer('Thread_DefaultStackSize', 'System.Threading.DefaultStackSize', undefined, [2 * MIB], 'bytes'),
    roundsUp: true,
  },
];

function caseOf({ name, key, needs, roundsUp }, environment, meant, inFile) {
  const file = { ...needs, ...(inFile !== undefined && key && { [key]: inFile }) };
  const title = `${JSON.stringify(environment)} over ${JSON.stringify(file)}`;
  return { title, variable: `DOTNET_${name}`, key, environment, file, meant: String(meant), roundsUp };
}

/** Each spelling once, alone or against a value in the file. */
const spelled = subject =>
  subject.spellings.map(({ text, meant }) => {
    const inFile = randomFrom(subject.name + text).pick([undefined, ...subject.inFile]);
    return caseOf(subject, { [`DOTNET_${subject.name}`]: text }, meant, inFile);
  });

/** A value that every parser takes, against the file's, under the right name and under others. */
function named(subject) {
  const { name, inFile, spellings } = subject;
  const isBoolean = spellings === BOOLEAN_SPELLINGS;
  const plain = isBoolean
    ? [
        { text: '1', meant: true },
        { text: '0', meant: false },
      ]
    : [spellings[/^SYSTEM|^PROC/.test(name) ? 0 : 1]];
  const otherCase = name === name.toUpperCase() ? name.toLowerCase() : name.toUpperCase();
  const names = [`DOTNET_${name}`, `DOTNET_${otherCase}`, ...(name === 'PROCESSOR_COUNT' ? [] : [`COMPlus_${name}`])];
  return plain.flatMap(({ text, meant }) =>
    names.map(written => caseOf(subject, { [written]: text }, meant, isBoolean ? !meant : inFile[0])),
  );
}

const subject = name => SUBJECTS.find(each => each.name === name);
const OTHERS = [
  caseOf(subject('gcServer'), { DOTNET_gcServer: '0', COMPlus_gcServer: '1' }, true),
  caseOf(subject('gcServer'), { DOTNET_gcServer: 'true', COMPlus_gcServer: '1' }, true),
  caseOf(subject('gcServer'), { DOTNET_gcServer: '', COMPlus_gcServer: '1' }, true),
  caseOf(subject('gcServer'), { DOTNET_System_GC_Server: '1' }, true),
  caseOf(subject('gcServer'), { DOTNET_ServerGarbageCollection: '1' }, true),
  caseOf(subject('GCHeapHardLimit'), { DOTNET_GCHeapLimit: '0xC800000' }, 200 * MIB),
  caseOf(subject('GCHeapHardLimit'), { DOTNET_GCHeapHardLimit: '200' }, 200),
  caseOf(subject('GCHeapHardLimit'), { DOTNET_GCHeapHardLimit: 'none' }, 'no limit', 320 * MIB),
  caseOf(subject('ThreadPool_ForceMinWorkerThreads'), { DOTNET_ThreadPool_MinThreads: '8' }, 8),
  caseOf(subject('ThreadPool_ThreadTimeoutMs'), { DOTNET_ThreadPool_ThreadTimeoutMs: '010' }, 10),
  caseOf(subject('ThreadPool_ThreadTimeoutMs'), { DOTNET_ThreadPool_ThreadTimeoutMs: '1s' }, 1000),
  caseOf(subject('PROCESSOR_COUNT'), { DOTNET_PROCESSOR_COUNT: '500m' }, 0.5),
  caseOf(subject('PROCESSOR_COUNT'), { DOTNET_PROCESSOR_COUNT: '1.5' }, 1.5),
];

const all = [...SUBJECTS.flatMap(spelled), ...SUBJECTS.flatMap(named), ...OTHERS];
export const CASES = [...new Map(all.map(each => [each.title, each])).values()];
