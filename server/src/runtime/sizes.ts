const UNITS = ['KiB', 'MiB', 'GiB', 'TiB', 'PiB', 'EiB'];

/** 209715200 is "200 MiB". A figure that had to be rounded says so. */
export function readableSize(bytes: bigint): string {
  const power = UNITS.findLastIndex((_, index) => bytes >= 1024n ** BigInt(index + 1));
  if (power < 0) return `${bytes} bytes`;
  const exact = Number(bytes) / 1024 ** (power + 1);
  const rounded = Math.round(exact * 100) / 100;
  return `${rounded === exact ? '' : 'about '}${rounded} ${UNITS[power] ?? ''}`;
}
