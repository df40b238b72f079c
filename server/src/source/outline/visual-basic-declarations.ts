import type { Span } from '../../text/span';
import type { Range, Tokens } from '../lexing/tokens';
import { afterContinuation, expressionIn } from './expressions';
import type { Parameter, Path } from './facts';
import { createdType } from './invocations';
import type { Outline } from './outline';

export type VisualBasicOutline = Outline<string>;

/** The attributes and modifiers that precede a statement. */
interface Head {
  readonly docComment: Span | undefined;
  readonly modifiers: ReadonlySet<string>;
  readonly next: number;
}

const MODIFIERS = new Set(
  (
    'public friend protected private shared const dim static readonly writeonly partial default shadows overloads ' +
    'overrides overridable notoverridable mustoverride mustinherit notinheritable withevents async iterator ' +
    'byval byref optional paramarray'
  ).split(' '),
);
const NOT_VARIABLES = new Set('enum event custom delegate declare operator widening narrowing get set'.split(' '));

export function readHead(tokens: Tokens, start: number): Head {
  const modifiers = new Set<string>();
  let next = afterContinuation(tokens, start);
  while (tokens.key(next) === '<') {
    next++;
    while (tokens.isWord(next) || ['.', ',', ':', '('].includes(tokens.key(next))) next = tokens.after(next);
    if (tokens.key(next) === '>') next = afterContinuation(tokens, next + 1);
  }
  while (MODIFIERS.has(tokens.key(next))) modifiers.add(tokens.key(next++));
  return { docComment: tokens.at(start).docComment, modifiers, next };
}

/** Notes what a statement declares, if anything, and returns where the code in it starts. */
export function readDeclaration(outline: VisualBasicOutline, head: Head, statement: Range): number | undefined {
  const { tokens, scopes } = outline;
  const keyword = tokens.key(statement.from);
  const rest = { from: statement.from + 1, to: statement.to };
  const name = () => tokens.path(rest.from).value;
  switch (keyword) {
    case 'imports':
      for (const { from } of tokens.split(rest)) {
        const alias = tokens.key(from + 1) === '=' ? tokens.at(from).text : undefined;
        outline.imports.push({ target: tokens.path(alias === undefined ? from : from + 2).value, alias });
      }
      return rest.to;
    case 'namespace':
      outline.openNamespace(keyword, name());
      return rest.to;
    case 'class':
    case 'module':
    case 'structure':
    case 'interface':
      outline.openType(keyword, name(), { isPartial: head.modifiers.has('partial'), isOpen: keyword === 'module' });
      return rest.to;
    case 'inherits':
      scopes.current.site = { ...scopes.current.site, base: name() };
      return rest.to;
    case 'sub':
    case 'function':
      return tokens.isWord(rest.from) ? readRoutine(outline, head, statement) : undefined;
    case 'property':
      readVariable(outline, head, rest);
      if (['get', 'set'].includes(tokens.key(readHead(tokens, rest.to).next))) {
        outline.openCode(keyword, head.docComment);
      }
      return rest.from + 1;
    default:
      if (head.modifiers.size === 0 || NOT_VARIABLES.has(keyword)) return undefined;
      for (const declarator of tokens.split(statement)) readVariable(outline, head, declarator);
      return rest.from;
  }
}

function readRoutine(outline: VisualBasicOutline, { modifiers, docComment }: Head, { from, to }: Range): number {
  const { tokens, scopes } = outline;
  if (modifiers.has('mustoverride') || scopes.current.mark === 'interface') return to;
  // Routines do not nest, so an open one lacks its `End`.
  scopes.closeWhile(({ kind }) => kind === 'code');
  const { next } = tokens.path(from + 1);
  const signature = {
    name: tokens.key(from + 1) === 'new' ? undefined : tokens.at(from + 1).text,
    parameters: tokens.key(next) === '(' ? tokens.items(next).map(item => readParameter(tokens, item)) : [],
    isPrivate: modifiers.has('private'),
  };
  outline.openRoutine(tokens.key(from), signature, docComment);
  return to;
}

function readParameter(tokens: Tokens, item: Range): Parameter {
  const { modifiers, next } = readHead(tokens, item.from);
  const isOptional = modifiers.has('optional') || modifiers.has('paramarray');
  return { name: tokens.at(next).text, type: typeIn(tokens, item) ?? [], isOptional };
}

function readVariable(outline: VisualBasicOutline, { modifiers, docComment }: Head, declarator: Range): void {
  const { tokens } = outline;
  const equals = tokens.find(declarator, '=');
  const isReadOnly = modifiers.has('readonly') && !modifiers.has('overridable');
  outline.declareVariable({
    name: tokens.at(declarator.from).text,
    type: createdType(outline, (equals ?? declarator.from) + 1) ?? typeIn(tokens, declarator) ?? [],
    value: equals === undefined ? undefined : expressionIn(outline, { from: equals + 1, to: declarator.to }),
    mutability: modifiers.has('const') ? 'constant' : isReadOnly ? 'readonly' : 'mutable',
    isInitialized: equals !== undefined,
    docComment,
  });
}

function typeIn(tokens: Tokens, declarator: Range): Path | undefined {
  const as = tokens.find(declarator, 'as');
  return as === undefined ? undefined : tokens.path(as + (tokens.key(as + 1) === 'new' ? 2 : 1)).value;
}
