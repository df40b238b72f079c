import { ASSEMBLY_LIMITS } from '../limits';
import type { Token } from '../metadata/schema';
import type { Program } from './program';
import type { Call, Parameter, Value } from './value';

interface Text {
  readonly kind: 'text';
  readonly text: string;
  readonly initializes?: Token | undefined;
}

export type Part = Text | Parameter | { readonly kind: 'unknown' };

/** One string that a value can be. Its parameters are still to be filled in by callers. */
export type Template = readonly Part[];

const ANYTHING: readonly Template[] = [[{ kind: 'unknown' }]];

/** Works out the strings that values can be, by walking back through fields, results and concatenation. */
export class Strings {
  private readonly known = new Map<Value | Token, readonly Template[]>();
  private depth = 0;

  constructor(private readonly program: Program) {}

  templatesOf(value: Value): readonly Template[] {
    const key = value.kind === 'field' ? value.field : value;
    const known = this.known.get(key);
    if (known || this.depth >= ASSEMBLY_LIMITS.depth) return known ?? ANYTHING;
    // A value that is built from itself, as in a loop, finds this.
    this.known.set(key, ANYTHING);
    this.depth++;
    const templates = this.distinct(this.resolve(value));
    this.depth--;
    this.known.set(key, templates.length > 0 ? templates : ANYTHING);
    return this.templatesOf(value);
  }

  /** The template with the call's arguments in place of the method's parameters. */
  filledIn(template: Template, method: Token, { args }: Call): readonly Template[] {
    return this.product(
      template.map(part => {
        const argument = part.kind === 'parameter' && part.method === method ? args[part.index] : undefined;
        return argument ? this.templatesOf(argument) : [[part]];
      }),
    );
  }

  private resolve(value: Value): readonly Template[] {
    const { program } = this;
    const anyOf = (values: readonly Value[]) => values.flatMap(each => this.counted(this.templatesOf(each)));
    switch (value.kind) {
      case 'text':
      case 'parameter':
        return [[value]];
      case 'literal': {
        const text = program.members.metadata.literal(value.token);
        return text === undefined ? ANYTHING : [[{ kind: 'text', text, initializes: value.initializes }]];
      }
      case 'either':
        return anyOf(value.options);
      case 'array':
        return anyOf(value.elements);
      case 'field':
        return anyOf(program.storesTo(value.field));
      case 'joined':
        return this.product(value.parts.map(part => this.templatesOf(part)));
      case 'result':
        return program
          .resultsOf(value.call.callee)
          .flatMap(({ method, value: result }) =>
            this.templatesOf(result).flatMap(template => this.filledIn(template, method, value.call)),
          );
      default:
        return ANYTHING;
    }
  }

  private product(factors: readonly (readonly Template[])[]): readonly Template[] {
    const join = (left: Template, right: Template) => {
      this.program.budget.spend(1 + left.length + right.length);
      return [...left, ...right];
    };
    return factors.reduce((lefts, rights) => lefts.flatMap(left => rights.map(right => join(left, right))), [[]]);
  }

  private distinct(templates: readonly Template[]): Template[] {
    const short = templates.map((template): Template => (isTooLong(template) ? [{ kind: 'unknown' }] : template));
    return [...new Map(short.map(template => [keyOf(template), template])).values()];
  }

  private counted(templates: readonly Template[]): readonly Template[] {
    for (const template of templates) this.program.budget.spend(1 + template.length);
    return templates;
  }
}

export const isTooLong = (template: Template): boolean =>
  template.reduce((length, part) => length + (part.kind === 'text' ? part.text.length || 1 : 1), 0) >
  ASSEMBLY_LIMITS.nameLength;

/** The same for templates that spell the same. */
export const keyOf = (template: Template): string =>
  template
    .map(part =>
      part.kind === 'text' ? part.text : part.kind === 'unknown' ? '*' : `\0${part.method}:${part.index}\0`,
    )
    .join('');
