import type { Range, Tokens } from '../lexing/tokens';
import { words } from '../lexing/word-set';
import { expressionIn } from './expressions';
import { declareWordsIn, readInvocation } from './invocations';
import { Outline } from './outline';
import { readDeclaration, readHead, type VisualBasicOutline } from './visual-basic-declarations';

/** A line that ends in one of these goes on. */
const CONTINUATIONS = words('_ , ( { & + = := &= += . and andalso or orelse');
const BRANCH_BLOCKS = words('select for while do');
const PLAIN_BLOCKS = words('try using with synclock');
const BRANCHES = words('if andalso orelse');
const LOOP_ENDS = new Map([
  ['next', 'for'],
  ['loop', 'do'],
]);
const DECLARATION_BLOCKS = words('namespace class module structure interface sub function property');

/** Walks through Visual Basic. A scope's mark is the keyword that its `End` repeats. */
export function outlineVisualBasic(tokens: Tokens): VisualBasicOutline {
  const outline = new Outline(tokens, '');
  for (let from = 0; from < tokens.length;) {
    const head = readHead(tokens, from);
    const statement = { from: head.next, to: endOfStatement(tokens, head.next) };
    const rest = readDeclaration(outline, head, statement) ?? readBlockEdge(outline, statement);

    outline.openCode('', head.docComment);
    for (let index = from; index < head.next; index++) readInvocation(outline, index);
    const lambda = readCode(outline, { from: rest, to: statement.to });
    outline.scopes.close();
    if (lambda !== undefined) {
      outline.openCode(tokens.key(lambda), head.docComment);
      enterLambda(outline, lambda);
    }
    from = tokens.key(statement.to) === ':' ? statement.to + 1 : statement.to;
  }
  return outline;
}

function endOfStatement(tokens: Tokens, from: number): number {
  // A one-line `If` governs all the statements on its line.
  const endsAtColon = tokens.key(from) !== 'if';
  let index = from + 1;
  for (; index < tokens.length; index++) {
    const { key, indent } = tokens.at(index);
    if (key === ':' && endsAtColon) break;
    if (indent !== undefined && key !== ')' && key !== '}' && !CONTINUATIONS.has(tokens.key(index - 1))) break;
  }
  return index;
}

/** Opens or closes the block that a statement begins or ends, and returns where its code starts. */
function readBlockEdge(outline: VisualBasicOutline, statement: Range): number {
  const { tokens, scopes } = outline;
  const { from, to } = statement;
  const key = tokens.key(from);
  const ended = key === 'end' && from + 1 < to ? tokens.key(from + 1) : LOOP_ENDS.get(key);
  if (ended !== undefined) {
    // The end of a declaration also ends any block left open within it.
    if (DECLARATION_BLOCKS.has(ended)) scopes.closeWhile(({ mark }) => !DECLARATION_BLOCKS.has(mark));
    if (scopes.current.mark === ended) scopes.close();
    return key === 'end' ? from + 2 : from + 1;
  }

  const isBlockIf = key === 'if' && (tokens.find(statement, 'then') ?? to) >= to - 1;
  if (isBlockIf || BRANCH_BLOCKS.has(key)) scopes.open(key, { kind: 'code', conditional: true });
  else if (PLAIN_BLOCKS.has(key)) scopes.open(key, { kind: 'code' });
  else if ((key === 'catch' || key === 'finally') && scopes.current.mark === 'try') {
    scopes.close();
    scopes.open('try', { kind: 'code', conditional: scopes.current.conditional || key === 'catch' });
  }
  if (key === 'for') scopes.declare(tokens.at(from + (tokens.key(from + 1) === 'each' ? 2 : 1)).text);
  return from;
}

/** Returns the index of the `Sub` or `Function` of a lambda whose body follows on later lines. */
function readCode(outline: VisualBasicOutline, { from, to }: Range): number | undefined {
  const { tokens, scopes } = outline;
  for (let index = from; index < to; index++) {
    const key = tokens.key(index);
    if (!tokens.isWord(index) || tokens.isDot(index - 1)) continue;
    if (BRANCHES.has(key)) {
      scopes.current.conditional = true;
    } else if (
      key === 'return' ||
      key === 'goto' ||
      (key === 'exit' && DECLARATION_BLOCKS.has(tokens.key(index + 1)))
    ) {
      scopes.current.body.mayHaveReturned = true;
    } else if ((key === 'sub' || key === 'function') && tokens.key(index + 1) === '(') {
      const body = tokens.after(index + 1);
      if (body >= to || tokens.key(body) === 'as') return index;
      enterLambda(outline, index);
    } else {
      readName(outline, { from: index, to });
    }
  }
  return undefined;
}

function enterLambda(outline: VisualBasicOutline, keyword: number): void {
  outline.scopes.enterLambda();
  declareWordsIn(outline, keyword + 1);
}

function readName(outline: VisualBasicOutline, { from, to }: Range): void {
  const { tokens } = outline;
  const { value: path, next } = tokens.path(from);
  const operator = tokens.key(next);
  const startsStatement = tokens.at(from).indent !== undefined || ['then', 'else', ':'].includes(tokens.key(from - 1));
  if (startsStatement && ['=', '&=', '+='].includes(operator)) {
    outline.assign(path, operator === '=' ? expressionIn(outline, { from: next + 1, to }) : undefined);
  } else if (operator === '(' && path.length === 2 && tokens.key(from + 2) === 'new') {
    const { type, base } = outline.scopes.current.site;
    outline.addCall(from, tokens.key(from) === 'mybase' ? base : type, tokens.items(next));
  } else {
    readInvocation(outline, from);
  }
}
