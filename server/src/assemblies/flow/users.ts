import { Budget } from '../limits';
import type { Members } from '../metadata/members';
import type { Token } from '../metadata/schema';
import { codeOf, readInstruction } from './instructions';
import { OP } from './opcodes';

/** A few milliseconds of work. */
const BYTES_PER_STEP = 32 * 1024;
/** Searching this many takes about as long as any other step of a budget. */
const USES_PER_STEP = 1000;

export interface Users {
  /** The methods that call a method, or that store to a field. */
  of(member: Token, budget: Budget): Token[];
  /** The methods that delegates are made of. */
  readonly delegated: ReadonlySet<Token>;
  /** Some method's body is not IL, as after an obfuscator that encrypts it. */
  readonly hasGaps: boolean;
}

/** One quick pass over all IL, so that only the few methods that a name passes through have to be traced. */
export function* findUsers(members: Members): Generator<void, Users> {
  const { metadata } = members;
  // Of millions of uses a few dozen are asked for, so searching a list is faster than filling a map.
  const [used, users]: [Token[], Token[]] = [[], []];
  const delegated = new Set<Token>();
  // Methods can share a body. Real ones share only small ones.
  const budget = new Budget(2 * metadata.image.size);
  let [hasGaps, sinceLastStep] = [false, 0];

  for (const method of metadata.tables.MethodDef.tokens()) {
    try {
      const il = codeOf(metadata, method);
      budget.spend(il.remaining);
      sinceLastStep += il.remaining;
      while (il.remaining > 0) {
        const { code, operand } = readInstruction(il);
        if (isUse(code)) {
          used.push(members.definitionOf(operand));
          users.push(method);
        } else if (code === OP.ldftn) delegated.add(members.definitionOf(operand));
      }
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      hasGaps = true;
      budget.spend(1000);
    }
    if (sinceLastStep > BYTES_PER_STEP) {
      sinceLastStep = 0;
      yield;
    }
  }

  function of(member: Token, searches: Budget): Token[] {
    searches.spend(used.length / USES_PER_STEP);
    const found = new Set<Token>();
    for (let at = used.indexOf(member); at >= 0; at = used.indexOf(member, at + 1)) found.add(users[at] ?? 0);
    return [...found];
  }
  return { of, delegated, hasGaps };
}

const isUse = (code: number): boolean =>
  code === OP.call || code === OP.callvirt || code === OP.newobj || code === OP.stfld || code === OP.stsfld;
