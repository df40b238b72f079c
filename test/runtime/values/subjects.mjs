export const KIB = 2 ** 10;
export const MIB = 2 ** 20;

const boolean = (name, unlikeDefault) => ({ name, type: 'boolean', sample: () => unlikeDefault });

const integer = (name, least, most, step = 1) => ({
  name,
  type: 'integer',
  sample: random => random.between(least, most) * step,
});

const bytes = (name, least, most, unit = MIB) => ({ ...integer(name, least, most, unit), isSize: true });

/**
 * Switches whose effect the probe can see, at least one for each reader and type.
 * `sample` gives a value that works and is not the default, so that losing it shows.
 */
export const SUBJECTS = [
  boolean('System.Net.DisableIPv6', true),
  boolean('Microsoft.NETCore.DotNetHostPolicy.SetAppPaths', true),
  boolean('System.Runtime.TieredCompilation', false),
  boolean('System.GC.Concurrent', false),
  boolean('System.GC.Server', true),
  boolean('System.GC.RetainVM', true),
  bytes('System.GC.HeapHardLimit', 100, 400),
  // It is capped at the region size, which depends on the machine. Ten times these sizes still fit the smallest.
  bytes('System.GC.LOHThreshold', 84, 102, KIB),
  integer('System.GC.HighMemoryPercent', 40, 77),
  // The system rounds a stack up to whole pages. Each misreading of these sizes is too small to get that far.
  bytes('System.Threading.DefaultStackSize', 1, 3, 2 * MIB),
  integer('System.Threading.ThreadPool.MinThreads', 10, 77),
  integer('System.Threading.ThreadPool.MaxThreads', 1000, 7777),
  integer('System.Security.Cryptography.Pkcs12UnspecifiedPasswordIterationLimit', 1000, 7777),
  integer('System.Net.SocketsHttpHandler.MaxConnectionsPerServer', 1000, 7777),
];
