import { cached } from '../../collections/caching';
import type { Token } from '../metadata/schema';
import type { Instruction } from './instructions';
import { UNKNOWN, type Either, type Value } from './value';

/** Arguments and locals share one numbering. */
const FIRST_LOCAL = 0x10000;

type Action = 'load' | 'address' | 'store';

/** ldarg, ldarga, starg, ldloc, ldloca and stloc follow each other, in both their short and their long form. */
const ACTIONS: readonly Action[] = ['load', 'address', 'store', 'load', 'address', 'store'];
const [LDARG_0, LDLOC_0, STLOC_0, LDARG_S, LDARG] = [0x02, 0x06, 0x0a, 0x0e, 0x109];

/** What an instruction does to which variable, if to any. */
export function variableUseOf({ code, operand }: Instruction): { action: Action; index: number } | undefined {
  if (code < LDARG_0) return undefined;
  if (code < LDLOC_0) return { action: 'load', index: code - LDARG_0 };
  if (code < STLOC_0) return { action: 'load', index: FIRST_LOCAL + code - LDLOC_0 };
  if (code < LDARG_S) return { action: 'store', index: FIRST_LOCAL + code - STLOC_0 };
  const position = code - (code < LDARG ? LDARG_S : LDARG);
  const action = ACTIONS[position];
  return action && { action, index: (position < 3 ? 0 : FIRST_LOCAL) + operand };
}

/** A method's arguments and locals. Within straight code the last store counts, and past a branch any of them. */
export class Variables {
  private readonly all = new Map<number, Either>();
  private readonly latest = new Map<number, Value>();
  private readonly addresses = new Map<number, Value>();

  constructor(private readonly method: Token) {}

  load(index: number): Value {
    return this.latest.get(index) ?? this.valuesOf(index);
  }

  store(index: number, value: Value): void {
    this.valuesOf(index).options.push(value);
    this.latest.set(index, value);
  }

  /** Whatever gets the address may store anything there. */
  addressOf(index: number): Value {
    this.valuesOf(index).options.push(UNKNOWN);
    this.latest.delete(index);
    return cached(this.addresses, index, () => ({ kind: 'address', parts: [] }));
  }

  branchesMeet(): void {
    this.latest.clear();
  }

  private valuesOf(index: number): Either {
    return cached(this.all, index, () => ({
      kind: 'either',
      options: index < FIRST_LOCAL ? [{ kind: 'parameter', method: this.method, index }] : [],
    }));
  }
}
