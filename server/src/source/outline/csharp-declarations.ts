import type { Span } from '../../text/span';
import type { Read, Tokens } from '../lexing/tokens';
import { words } from '../lexing/word-set';
import { readExpression } from './expressions';
import type { Parameter, Path } from './facts';
import { createdType, readInvocation } from './invocations';
import type { Outline, Variable } from './outline';

/** A statement does not end before `groupEnd`, the index behind its open parentheses. */
export type Mark = { readonly kind: 'file' | 'braces' } | { readonly kind: 'statement'; groupEnd: number };
export type CSharpOutline = Outline<Mark>;

/** What precedes a declaration's type or keyword. */
interface Head {
  readonly docComment: Span | undefined;
  readonly modifiers: ReadonlySet<string>;
  readonly next: number;
}

const VISIBLE = ['public', 'internal', 'protected'];
const MODIFIERS = words(
  'public internal protected private file static const readonly volatile required partial abstract sealed virtual ' +
    'override extern unsafe async event ref out in this params scoped global using',
);
const TYPE_KEYWORDS = words('class struct interface record enum');
const ACCESSORS = words('get set init');
const NOT_TYPES = words('return await new throw else do yield goto case');

const statement = (): Mark => ({ kind: 'statement', groupEnd: 0 });

/** Opens the scope of the statement or member at a token, and returns the index behind what it has declared. */
export function openStatement(outline: CSharpOutline, start: number): number {
  const { tokens, scopes } = outline;
  const head = readHead(tokens, start, scopes.current.kind === 'type');
  const hasAccess = [...VISIBLE, 'private'].some(modifier => head.modifiers.has(modifier));
  // Only a member has an access modifier, so a brace before it was left open, by typing or by both arms of an `#if`.
  if (hasAccess && !ACCESSORS.has(tokens.key(head.next))) {
    scopes.closeWhile(({ kind, site }) => kind === 'code' && site.type.length > 0);
  }

  const next = readImport(outline, head) ?? readContainer(outline, head) ?? readMember(outline, head);
  if (next === undefined) outline.openCode(statement(), head.docComment);
  for (let index = start; index < head.next; index++) readInvocation(outline, index);
  return next ?? head.next;
}

function readHead(tokens: Tokens, start: number, isMember = false): Head {
  const modifiers = new Set<string>();
  let next = start;
  while (tokens.key(next) === '[') next = tokens.after(next);
  const isModifier = (key: string) => MODIFIERS.has(key) || (isMember && key === 'new');
  while (isModifier(tokens.key(next)) && tokens.isWord(next + 1)) modifiers.add(tokens.key(next++));
  return { docComment: tokens.at(start).docComment, modifiers, next };
}

function readImport(outline: CSharpOutline, { modifiers, next }: Head): number | undefined {
  if (!modifiers.has('using')) return undefined;
  const { tokens } = outline;
  const alias = tokens.key(next + 1) === '=' ? tokens.at(next).text : undefined;
  const target = tokens.path(alias === undefined ? next : next + 2);
  if (tokens.key(target.next) !== ';') return undefined;
  const [isStatic, isGlobal] = [modifiers.has('static'), modifiers.has('global')];
  outline.imports.push({ target: target.value, alias, isStatic, isGlobal });
  return target.next + 1;
}

function readContainer(outline: CSharpOutline, { modifiers, next: keyword }: Head): number | undefined {
  const { tokens } = outline;
  if (!tokens.isWord(keyword + 1)) return undefined;
  if (tokens.key(keyword) === 'namespace') {
    const { value, next } = tokens.path(keyword + 1);
    const isFileScoped = tokens.key(next) === ';';
    outline.openNamespace(isFileScoped ? { kind: 'file' } : statement(), value);
    return isFileScoped ? next + 1 : next;
  }
  if (!TYPE_KEYWORDS.has(tokens.key(keyword))) return undefined;

  const name = tokens.path(keyword + (TYPE_KEYWORDS.has(tokens.key(keyword + 1)) ? 2 : 1));
  const hasParameters = tokens.key(name.next) === '(';
  const next = hasParameters ? tokens.after(name.next) : name.next;
  const base = tokens.key(next) === ':' ? tokens.path(next + 1).value : [];
  outline.openType(statement(), name.value, { base, isPartial: modifiers.has('partial') });
  if (hasParameters) outline.declarePrimaryConstructor(readParameters(tokens, name.next));
  return next;
}

