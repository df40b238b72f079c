/** The instructions that matter to strings. A two-byte code is 0x100 and its second byte. */
export const OP = {
  ldnull: 0x14,
  ldcI4One: 0x17,
  dup: 0x25,
  call: 0x28,
  calli: 0x29,
  ret: 0x2a,
  callvirt: 0x6f,
  ldstr: 0x72,
  newobj: 0x73,
  castclass: 0x74,
  ldfld: 0x7b,
  stfld: 0x7d,
  ldsfld: 0x7e,
  ldsflda: 0x7f,
  stsfld: 0x80,
  newarr: 0x8d,
  ldelemRef: 0x9a,
  stelemRef: 0xa2,
  ldtoken: 0xd0,
  ldftn: 0x106,
} as const;

export type Operand = 'none' | 'u8' | 'u16' | 'i32' | 'i64' | 'short-branch' | 'branch' | 'switch';

export interface OpCode {
  readonly operand: Operand;
  /** A call's signature decides these instead. */
  readonly pops: number;
  readonly pushes: number;
  /** The next instruction is reached only by a branch. */
  readonly endsFlow: boolean;
}

type Row = readonly [first: number, last: number, operand: Operand, pops: number, pushes: number, flow?: 'ends'];

/** Partition III, as runs of codes that have the same shape. */
const ROWS: readonly Row[] = [
  [0x00, 0x01, 'none', 0, 0], // nop, break
  [0x02, 0x09, 'none', 0, 1], // ldarg.N, ldloc.N
  [0x0a, 0x0d, 'none', 1, 0], // stloc.N
  [0x0e, 0x0f, 'u8', 0, 1], // ldarg.s, ldarga.s
  [0x10, 0x10, 'u8', 1, 0], // starg.s
  [0x11, 0x12, 'u8', 0, 1], // ldloc.s, ldloca.s
  [0x13, 0x13, 'u8', 1, 0], // stloc.s
  [0x14, 0x1e, 'none', 0, 1], // ldnull, ldc.i4.N
  [0x1f, 0x1f, 'u8', 0, 1], // ldc.i4.s
  [0x20, 0x20, 'i32', 0, 1], // ldc.i4
  [0x21, 0x21, 'i64', 0, 1], // ldc.i8
  [0x22, 0x22, 'i32', 0, 1], // ldc.r4
  [0x23, 0x23, 'i64', 0, 1], // ldc.r8
  [0x25, 0x25, 'none', 1, 2], // dup
  [0x26, 0x26, 'none', 1, 0], // pop
  [0x27, 0x27, 'i32', 0, 0, 'ends'], // jmp
  [0x28, 0x29, 'i32', 0, 0], // call, calli
  [0x2a, 0x2a, 'none', 0, 0, 'ends'], // ret
  [0x2b, 0x2b, 'short-branch', 0, 0, 'ends'], // br.s
  [0x2c, 0x2d, 'short-branch', 1, 0], // brfalse.s, brtrue.s
  [0x2e, 0x37, 'short-branch', 2, 0], // beq.s to blt.un.s
  [0x38, 0x38, 'branch', 0, 0, 'ends'], // br
  [0x39, 0x3a, 'branch', 1, 0], // brfalse, brtrue
  [0x3b, 0x44, 'branch', 2, 0], // beq to blt.un
  [0x45, 0x45, 'switch', 1, 0],
  [0x46, 0x50, 'none', 1, 1], // ldind
  [0x51, 0x57, 'none', 2, 0], // stind
  [0x58, 0x64, 'none', 2, 1], // add to shr.un
  [0x65, 0x6e, 'none', 1, 1], // neg, not, conv
  [0x6f, 0x6f, 'i32', 0, 0], // callvirt
  [0x70, 0x70, 'i32', 2, 0], // cpobj
  [0x71, 0x71, 'i32', 1, 1], // ldobj
  [0x72, 0x73, 'i32', 0, 1], // ldstr, newobj
  [0x74, 0x75, 'i32', 1, 1], // castclass, isinst
  [0x76, 0x76, 'none', 1, 1], // conv.r.un
  [0x79, 0x79, 'i32', 1, 1], // unbox
  [0x7a, 0x7a, 'none', 1, 0, 'ends'], // throw
  [0x7b, 0x7c, 'i32', 1, 1], // ldfld, ldflda
  [0x7d, 0x7d, 'i32', 2, 0], // stfld
  [0x7e, 0x7f, 'i32', 0, 1], // ldsfld, ldsflda
  [0x80, 0x80, 'i32', 1, 0], // stsfld
  [0x81, 0x81, 'i32', 2, 0], // stobj
  [0x82, 0x8b, 'none', 1, 1], // conv.ovf.un
  [0x8c, 0x8d, 'i32', 1, 1], // box, newarr
  [0x8e, 0x8e, 'none', 1, 1], // ldlen
  [0x8f, 0x8f, 'i32', 2, 1], // ldelema
  [0x90, 0x9a, 'none', 2, 1], // ldelem.T
  [0x9b, 0xa2, 'none', 3, 0], // stelem.T
  [0xa3, 0xa3, 'i32', 2, 1], // ldelem
  [0xa4, 0xa4, 'i32', 3, 0], // stelem
  [0xa5, 0xa5, 'i32', 1, 1], // unbox.any
  [0xb3, 0xba, 'none', 1, 1], // conv.ovf
  [0xc2, 0xc2, 'i32', 1, 1], // refanyval
  [0xc3, 0xc3, 'none', 1, 1], // ckfinite
  [0xc6, 0xc6, 'i32', 1, 1], // mkrefany
  [0xd0, 0xd0, 'i32', 0, 1], // ldtoken
  [0xd1, 0xd5, 'none', 1, 1], // conv
  [0xd6, 0xdb, 'none', 2, 1], // add.ovf to sub.ovf.un
  [0xdc, 0xdc, 'none', 0, 0, 'ends'], // endfinally
  [0xdd, 0xdd, 'branch', 0, 0, 'ends'], // leave
  [0xde, 0xde, 'short-branch', 0, 0, 'ends'], // leave.s
  [0xdf, 0xdf, 'none', 2, 0], // stind.i
  [0xe0, 0xe0, 'none', 1, 1], // conv.u
  [0x100, 0x100, 'none', 0, 1], // arglist
  [0x101, 0x105, 'none', 2, 1], // ceq to clt.un
  [0x106, 0x106, 'i32', 0, 1], // ldftn
  [0x107, 0x107, 'i32', 1, 1], // ldvirtftn
  [0x109, 0x10a, 'u16', 0, 1], // ldarg, ldarga
  [0x10b, 0x10b, 'u16', 1, 0], // starg
  [0x10c, 0x10d, 'u16', 0, 1], // ldloc, ldloca
  [0x10e, 0x10e, 'u16', 1, 0], // stloc
  [0x10f, 0x10f, 'none', 1, 1], // localloc
  [0x111, 0x111, 'none', 1, 0, 'ends'], // endfilter
  [0x112, 0x112, 'u8', 0, 0], // unaligned.
  [0x113, 0x114, 'none', 0, 0], // volatile., tail.
  [0x115, 0x115, 'i32', 1, 0], // initobj
  [0x116, 0x116, 'i32', 0, 0], // constrained.
  [0x117, 0x118, 'none', 3, 0], // cpblk, initblk
  [0x119, 0x119, 'u8', 0, 0], // no.
  [0x11a, 0x11a, 'none', 0, 0, 'ends'], // rethrow
  [0x11c, 0x11c, 'i32', 0, 1], // sizeof
  [0x11d, 0x11d, 'none', 1, 1], // refanytype
  [0x11e, 0x11e, 'none', 0, 0], // readonly.
];

/** By code. An undefined one is no instruction. */
export const OP_CODES: readonly (OpCode | undefined)[] = Array.from({ length: 0x120 }, (_, code) => {
  const row = ROWS.find(([first, last]) => code >= first && code <= last);
  return row && { operand: row[2], pops: row[3], pushes: row[4], endsFlow: row[5] === 'ends' };
});
