import { Budget } from '../limits';
import type { Members } from '../metadata/members';
import type { Token } from '../metadata/schema';
import { codeOf, readInstruction } from './instructions';
import { OP } from './opcodes';

/** A few milliseconds of work. */
const BYTES_PER_STEP = 32 * 1024;

/** For each method the methods that call it, and for each field those that store to it. */
export interface Users {
  readonly byMember: ReadonlyMap<Token, readonly Token[]>;
  /** The methods that delegates are made of. */
  readonly delegated: ReadonlySet<Token>;
  /** Some method's body is not IL, as after an obfuscator that encrypts it. */
  readonly hasGaps: boolean;
}

/** One quick pass over all IL, so that only the few methods that a name passes through have to be traced. */
export function* findUsers(members: Members): Generator<void, Users> {
  const { metadata } = members;
  const byMember = new Map<Token, Token[]>();
  const delegated = new Set<Token>();
  // Methods can share a body. Real ones share only small ones.
  const budget = new Budget(2 * metadata.image.size);
  let [hasGaps, sinceLastStep] = [false, 0];

  function note(member: Token, user: Token): void {
    const users = byMember.get(member);
    if (!users) byMember.set(member, [user]);
    else if (users.at(-1) !== user) users.push(user);
  }

  for (const method of metadata.tables.MethodDef.tokens()) {
    try {
      const il = codeOf(metadata, method);
      budget.spend(il.remaining);
      sinceLastStep += il.remaining;
      while (il.remaining > 0) {
        const { code, operand } = readInstruction(il);
        if (isUse(code)) note(members.definitionOf(operand), method);
        else if (code === OP.ldftn) delegated.add(members.definitionOf(operand));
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
  return { byMember, delegated, hasGaps };
}

const isUse = (code: number): boolean =>
  code === OP.call || code === OP.callvirt || code === OP.newobj || code === OP.stfld || code === OP.stsfld;
