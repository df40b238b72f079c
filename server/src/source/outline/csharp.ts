import type { Tokens } from '../lexing/tokens';
import { openStatement, type CSharpOutline, type Mark } from './csharp-declarations';
import { readExpression } from './expressions';
import { declareWordsIn, readInvocation } from './invocations';
import { Outline } from './outline';

const BRANCHES = new Set('if else for foreach while do switch catch ? ?. ?? && ||'.split(' '));
const ASSIGNMENTS = new Set(['=', '+=', '??=']);
/** After a `}`, these show that the statement goes on. */
const CONTINUATIONS = new Set('; , . = ? : ?? && || catch finally'.split(' '));

/** Walks through C#, where every statement and every pair of braces is a scope. */
export function outlineCSharp(tokens: Tokens): CSharpOutline {
  const outline = new Outline<Mark>(tokens, { kind: 'file' });
  const { scopes } = outline;
  for (let index = 0; index < tokens.length;) {
    const key = tokens.key(index);
    const { mark } = scopes.current;
    if (key === '{') {
      scopes.open({ kind: 'braces' });
    } else if (key === '}') {
      closeBraces(outline, index);
    } else if (mark.kind !== 'statement') {
      index = openStatement(outline, index);
      continue;
    } else if (key === ';') {
      if (index >= mark.groupEnd) scopes.close();
    } else {
      if (key === '(' || key === '[') mark.groupEnd = Math.max(mark.groupEnd, tokens.after(index));
      readToken(outline, index);
    }
    index++;
  }
  return outline;
}

function closeBraces({ tokens, scopes }: CSharpOutline, index: number): void {
  scopes.closeWhile(({ mark }) => mark.kind === 'statement');
  if (scopes.current.mark.kind === 'braces') scopes.close();
  const { mark } = scopes.current;
  if (mark.kind === 'statement' && index >= mark.groupEnd && !CONTINUATIONS.has(tokens.key(index + 1))) scopes.close();
}

function readToken(outline: CSharpOutline, index: number): void {
  const { tokens, scopes } = outline;
  const key = tokens.key(index);
  if (BRANCHES.has(key)) scopes.current.conditional = true;
  else if (key === '=>' || key === 'delegate') scopes.enterLambda();
  else if (key === 'return' || key === 'goto' || key === 'yield') scopes.current.body.mayHaveReturned = true;
  else if (key === '(' && tokens.key(tokens.after(index)) === '=>') declareWordsIn(outline, index);
  else if (key === 'var' && tokens.key(index + 1) === '(') declareWordsIn(outline, index + 1);
  else if ((key === 'this' || key === 'base') && tokens.key(index + 1) === '(') readConstructorCall(outline, index);
  else if (tokens.isWord(index) && !tokens.isDot(index - 1)) readName(outline, index);
}

function readConstructorCall(outline: CSharpOutline, index: number): void {
  const { type, base } = outline.scopes.current.site;
  outline.addCall(index, outline.tokens.key(index) === 'this' ? type : base, outline.tokens.items(index + 1));
}

function readName(outline: CSharpOutline, index: number): void {
  const { tokens, scopes } = outline;
  const { value: path, next } = tokens.path(index);
  const [before, after] = [tokens.key(index - 1), tokens.key(next)];
  if (after === '(') {
    readInvocation(outline, index);
  } else if (before === 'var' || before === 'string' || after === '=>' || after === 'in') {
    scopes.declare(tokens.at(index).text);
    if (['out', 'is', 'not'].includes(tokens.key(index - 2))) scopes.hoistLast();
  } else if (ASSIGNMENTS.has(after) || before === 'ref' || before === 'out') {
    const value = after === '=' ? readExpression(outline, next + 1) : undefined;
    outline.assign(path, value && tokens.key(value.next) === ';' ? value.value : undefined);
  }
}
