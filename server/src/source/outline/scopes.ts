import type { Span } from '../../text/span';
import { fold, type Language } from '../languages';
import type { Expression, Path, Routine, Site } from './facts';

export interface Scope<Mark> {
  /** What the language's reader needs in order to see where the scope ends. */
  mark: Mark;
  kind: 'namespace' | 'type' | 'code';
  site: Site;
  /** Whether the type continues in other files. */
  isPartial: boolean;
  /** Whether the type's members can be named without it. */
  isOpen: boolean;
  routine: Routine | undefined;
  docComment: Span | undefined;
  /** Whether what follows in this scope may be skipped. */
  conditional: boolean;
  /** Shared by all scopes that one `return` leaves. */
  body: { mayHaveReturned: boolean };
}

export interface Local {
  readonly type: Path;
  value: Expression | undefined;
}

/** Keeps absurd nesting from costing quadratic time. */
const MAX_CONTAINERS = 32;

export const within = ({ container }: Site, names: Path): Path => [...container, ...names].slice(0, MAX_CONTAINERS);

/** The scopes around the token being read, and their local variables. */
export class Scopes<Mark> {
  current: Scope<Mark>;
  private readonly outer: { scope: Scope<Mark>; declared: string[] }[] = [];
  private declared: string[] = [];
  private readonly locals = new Map<string, Local[]>();

  constructor(
    private readonly language: Language,
    mark: Mark,
  ) {
    this.current = {
      mark,
      kind: 'namespace',
      site: { container: [], type: [], base: [] },
      isPartial: false,
      isOpen: false,
      routine: undefined,
      docComment: undefined,
      conditional: false,
      body: { mayHaveReturned: false },
    };
  }

  /** Opens a scope that is like the current one but for the changes. */
  open(mark: Mark, changes?: Partial<Scope<Mark>>): void {
    this.outer.push({ scope: this.current, declared: this.declared });
    this.current = { ...this.current, ...changes, mark };
    this.declared = [];
  }

  /** Returns false at the file's own scope, which stays open. */
  close(): boolean {
    const outer = this.outer.pop();
    if (!outer) return false;
    for (const name of this.declared) this.locals.get(name)?.pop();
    ({ scope: this.current, declared: this.declared } = outer);
    return true;
  }

  closeWhile(test: (scope: Scope<Mark>) => boolean): void {
    while (test(this.current) && this.close());
  }

  /** Makes the rest of the current scope a lambda: it may never run, and its `return` leaves nothing else. */
  enterLambda(): void {
    this.current.conditional = true;
    this.current.body = { mayHaveReturned: false };
  }

  declare(name: string, value?: Expression, type: Path = []): void {
    const key = fold(this.language, name);
    const shadowed = this.locals.get(key);
    if (shadowed) shadowed.push({ type, value });
    else this.locals.set(key, [{ type, value }]);
    this.declared.push(key);
  }

  /** Lets the variable that was declared last outlive the current scope. */
  hoistLast(): void {
    this.outer.at(-1)?.declared.push(...this.declared.splice(-1));
  }

  local(name: string): Local | undefined {
    return this.locals.get(fold(this.language, name))?.at(-1);
  }
}