function readMember(outline: CSharpOutline, head: Head): number | undefined {
  const { tokens } = outline;
  const { kind, site } = outline.scopes.current;
  const type = readType(tokens, head.next);
  if (!type) return undefined;
  const isConstructor = kind === 'type' && tokens.key(type.next) === '(' && type.value[0] === site.type.at(-1);
  const { value: path, next } = tokens.path(type.next);
  const name = path.at(-1);
  if (name === undefined && !isConstructor) return undefined;
  if (tokens.key(next) !== '(') return readVariables(outline, head, type);

  const body = tokens.after(next);
  if (kind !== 'type' && !['{', '=>', 'where'].includes(tokens.key(body))) return undefined;
  const isPrivate = !VISIBLE.some(modifier => head.modifiers.has(modifier));
  outline.openRoutine(statement(), { name, parameters: readParameters(tokens, next), isPrivate }, head.docComment);
  return tokens.key(body) === '=>' ? body + 1 : body;
}

/** Reads a property, or one or more fields or local variables. */
function readVariables(outline: CSharpOutline, head: Head, declaredType: Read<Path>): number | undefined {
  const { tokens } = outline;
  const first = declaredType.next;
  const follower = tokens.key(first + 1);
  const isMember = outline.scopes.current.kind === 'type';
  if (!['=', ';', ','].includes(follower) && !(isMember && (follower === '{' || follower === '=>'))) return undefined;

  const isGetOnly = follower === '{' && tokens.key(first + 2) === 'get' && tokens.after(first + 1) === first + 5;
  const mutability = mutabilityOf(head, isGetOnly || follower === '=>');
  const operatorOf = (name: number) => (tokens.key(name + 1) === '{' ? tokens.after(name + 1) : name + 1);
  for (let name = first; tokens.isWord(name);) {
    const operator = operatorOf(name);
    const isInitialized = tokens.key(operator) === '=' || tokens.key(operator) === '=>';
    const initializer = isInitialized ? readExpression(outline, operator + 1) : undefined;
    const end = initializer?.next ?? operator;
    outline.declareVariable({
      name: tokens.at(name).text,
      type: createdType(outline, operator + 1) ?? (declaredType.value[0] === 'var' ? [] : declaredType.value),
      value: tokens.key(end) === ';' || tokens.key(end) === ',' ? initializer?.value : undefined,
      mutability,
      isInitialized,
      docComment: head.docComment,
    });
    if (tokens.key(end) !== ',') break;
    name = end + 1;
  }

  outline.openCode(statement(), head.docComment);
  const created = operatorOf(first) + 1;
  if (tokens.key(created) === 'new' && tokens.key(created + 1) === '(') {
    outline.addCall(created, declaredType.value, tokens.items(created + 1));
  }
  return follower === '=>' ? first + 2 : first + 1;
}

function mutabilityOf({ modifiers }: Head, hasNoSetter: boolean): Variable['mutability'] {
  if (modifiers.has('const')) return 'constant';
  // A subclass may give another value.
  if (modifiers.has('virtual')) return 'mutable';
  return modifiers.has('readonly') || hasNoSetter ? 'readonly' : 'mutable';
}

function readType(tokens: Tokens, from: number): Read<Path> | undefined {
  const type = tokens.key(from) === '(' ? { value: [], next: tokens.after(from) } : tokens.path(from);
  if (type.next === from || NOT_TYPES.has(tokens.key(from))) return undefined;
  let { next } = type;
  while (['?', '*', '['].includes(tokens.key(next))) next = tokens.after(next);
  return { value: type.value, next };
}

function readParameters(tokens: Tokens, opener: number): Parameter[] {
  return tokens.items(opener).map(item => {
    const head = readHead(tokens, item.from);
    const equals = tokens.find(item, '=');
    return {
      name: tokens.at((equals ?? item.to) - 1).text,
      type: tokens.path(head.next).value,
      isOptional: equals !== undefined || head.modifiers.has('params'),
    };
  });
}
