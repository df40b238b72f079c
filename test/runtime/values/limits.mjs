import { MIB } from './subjects.mjs';

const GC = 'System.GC.';
const LIMIT = `${GC}HeapHardLimit`;
const [MIN_THREADS, MAX_THREADS] = ['Min', 'Max'].map(bound => `System.Threading.ThreadPool.${bound}Threads`);
const OVER_32_BITS = 2 ** 32;
const OVER_64_BITS = '99999999999999999999';

const each = (name, values, others = {}) => values.map(value => ({ ...others, [name]: value }));

/** Limits for the small, large and pinned object heaps. An undefined one is left out. */
const perHeap = (suffix, ...limits) =>
  Object.fromEntries(
    ['SOH', 'LOH', 'POH'].flatMap((heap, i) => (limits[i] ? [[LIMIT + heap + suffix, limits[i]]] : [])),
  );

const subsets = (suffix, limit) =>
  [1, 2, 3, 4, 5, 6, 7].map(bits => perHeap(suffix, ...[1, 2, 4].map(bit => bits & bit && limit)));

/** Settings at the edges of the catalog's ranges and conflicts. None depends on how much memory the machine has. */
export const LIMITS = [
  // From 3.8 MiB to 4 MiB the app starts or not by chance: it depends on how the heap's address is aligned.
  ...each(LIMIT, [1, 200, 3_000_001, 3_980_000, 4 * MIB, OVER_32_BITS + 200, -1, -200 * MIB, OVER_64_BITS]),
  ...each(`${GC}RegionSize`, [4, MIB, 3 * MIB, 4 * MIB, 2048 * MIB, -1]),
  ...each(`${GC}RegionRange`, [256, 18 * MIB, 1024 * MIB]),
  ...each(`${GC}HighMemoryPercent`, [1, 99, 100, -1, OVER_32_BITS + 50, OVER_64_BITS]),
  ...each(`${GC}LOHThreshold`, [1, 84_999, 85_000, 85_001, 500_000]),
  ...each(`${GC}DynamicAdaptationMode`, [0, 1, OVER_32_BITS], { [`${GC}Server`]: true }),
  ...each('System.Threading.DefaultStackSize', [65_535, 4 * 65_536, 2 ** 31, OVER_32_BITS + MIB, -1]),
  ...each('System.Net.SocketsHttpHandler.MaxConnectionsPerServer', [1, 0, -1, 2 ** 31 - 1, 2 ** 31]),
  ...each(MIN_THREADS, [1, 32_767, 32_768, 0, -1, 65_536 + 5, OVER_32_BITS + 5]),
  ...each(MAX_THREADS, [2, 32_766, 32_768, 0, -1, 65_536 + 5]),
  ...each(MIN_THREADS, [19, 20, 21, 40_000], { [MAX_THREADS]: 20 }),
  ...each(MAX_THREADS, [0, 40_000], { [MIN_THREADS]: 20 }),
  ...subsets('', 100 * MIB),
  ...subsets('Percent', 20),
  ...['SOH', 'LOH', 'POH'].map(heap => ({ ...perHeap('', 100 * MIB, 100 * MIB, 100 * MIB), [LIMIT + heap]: 200 })),
  ...each(`${LIMIT}POHPercent`, [19, 20, 100], perHeap('Percent', 50, 30)),
  { ...perHeap('', 100 * MIB, 100 * MIB, 100 * MIB), [LIMIT]: 200 * MIB },
];

/** This reader takes every number as hexadecimal. Each pair is a text and the size that it means. */
export const HEX_STACK_SIZES = [
  ...['200000', '0x200000', '0X200000', ' 200000', '+200000', '200000 ', '200000h', '2MB'].map(text => [text, 2 * MIB]),
  ...['ffff', '80000000', '100200000'].map(text => [text, parseInt(text, 16)]),
  ...['', 'big', '-1'].map(text => [text, undefined]),
];
