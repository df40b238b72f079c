import { cached } from '../../collections/caching';
import { ASSEMBLY_LIMITS, type Budget } from '../limits';
import { pastTheEnd } from '../metadata/cursor';
import type { Members } from '../metadata/members';
import type { Token } from '../metadata/schema';
import { codeOf, readInstruction, type Instruction } from './instructions';
import { OP } from './opcodes';
import { resultOfStringMethod } from './string-methods';
import { text, UNKNOWN, type Call, type Literal, type Value } from './value';
import { Variables, variableUseOf } from './variables';

/** Where the values in one method go. */
export interface Trace {
  readonly callsTo: Map<Token, Call[]>;
  readonly storesTo: Map<Token, Value[]>;
  readonly results: Value[];
}

export const traceMethod = (members: Members, method: Token, budget: Budget): Trace =>
  new Tracer(members, method, budget).run();

/** Follows the evaluation stack. One pass is enough: III.1.7.5 makes the stack known from the instructions before. */
class Tracer {
  private readonly trace: Trace = { callsTo: new Map(), storesTo: new Map(), results: [] };
  private stack: Value[] = [];
  private readonly stackAtTarget = new Map<number, readonly Value[]>();
  private readonly variables: Variables;
  /** The literals since the last static field was given its value. */
  private readonly pendingLiterals: Literal[] = [];

  constructor(
    private readonly members: Members,
    private readonly method: Token,
    private readonly budget: Budget,
  ) {
    this.variables = new Variables(method);
  }

  run(): Trace {
    const instructions: Instruction[] = [];
    const il = codeOf(this.members.metadata, this.method);
    this.budget.spend(il.remaining >> 1);
    while (il.remaining > 0) instructions.push(readInstruction(il));
    const targets = new Set(instructions.flatMap(instruction => instruction.targets));
    for (const instruction of instructions) {
      if (targets.has(instruction.offset)) {
        this.stack = this.mergedWith(instruction.offset);
        this.variables.branchesMeet();
      }
      const pushed = this.execute(instruction);
      if (pushed) this.stack.push(pushed);
      if (this.stack.length > ASSEMBLY_LIMITS.stackDepth) throw pastTheEnd();
      for (const target of instruction.targets) this.stackAtTarget.set(target, this.mergedWith(target));
      if (instruction.shape.endsFlow) {
        this.stack = [];
        this.variables.branchesMeet();
      }
    }
    return this.trace;
  }

  private mergedWith(target: number): Value[] {
    const other = this.stackAtTarget.get(target) ?? [];
    this.budget.spend(1 + other.length + this.stack.length);
    if (other.length !== this.stack.length) return [...(other.length > this.stack.length ? other : this.stack)];
    return this.stack.map((value, index) =>
      value === other[index] ? value : { kind: 'either', options: [other[index] ?? UNKNOWN, value] },
    );
  }

  /** Returns what the instruction pushes. */
  private execute(instruction: Instruction): Value | undefined {
    const { code, operand, shape } = instruction;
    if (code === OP.dup) return this.stack.at(-1) ?? UNKNOWN;
    const taken = this.take(shape.pops);
    const [first = UNKNOWN, last = UNKNOWN] = [taken[0], taken.at(-1)];

    const variable = variableUseOf(instruction);
    if (variable?.action === 'load') return this.variables.load(variable.index);
    if (variable?.action === 'address') return this.variables.addressOf(variable.index);
    if (variable?.action === 'store') this.variables.store(variable.index, first);
    if (code === OP.stsfld || code === OP.ldsflda) this.initialize(operand);

    switch (code) {
      case OP.ldstr:
        return this.literal(operand);
      case OP.ldnull:
        return text('');
      case OP.ldcI4One:
        return { kind: 'true' };
      case OP.ldtoken:
        return { kind: 'type', type: operand };
      case OP.ldfld:
      case OP.ldsfld:
        return { kind: 'field', field: this.members.definitionOf(operand) };
      case OP.newarr:
        return { kind: 'array', elements: [] };
      case OP.castclass:
      case OP.ldelemRef:
        return first;
      case OP.call:
      case OP.callvirt:
      case OP.newobj:
        return this.call(this.members.definitionOf(operand), code === OP.newobj);
      case OP.calli:
        return this.callPointer(operand);
      case OP.stfld:
      case OP.stsfld:
        cached(this.trace.storesTo, this.members.definitionOf(operand), () => []).push(last);
        break;
      case OP.stelemRef:
        if (first.kind === 'array') first.elements.push(last);
        break;
      case OP.ret:
        this.trace.results.push(...this.stack.slice(-1));
    }
    return shape.pushes > 0 ? UNKNOWN : undefined;
  }

  private call(callee: Token, isNew: boolean): Value | undefined {
    const { arity, hasResult } = this.members.signatureOf(callee);
    const call = { caller: this.method, callee, args: isNew ? [UNKNOWN, ...this.take(arity - 1)] : this.take(arity) };
    cached(this.trace.callsTo, callee, () => []).push(call);
    const result = resultOfStringMethod(this.members, call);
    if (isNew) return UNKNOWN;
    return hasResult ? (result ?? { kind: 'result', call }) : undefined;
  }

  private callPointer(signature: Token): Value | undefined {
    const { arity, hasResult } = this.members.signatureOf(signature);
    this.take(arity + 1);
    return hasResult ? UNKNOWN : undefined;
  }

  private literal(token: Token): Literal {
    const literal: Literal = { kind: 'literal', token };
    this.pendingLiterals.push(literal);
    return literal;
  }

  private initialize(field: Token): void {
    const literals = this.pendingLiterals.splice(0);
    if (literals.length === 0 || this.members.nameOf(this.method) !== '.cctor') return;
    for (const literal of literals) literal.initializes = this.members.definitionOf(field);
  }

  /** The top values, lowest first. A handler starts with an exception that no instruction pushed. */
  private take(count: number): Value[] {
    if (count > ASSEMBLY_LIMITS.stackDepth) throw pastTheEnd();
    this.budget.spend(count);
    while (this.stack.length < count) this.stack.unshift(UNKNOWN);
    return this.stack.splice(this.stack.length - count);
  }
}
