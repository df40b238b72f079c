import type { Span } from '../../text/span';
import type { Range, Read, Tokens } from '../lexing/tokens';
import { readExpression } from './expressions';
import type { Parameter } from './facts';
import { createdType, readInvocation } from './invocations';
import type { Outline, Variable } from './outline';

export interface Mark {
  /** The scope ends at the next line that is indented no further. */
  readonly indent: number;
  /** The index of the first token of a line that declares nothing. */
  readonly start?: number;
  /** A `let` comes into force only behind its own value. */
  readonly binding?: Variable;
}
export type FSharpOutline = Outline<Mark>;

/** The attributes and keywords that precede a declared name. */
interface Head {
  readonly indent: number;
  readonly docComment: Span | undefined;
  readonly keywords: ReadonlySet<string>;
  readonly next: number;
}

const BINDERS = ['let', 'use', 'and', 'member', 'override', 'default'];
const HEAD_KEYWORDS = new Set([
  ...BINDERS,
  ...'open namespace module type static val rec inline mutable private internal public'.split(' '),
]);

/** Opens the scope of the line at a token, and returns the index behind what it has declared. */
export function readDeclaration(outline: FSharpOutline, start: number, indent: number): number {
  const { tokens } = outline;
  const keywords = new Set<string>();
  const attributes: Range[] = [];
  let next = start;
  while (HEAD_KEYWORDS.has(tokens.key(next)) || (tokens.key(next) === '[' && tokens.key(next + 1) === '<')) {
    if (tokens.key(next) === '[') attributes.push({ from: next, to: tokens.after(next) });
    else keywords.add(tokens.key(next));
    next = tokens.after(next);
  }

  const head = { indent, docComment: tokens.at(start).docComment, keywords, next };
  const isOpen = attributes.some(({ from, to }) => tokens.find({ from: from + 1, to }, 'AutoOpen') !== undefined);
  const isNamed = tokens.isWord(next) && tokens.at(next).indent === undefined;
  const end = isNamed ? (readContainer(outline, head, isOpen) ?? readBinding(outline, head)) : undefined;
  if (end === undefined) outline.openCode({ indent, start: next }, head.docComment);
  for (const { from, to } of attributes) for (let index = from; index < to; index++) readInvocation(outline, index);
  return end ?? next;
}

function readContainer(outline: FSharpOutline, head: Head, isOpen: boolean): number | undefined {
  const { tokens, scopes } = outline;
  const { keywords, indent } = head;
  if (!['open', 'namespace', 'module', 'type'].some(keyword => keywords.has(keyword))) return undefined;
  const { value: name, next } = tokens.path(head.next);
  const hasBody = tokens.key(next) === '=';

  if (keywords.has('open')) {
    outline.imports.push({ target: name });
  } else if (keywords.has('type')) {
    outline.openType({ indent }, name);
    if (tokens.key(next) === '(') outline.declarePrimaryConstructor(readParameters(tokens, next).value);
  } else if (!hasBody) {
    scopes.closeWhile(() => true);
    if (keywords.has('module')) outline.openType({ indent: -1 }, name, { isOpen });
    else outline.openNamespace({ indent: -1 }, name);
  } else if (tokens.at(next + 1).indent === undefined) {
    outline.imports.push({ alias: name[0], target: tokens.path(next + 1).value });
  } else {
    outline.openType({ indent }, name, { isOpen });
  }
  return next;
}

function readBinding(outline: FSharpOutline, { keywords, indent, docComment, next: start }: Head): number | undefined {
  const { tokens, scopes } = outline;
  if (!BINDERS.some(binder => keywords.has(binder))) return undefined;
  const path = tokens.path(start);
  const [name = '', self] = path.value.toReversed();
  const { value: parameters, next } = readParameters(tokens, path.next);
  const { type } = scopes.current.site;

  if (next > path.next) {
    outline.openRoutine({ indent }, { name, parameters, isPrivate: keywords.has('private') }, docComment);
  } else {
    const annotation = tokens.key(next) === ':' ? tokens.path(next + 1) : { value: [], next };
    const from = annotation.next + 1;
    const initializer = tokens.key(annotation.next) === '=' ? readExpression(outline, from) : undefined;
    const isWhole = initializer && (tokens.at(initializer.next).indent ?? Infinity) <= indent;
    const applied = tokens.path(from);
    const binding: Variable = {
      name,
      type: createdType(outline, from) ?? (tokens.key(applied.next) === '(' ? applied.value : annotation.value),
      value: isWhole ? initializer.value : undefined,
      mutability: keywords.has('mutable') ? 'mutable' : 'constant',
      isInitialized: true,
      docComment,
    };
    outline.openCode({ indent, binding }, docComment);
  }
  if (self !== undefined) scopes.declare(self, undefined, type);
  return tokens.key(next) === ':' ? tokens.path(next + 1).next : next;
}

function readParameters(tokens: Tokens, from: number): Read<Parameter[]> {
  const ranges: Range[][] = [];
  let next = from;
  for (; tokens.key(next) === '(' || (tokens.isWord(next) && tokens.key(next) !== 'with'); next = tokens.after(next)) {
    ranges.push(tokens.key(next) === '(' ? tokens.items(next) : [{ from: next, to: next + 1 }]);
  }
  return { value: ranges.flat().map(range => readParameter(tokens, range)), next };
}

function readParameter(tokens: Tokens, range: Range): Parameter {
  const colon = tokens.find(range, ':');
  return {
    name: tokens.at((colon ?? range.to) - 1).text,
    type: colon === undefined ? [] : tokens.path(colon + 1).value,
    isOptional: tokens.key(range.from) === '?',
  };
}
