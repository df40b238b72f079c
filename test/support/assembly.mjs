// Writes a small .NET assembly, so that tests of packages need no compiler. test/runtime has real compilers' output.

const u16 = value => [value & 0xff, (value >> 8) & 0xff];
const u32 = value => [...u16(value), ...u16(value >>> 16)];
const zeros = count => Array(count).fill(0);
const padded = bytes => [...bytes, ...zeros(-bytes.length & 3)];
const withLength = bytes => [
  ...(bytes.length < 0x80 ? [bytes.length] : u16(bytes.length | 0x8000).reverse()),
  ...bytes,
];

const SECTION = { address: 0x2000, offset: 0x200 };
const CLI_HEADER_SIZE = 72;
const [VOID, BOOLEAN, STRING, OBJECT, BY_REFERENCE] = [0x01, 0x02, 0x0e, 0x1c, 0x10];

/** Each as the type that it is in, its name and its signature. */
const IMPORTS = [
  ['AppContext', 'TryGetSwitch', [0, 2, BOOLEAN, STRING, BY_REFERENCE, BOOLEAN]],
  ['AppContext', 'GetData', [0, 1, OBJECT, STRING]],
  ['AppContext', 'SetSwitch', [0, 2, VOID, STRING, BOOLEAN]],
  ['AppContext', 'SetData', [0, 2, VOID, STRING, OBJECT]],
  ['String', 'Concat', [0, 2, STRING, STRING, STRING]],
];

const OPCODES = { argument: 0x02, null: 0x14, false: 0x16, true: 0x17, dup: 0x25, pop: 0x26, ret: 0x2a };

/** An instruction is a key of OPCODES, `{ text }`, `{ call }` or raw bytes. */
export const reads = name => [{ text: name }, 'null', { call: 'TryGetSwitch' }, 'pop'];
export const getsData = name => [{ text: name }, { call: 'GetData' }, 'pop'];
export const setsData = name => [{ text: name }, 'null', { call: 'SetData' }];
export const setsSwitch = (name, value) => [{ text: name }, String(value), { call: 'SetSwitch' }];

class Heap {
  bytes = [0];
  add = bytes => this.bytes.push(...bytes) - bytes.length;
}

/** An assembly with one class, `NAME.Switches`. Each of its methods is public and static, from string to string. */
export function assembly(name, methods = {}) {
  const heaps = { '#Strings': new Heap(), '#US': new Heap(), '#Blob': new Heap() };
  const string = text => u16(heaps['#Strings'].add([...Buffer.from(text), 0]));
  const blob = bytes => u16(heaps['#Blob'].add(withLength(bytes)));
  const literal = text => 0x70000000 | heaps['#US'].add(withLength([...Buffer.from(text, 'utf16le'), 0]));
  const names = Object.keys(methods);
  const callee = method =>
    names.includes(method)
      ? 0x06000001 + names.indexOf(method)
      : 0x0a000001 + IMPORTS.findIndex(each => each[1] === method);

  function encode(instruction) {
    if (Array.isArray(instruction)) return instruction;
    if (typeof instruction === 'string') return [OPCODES[instruction]];
    return instruction.call ? [0x28, ...u32(callee(instruction.call))] : [0x72, ...u32(literal(instruction.text))];
  }

  let code = [];
  const methodRows = Object.entries(methods).map(([method, instructions]) => {
    const il = [...instructions, 'ret'].flatMap(encode);
    const address = SECTION.address + CLI_HEADER_SIZE + code.length;
    code = code.concat(padded([...u16(0x3003), ...u16(8), ...u32(il.length), ...u32(0), ...il]));
    return [u32(address), u16(0), u16(0x16), string(method), blob([0, 1, STRING, STRING]), u16(1)];
  });
  const types = [...new Set(IMPORTS.map(([type]) => type))];
  const tables = {
    0x00: [[u16(0), string(`${name}.dll`), zeros(6)]],
    0x01: types.map(type => [u16((1 << 2) | 2), string(type), string('System')]),
    0x02: [[u32(1), string('Switches'), string(name), u16(0), u16(1), u16(1)]],
    0x06: methodRows,
    0x0a: IMPORTS.map(([type, method, shape]) => [
      u16(((types.indexOf(type) + 1) << 3) | 1),
      string(method),
      blob(shape),
    ]),
    0x20: [[zeros(18), string(name), u16(0)]],
    0x23: [[zeros(14), string('System.Runtime'), zeros(4)]],
  };
  const streams = Object.entries(heaps).map(([stream, heap]) => [stream, heap.bytes]);
  return imageOf(code, metadataOf([['#~', tableStream(tables)], ...streams]));
}

function tableStream(tables) {
  const present = Buffer.alloc(8);
  for (const id of Object.keys(tables)) present[id >> 3] |= 1 << (id & 7);
  const rows = Object.values(tables);
  return [zeros(4), 2, 0, 0, 1, ...present, zeros(8), rows.map(each => u32(each.length)), rows].flat(Infinity);
}

function metadataOf(streams) {
  const root = [...Buffer.from('BSJB'), ...zeros(8), ...u32(4), ...Buffer.from('v4\0\0'), 0, 0, ...u16(streams.length)];
  const names = streams.map(([name]) => padded([...Buffer.from(name), 0]));
  const contents = streams.map(([, bytes]) => padded(bytes));
  let offset = root.length + names.flat().length + 8 * streams.length;
  const headers = contents.map(({ length }, index) => [u32((offset += length) - length), u32(length), names[index]]);
  return [root, headers, contents].flat(Infinity);
}

function imageOf(code, metadata) {
  const size = CLI_HEADER_SIZE + code.length + metadata.length;
  const headers = Buffer.alloc(SECTION.offset + CLI_HEADER_SIZE);
  headers.write('MZ');
  headers.set(u32(0x40), 0x3c);
  headers.set(
    [...Buffer.from('PE\0\0'), ...u16(0x14c), ...u16(1), ...zeros(12), ...u16(224), 0, 0, ...u16(0x10b)],
    0x40,
  );
  headers.set(u32(16), 0x58 + 92);
  headers.set([SECTION.address, CLI_HEADER_SIZE].flatMap(u32), 0x58 + 96 + 14 * 8);
  headers.set([size, SECTION.address, size, SECTION.offset].flatMap(u32), 0x58 + 224 + 8);
  headers.set([SECTION.address + size - metadata.length, metadata.length].flatMap(u32), SECTION.offset + 8);
  return Buffer.concat([headers, Buffer.from(code), Buffer.from(metadata)]);
}
