import { cached, lazy } from '../../collections/caching';
import { groupBy } from '../../collections/grouping';
import type { Budget } from '../limits';
import type { Members } from '../metadata/members';
import { tableOf, type Token } from '../metadata/schema';
import { traceMethod, type Trace } from './trace';
import type { Users } from './users';
import type { Call, Value } from './value';

const EMPTY: Trace = { callsTo: new Map(), storesTo: new Map(), results: [] };

/** An assembly's code, as what flows into calls, fields and results. A method is traced when it is first asked about. */
export class Program {
  /** Some code could not be read, so there may be more calls than those found. */
  hasGaps: boolean;
  private readonly traces = new Map<Token, Trace>();
  private readonly calls = new Map<Token, readonly Call[]>();
  private readonly subtypes = lazy(() => {
    const types = [...this.members.metadata.tables.TypeDef.tokens()];
    const pairs = types.flatMap(type => this.members.supertypesOf(type).map(supertype => ({ type, supertype })));
    return groupBy(pairs, pair => pair.supertype);
  });

  constructor(
    readonly members: Members,
    private readonly users: Users,
    readonly budget: Budget,
  ) {
    this.hasGaps = users.hasGaps;
  }

  /** Also the calls to an interface's or a base type's method that can end up in this one. */
  callsTo(method: Token): readonly Call[] {
    return cached(this.calls, method, () =>
      this.namesakesOf(method, type => this.members.supertypesOf(type)).flatMap(callee =>
        this.tracesUsing(callee).flatMap(trace => trace.callsTo.get(callee) ?? []),
      ),
    );
  }

  /** Whether the method may get arguments that no call here shows. */
  hasHiddenCallers(method: Token): boolean {
    return this.users.delegated.has(method) || (this.members.isVirtual(method) && this.callsTo(method).length === 0);
  }

  storesTo(field: Token): Value[] {
    return this.tracesUsing(field).flatMap(trace => trace.storesTo.get(field) ?? []);
  }

  /** What a call to the method can return, from it or from its overrides. */
  resultsOf(method: Token): { readonly method: Token; readonly value: Value }[] {
    if (tableOf(method) !== 'MethodDef') return [];
    const subtypesOf = (type: Token) => (this.subtypes().get(type) ?? []).map(pair => pair.type);
    return this.namesakesOf(method, subtypesOf).flatMap(each =>
      this.traceOf(each).results.map(value => ({ method: each, value })),
    );
  }

  /** The method and, if it is virtual, those of its name and arity in related types. */
  private namesakesOf(method: Token, relativesOf: (type: Token) => readonly Token[]): Token[] {
    const { members } = this;
    if (tableOf(method) !== 'MethodDef' || !members.isVirtual(method)) return [method];
    const types = new Set([members.ownerOf(method)]);
    for (const type of types) for (const relative of this.counted(relativesOf(type))) types.add(relative);
    // An explicit implementation has its interface's name in front.
    const name = members.nameOf(method).replace(/.*\./, '');
    const { arity } = members.signatureOf(method);
    const namesakes = [...types]
      .slice(1)
      .flatMap(type => this.counted(members.named(type, name)))
      .filter(each => tableOf(each) === 'MethodDef' && members.isVirtual(each))
      .filter(each => members.signatureOf(each).arity === arity);
    return [method, ...namesakes];
  }

  private tracesUsing(member: Token): Trace[] {
    return this.counted(this.users.of(member, this.budget)).map(user => this.traceOf(user));
  }

  private traceOf(method: Token): Trace {
    return cached(this.traces, method, () => {
      try {
        return traceMethod(this.members, method, this.budget);
      } catch (error) {
        if (!(error instanceof RangeError) || this.budget.isSpent) throw error;
        this.hasGaps = true;
        return EMPTY;
      }
    });
  }

  private counted(tokens: readonly Token[]): readonly Token[] {
    this.budget.spend(tokens.length);
    return tokens;
  }
}
