import { lazy } from '../collections/caching';
import type { Access, Accessor } from './accessors';
import type { Program } from './flow/program';
import { isTooLong, keyOf, Strings, type Part, type Template } from './flow/strings';
import type { Call } from './flow/value';
import { ASSEMBLY_LIMITS } from './limits';
import type { Token } from './metadata/schema';
import { methodsOf } from './metadata/search';

const INTERNALS_VISIBLE_TO = 'System.Runtime.CompilerServices.InternalsVisibleToAttribute';

/** A name that reaches an accessor. A `*` stands for a part that is computed at run time. */
export interface Use {
  readonly name: string;
  readonly access: Access;
  /** The method in which the name is complete. */
  readonly method: Token;
  /** The static field that holds the name, or is being given its value there. */
  readonly field: Token | undefined;
}

export type Wrapper = Omit<Accessor, 'assembly'>;

/** Walks outwards from each call of an accessor, through its wrappers, until the name is complete. */
export class UseFinder {
  readonly uses: Use[] = [];
  readonly wrappers: Wrapper[] = [];
  private readonly strings: Strings;
  private readonly seen = new Set<string>();
  private readonly hasFriends = lazy(() => methodsOf(this.program.members, INTERNALS_VISIBLE_TO).length > 0);

  constructor(private readonly program: Program) {
    this.strings = new Strings(program);
  }

  follow(method: Token, { assembly, argument: index, prefix = '', suffix = '', access }: Accessor): void {
    const template: Template = [
      { kind: 'text', text: prefix },
      { kind: 'parameter', method, index },
      { kind: 'text', text: suffix },
    ];
    const counts = ({ args }: Call) => access !== 'SetSwitch' || assembly !== undefined || args[1]?.kind === 'true';
    this.visitCalls(this.program.callsTo(method).filter(counts), template, method, access, 0);
  }

  private visitCalls(calls: readonly Call[], template: Template, method: Token, access: Access, depth: number): void {
    for (const call of calls) {
      for (const filled of this.strings.filledIn(template, method, call))
        this.visit(filled, call.caller, access, depth);
    }
  }

  private visit(reached: Template, method: Token, access: Access, depth: number): void {
    const template: Template = isTooLong(reached) ? [{ kind: 'unknown' }] : reached;
    const parameter = template.find(part => part.kind === 'parameter');
    const key = `${access} ${parameter ? '' : method} ${keyOf(template)}`;
    if (this.seen.has(key)) return;
    this.seen.add(key);
    if (!parameter || depth >= ASSEMBLY_LIMITS.depth) {
      this.record(template, method, access);
      return;
    }

    const wrapper = this.wrapperOf(template, access);
    if (wrapper) this.wrappers.push(wrapper);
    const calls = this.program.callsTo(parameter.method);
    // Shared source leaves helpers that nothing calls. One that would take any name at all says nothing.
    const isOpen = this.program.hasHiddenCallers(parameter.method) || (calls.length === 0 && spell(template) !== '*');
    if (isOpen) this.record(template, parameter.method, access);
    this.visitCalls(calls, template, parameter.method, access, depth + 1);
  }

  private record(template: Template, method: Token, access: Access): void {
    const name = spell(template);
    if (name) this.uses.push({ name, access, method, field: this.fieldOf(template, name, method) });
  }

  /** A field that holds only a part of the name, such as a prefix, says nothing of this switch. */
  private fieldOf(template: Template, name: string, method: Token): Token | undefined {
    const isInitializing = this.program.members.nameOf(method) === '.cctor';
    const fields = template.flatMap(part =>
      part.kind === 'text' && (isInitializing || part.text === name) ? (part.initializes ?? []) : [],
    );
    // Fields get their values in order, so any other is one that the last was made from.
    return fields.length > 0 ? Math.max(...fields) : undefined;
  }

  /** The method that other assemblies can call with the one part of the name that is missing. */
  private wrapperOf(template: Template, access: Access): Wrapper | undefined {
    const { members } = this.program;
    const [missing, another] = template.filter(part => part.kind !== 'text');
    if (missing?.kind !== 'parameter' || another) return undefined;
    const visibility = members.visibilityOf(missing.method);
    if (visibility === 'private' || (visibility === 'internal' && !this.hasFriends())) return undefined;
    const at = template.indexOf(missing);
    return {
      type: members.typeName(members.ownerOf(missing.method)),
      method: members.nameOf(missing.method),
      arity: members.signatureOf(missing.method).arity,
      argument: missing.index,
      access,
      prefix: spell(template.slice(0, at)),
      suffix: spell(template.slice(at + 1)),
    };
  }
}

const spell = (parts: readonly Part[]): string =>
  parts
    .map(part => (part.kind === 'text' ? part.text : '*'))
    .join('')
    .replace(/\*+/g, '*');
