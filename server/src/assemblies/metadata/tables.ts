import { Cursor, pastTheEnd } from './cursor';
import {
  CODED_INDEXES,
  rowOf,
  SCHEMA,
  TABLE_NAMES,
  tagBits,
  tokenDecoder,
  type ColumnType,
  type TableName,
  type Token,
} from './schema';

const WIDE_HEAPS = { string: 0x01, guid: 0x02, blob: 0x04 };
const HAS_EXTRA_DATA = 0x40;

interface Layout {
  readonly size: number;
  readonly decode?: (index: number) => Token;
}

export class Table<Column extends string> {
  private readonly columns = new Map<string, Layout & { readonly offset: number }>();
  private readonly rowSize: number = 0;
  private readonly rows: DataView;

  constructor(
    private readonly base: Token,
    readonly count: number,
    layouts: readonly (readonly [string, Layout])[],
    stream: Cursor,
  ) {
    for (const [name, layout] of layouts) {
      this.columns.set(name, { ...layout, offset: this.rowSize });
      this.rowSize += layout.size;
    }
    const { buffer, byteOffset, length } = stream.take(count * this.rowSize);
    this.rows = new DataView(buffer, byteOffset, length);
  }

  tokenAt(row: number): Token {
    return this.base | row;
  }

  *tokens(): Generator<Token> {
    for (let row = 1; row <= this.count; row++) yield this.base | row;
  }

  where(matches: (token: Token) => boolean): Token[] {
    const tokens: Token[] = [];
    for (let row = 1; row <= this.count; row++) if (matches(this.base | row)) tokens.push(this.base | row);
    return tokens;
  }

  /** A column that points to a row gives its token. */
  get(token: Token, name: Column): number {
    const [row, column] = [rowOf(token), this.columns.get(name)];
    if (!column || row < 1 || row > this.count) throw pastTheEnd();
    const at = (row - 1) * this.rowSize + column.offset;
    const value = column.size === 2 ? this.rows.getUint16(at, true) : this.rows.getUint32(at, true);
    return column.decode ? column.decode(value) : value;
  }

  /** In a table that is sorted by the column, the last row whose value is not above this one. */
  lastUpTo(name: Column, value: number): Token | undefined {
    let [low, high] = [0, this.count];
    while (low < high) {
      const middle = (low + high + 1) >>> 1;
      if (this.get(middle, name) <= value) low = middle;
      else high = middle - 1;
    }
    return low > 0 ? this.tokenAt(low) : undefined;
  }
}

export type Tables = { readonly [Name in TableName]: Table<keyof (typeof SCHEMA)[Name] & string> };

/** Lays the tables over their stream (II.24.2.6). No row is read until it is asked for. */
export function readTables(bytes: Uint8Array): Tables {
  const stream = new Cursor(bytes, 6);
  const flags = stream.u8();
  const present = stream.skip(1).take(8);
  stream.skip(8);
  const counts = Array.from({ length: 64 }, (_, id) => (((present[id >> 3] ?? 0) >> (id & 7)) & 1 ? stream.u32() : 0));
  if (flags & HAS_EXTRA_DATA) stream.skip(4);

  function layoutOf(type: ColumnType): Layout {
    if (type === 'u16' || type === 'u32') return { size: type === 'u16' ? 2 : 4 };
    if (type === 'string' || type === 'guid' || type === 'blob') return { size: flags & WIDE_HEAPS[type] ? 4 : 2 };
    const targets: readonly (TableName | undefined)[] = isTable(type) ? [type] : CODED_INDEXES[type];
    const mostRows = Math.max(...targets.map(name => (name && counts[TABLE_NAMES.indexOf(name)]) ?? 0));
    return { size: mostRows < 1 << (16 - tagBits(targets)) ? 2 : 4, decode: tokenDecoder(targets) };
  }

  const tables = TABLE_NAMES.map((name, id) => {
    const layouts = Object.entries<ColumnType>(SCHEMA[name]).map(([key, type]) => [key, layoutOf(type)] as const);
    return [name, new Table(id << 24, counts[id] ?? 0, layouts, stream)];
  });
  return Object.fromEntries(tables) as Tables;
}

const isTable = (type: ColumnType): type is TableName => type in SCHEMA;
