import { Cursor, pastTheEnd } from '../metadata/cursor';
import type { Metadata } from '../metadata/metadata';
import type { Token } from '../metadata/schema';
import { OP_CODES, type OpCode } from './opcodes';

const TWO_BYTE_PREFIX = 0xfe;
const CODE_TYPE = 0x03;
const TINY_HEADER = 0x02;
const NO_TARGETS: readonly number[] = [];

export interface Instruction {
  readonly offset: number;
  readonly code: number;
  readonly shape: OpCode;
  /** A token, or the index of an argument or a local. */
  readonly operand: number;
  /** The offsets to which it can branch. */
  readonly targets: readonly number[];
}

/** A method's IL (II.25.4). It is empty if the method is abstract or native. */
export function codeOf({ tables: { MethodDef }, image }: Metadata, method: Token): Cursor {
  const address = MethodDef.get(method, 'address');
  if (address === 0 || MethodDef.get(method, 'implFlags') & CODE_TYPE) return new Cursor(new Uint8Array());
  const body = image.cursorAt(address);
  const first = body.u8();
  if ((first & 0x03) === TINY_HEADER) return new Cursor(body.take(first >> 2));
  const size = body.skip(3).u32();
  return new Cursor(body.skip(4).take(size));
}

export function readInstruction(il: Cursor): Instruction {
  const { offset } = il;
  const first = il.u8();
  const code = first === TWO_BYTE_PREFIX ? 0x100 | il.u8() : first;
  const shape = OP_CODES[code];
  if (!shape) throw pastTheEnd();
  const operand = readOperand(il, shape);
  return { offset, code, shape, operand, targets: readTargets(il, shape, operand) };
}

function readOperand(il: Cursor, { operand }: OpCode): number {
  switch (operand) {
    case 'none':
      return 0;
    case 'u8':
      return il.u8();
    case 'short-branch':
      return il.i8();
    case 'u16':
      return il.u16();
    case 'i64':
      return il.skip(4).i32();
    default:
      return il.i32();
  }
}

function readTargets(il: Cursor, shape: OpCode, operand: number): readonly number[] {
  if (shape.operand === 'branch' || shape.operand === 'short-branch') return [il.offset + operand];
  if (shape.operand !== 'switch') return NO_TARGETS;
  const count = operand >>> 0;
  const table = new Cursor(il.take(count * 4));
  return Array.from({ length: count }, () => il.offset + table.i32());
}
