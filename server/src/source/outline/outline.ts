import { slice, type Span } from '../../text/span';
import { fold } from '../languages';
import type { Range, Tokens } from '../lexing/tokens';
import { readArgument } from './arguments';
import { plainDocumentation } from './documentation';
import { isSelf } from './expressions';
import type { Call, Declaration, Expression, Field, FileFacts, Import, Parameter, Path, Routine } from './facts';
import { Scopes, within } from './scopes';

/** A field or local variable as it is declared. */
export interface Variable {
  readonly name: string;
  readonly type: Path;
  readonly value: Expression | undefined;
  readonly mutability: 'constant' | 'readonly' | 'mutable';
  readonly isInitialized: boolean;
  readonly docComment: Span | undefined;
}

export interface Signature {
  /** Absent for a constructor. */
  readonly name: string | undefined;
  readonly parameters: readonly Parameter[];
  readonly isPrivate: boolean;
}

export type Findings = Omit<FileFacts, 'path' | 'language'>;

/** Collects a file's facts while the reader of its language walks once through the tokens. */
export class Outline<Mark> {
  readonly scopes: Scopes<Mark>;
  readonly imports: Import[] = [];
  private readonly fields: (Variable & Declaration)[] = [];
  private readonly routines: Routine[] = [];
  private readonly calls: (Omit<Call, 'documentation'> & Pick<Variable, 'docComment'>)[] = [];
  /** What constructors assign to each field; nothing where that is unknown or happens twice. */
  private readonly assigned = new Map<string, Expression | undefined>();

  constructor(
    readonly tokens: Tokens,
    fileMark: Mark,
  ) {
    this.scopes = new Scopes(tokens.language, fileMark);
  }

  openNamespace(mark: Mark, name: Path): void {
    const container = within(this.scopes.current.site, name);
    this.scopes.open(mark, { kind: 'namespace', site: { container, type: [], base: [] } });
  }

  openType(mark: Mark, name: Path, { base = [] as Path, isPartial = false, isOpen = false } = {}): void {
    const type = within(this.scopes.current.site, name);
    const site = { container: type, type, base };
    const body = { mayHaveReturned: false };
    this.scopes.open(mark, { kind: 'type', site, isPartial, isOpen, body, conditional: false, docComment: undefined });
  }

  /** Opens a statement, or a member that has no parameters. */
  openCode(mark: Mark, docComment?: Span): void {
    const isMember = this.scopes.current.kind === 'type';
    this.scopes.open(
      mark,
      isMember ? { kind: 'code', docComment, body: { mayHaveReturned: false } } : { kind: 'code' },
    );
  }

  openRoutine(mark: Mark, signature: Signature, docComment: Span | undefined): void {
    const { site } = this.scopes.current;
    const routine = this.declareRoutine(signature);
    this.openCode(mark, docComment);
    // A container that nobody can spell keeps local functions to their own routine.
    this.scopes.current.site = { ...site, container: within(site, [`#${this.routines.length}`]) };
    this.scopes.current.body = { mayHaveReturned: false };
    this.scopes.current.routine = routine;
    this.declareParameters(routine);
  }

  /** Its parameters are in force throughout the type that has just been opened. */
  declarePrimaryConstructor(parameters: readonly Parameter[]): void {
    this.declareParameters(this.declareRoutine({ name: undefined, parameters, isPrivate: false }));
  }

  declareVariable(variable: Variable): void {
    const { kind, site, isOpen } = this.scopes.current;
    if (kind === 'type') this.fields.push({ ...variable, site, reach: isOpen ? 'anywhere' : 'container' });
    else this.scopes.declare(variable.name, variable.value, variable.type);
  }

  /** Notes an assignment. A local variable is unknown from here on, because the assignment may be conditional. */
  assign(target: Path, value: Expression | undefined): void {
    const [name, ...members] = isSelf(this.tokens, target[0]) ? target.slice(1) : target;
    if (name === undefined || members.length > 0) return;
    const local = target.length === 1 ? this.scopes.local(name) : undefined;
    const { routine, site, conditional } = this.scopes.current;
    if (local) {
      local.value = undefined;
    } else if (routine?.isConstructor) {
      const key = this.fieldKey(site.type, name);
      this.assigned.set(key, conditional || this.assigned.has(key) ? undefined : value);
    }
  }

  /** Notes the call whose callee is written at a token. */
  addCall(index: number, written: Path, argumentRanges: readonly Range[]): void {
    const callee = this.withReceiverType(written);
    if (!callee || argumentRanges.length === 0) return;
    const { site, routine, conditional, body, docComment } = this.scopes.current;
    this.calls.push({
      callee,
      arguments: argumentRanges.map(range => readArgument(this, range)),
      site,
      caller: routine,
      unconditional: !conditional && !body.mayHaveReturned && !this.tokens.at(index).guarded,
      docComment,
    });
  }

  /** Of the calls, only those to this file's own routines and to wanted names are kept. */
  finish(isWanted: (lowerCaseName: string) => boolean): Findings {
    const own = new Set(this.routines.map(({ name }) => name.toLowerCase()));
    const calls = this.calls
      .filter(({ callee }) => {
        const name = callee.at(-1)?.toLowerCase() ?? '';
        return own.has(name) || isWanted(name);
      })
      .map(({ docComment, ...call }) => ({ ...call, documentation: this.documentation(docComment) }));
    const fields = this.fields.map(field => this.finishField(field));
    return { imports: this.imports, routines: this.routines, fields, calls };
  }

  private declareRoutine({ name, parameters, isPrivate }: Signature): Routine {
    const { kind, site, isPartial, isOpen } = this.scopes.current;
    const isConstructor = name === undefined;
    const isFileLocal = kind !== 'type' || (isPrivate && !isPartial);
    const routine: Routine = {
      name: name ?? site.type.at(-1) ?? '',
      site: isConstructor ? { ...site, container: site.type.slice(0, -1) } : site,
      reach: isFileLocal ? 'file' : isOpen || isConstructor ? 'anywhere' : 'container',
      isConstructor,
      parameters,
    };
    this.routines.push(routine);
    return routine;
  }

  private declareParameters(routine: Routine): void {
    routine.parameters.forEach(({ name, type }, index) => {
      this.scopes.declare(name, [{ kind: 'parameter', routine, index }], type);
    });
  }

  private withReceiverType(written: Path): Path | undefined {
    const [first = '', ...rest] = written;
    if (isSelf(this.tokens, first)) return rest;
    const local = this.scopes.local(first);
    if (!local) return written;
    const [part, ...more] = local.value ?? [];
    const receiver = part?.kind === 'reference' && more.length === 0 ? part.path : local.type;
    return receiver.length > 0 && rest.length > 0 ? [...receiver, ...rest] : undefined;
  }

  private finishField(field: Variable & Declaration): Field {
    const { name, site, reach, type, mutability } = field;
    const key = this.fieldKey(site.type, name);
    let value = mutability === 'mutable' ? undefined : field.value;
    if (mutability === 'readonly' && this.assigned.has(key)) {
      value = field.isInitialized ? undefined : this.assigned.get(key);
    }
    return { name, site, reach, type, value, documentation: value && this.documentation(field.docComment) };
  }

  private fieldKey(type: Path, name: string): string {
    return fold(this.tokens.language, [...type, name].join('.'));
  }

  private documentation(docComment: Span | undefined): string | undefined {
    return docComment && plainDocumentation(slice(this.tokens.text, docComment));
  }
}
